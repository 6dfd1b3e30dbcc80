package org.shoalmse.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** What the page shows agrees with the forecast's tables. */
class OutputsTest {
  private static final String MOVED = "share.0=30&share.1=70&inflection.2=48&applied=fraction";

  @AutoClose private static final Site SITE = Site.example();

  private static Rows in2030(String table, String more) {
    return SITE.table(table, MOVED + more).in(2030, 2030);
  }

  @ParameterizedTest
  @CsvSource({
    "show=retained,retained_biomass,split,none fleet group season area",
    "show=f,f_std,split,none fleet group season area",
    "show=spawning,sb,stock_split,none area",
    "show=biomass,biomass,stock_split,none area",
    "show=recruits,recruits,stock_split,none season area"
  })
  void thePartsOfAQuantityAddUpToTheForecastsTotal(
      String show, String column, String key, String splits) {
    double total = in2030("years", "").run("applied").sum(column);
    for (String split : splits.split(" ", -1)) {
      Rows parts = in2030("chart", "&run=applied&" + show + "&" + key + "=" + split);
      assertThat(parts.all().size() > 1).isEqualTo(!split.equals("none"));
      assertThat(parts.sum("value")).as(split).isCloseTo(total, withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({"weight,biomass,t", "numbers,numbers,thousand fish"})
  void deadDiscardsAreWhatAFleetKillsAndDoesNotKeep(String unit, String column, String shown) {
    Rows anglers = in2030("fleets", "").run("applied").with("fleet", "Anglers");
    Rows chart = in2030("chart", "&show=discards&split=group&unit=" + unit);
    assertThat(chart.with("series", "Recreational, applied").with("unit", shown).sum("value"))
        .isCloseTo(
            anglers.sum("dead_" + column) - anglers.sum("retained_" + column),
            withinPercentage(1e-6));
  }

  @Test
  void areasAndSeasonsAreTheRightWayRound() {
    Rows recruits = in2030("chart", "&run=applied&show=recruits&stock_split=area");
    assertThat(recruits.with("series", "East").sum("value") / recruits.sum("value"))
        .isCloseTo(0.45, within(1e-9));
    // The longline fishes only in the west.
    Rows kept =
        SITE.table(
                "chart", "by=fleet&share.0=0&share.1=100&share.2=0&spr=60&run=applied&split=area")
            .in(2030, 2030);
    assertThat(kept.with("series", "East").sum("value")).isZero();
    assertThat(kept.with("series", "West").sum("value")).isPositive();
    Rows biomass = in2030("chart", "&run=applied&show=biomass&stock_split=season");
    assertThat(biomass.with("series", "January to June").sum("value"))
        .isCloseTo(in2030("years", "").run("applied").sum("biomass"), withinPercentage(1e-7));
  }

  @Test
  void twoRunsAreComparedOverTheChosenYears() {
    Rows years = SITE.table("years", MOVED).in(2040, 2040);
    double applied = years.run("applied").sum("sb");
    double optimal = years.run("optimal").sum("sb");
    String query = MOVED + "&show=spawning&run=applied&against=optimal&first=2040&last=2040&as=";
    assertThat(SITE.table("chart", query + "difference").column("value"))
        .containsExactly(new double[] {applied - optimal}, within(1e-6));
    assertThat(SITE.table("chart", query + "ratio").column("value"))
        .containsExactly(new double[] {applied / optimal}, within(1e-9));
    assertThat(SITE.table("chart", query + "percent").column("value"))
        .containsExactly(new double[] {100 * (applied - optimal) / optimal}, within(1e-7));
  }

  @Test
  void theKobePlotIsRelativeToTheOptimalRunOverTheTargetYears() {
    String query = MOVED + "&judged=years&judged_from=2040&judged_to=2049";
    Rows years = SITE.table("years", query);
    Rows target = years.run("optimal").in(2040, 2049);
    JsonNode tracks = SITE.result(query + "&first=2026&last=2050").get("kobe");
    assertThat(tracks).hasSize(3);
    for (JsonNode track : tracks) {
      String name = track.get("label").asText().toLowerCase(Locale.ROOT).replace("base", "ofl");
      Rows run = years.run(name).in(2026, 2050);
      assertThat(Site.numbers(track.get("biomass")))
          .containsExactly(
              Arrays.stream(run.column("sb")).map(sb -> sb / target.mean("sb")).toArray(),
              within(1e-8));
      assertThat(Site.numbers(track.get("f")))
          .containsExactly(
              Arrays.stream(run.column("f_std")).map(f -> f / target.mean("f_std")).toArray(),
              within(1e-8));
    }
  }

  @Test
  void theHeadlineSaysWhoGainsWhoLosesAndHowTheStockStands() {
    Rows anglers = SITE.table("fleets", MOVED).with("fleet", "Anglers").in(2027, 2031);
    double base = anglers.run("ofl").mean("retained_biomass");
    double gain = anglers.run("applied").mean("retained_biomass") - base;
    JsonNode sentences = SITE.result(MOVED).get("sentences");
    assertThat(sentences.get(0).asText())
        .contains(
            String.format(
                Locale.ROOT,
                "more for Recreational (%.1f t a year, +%.1f%%).",
                gain,
                100 * gain / base),
            "Less for Commercial (");
    double depletion = SITE.table("years", MOVED).run("applied").in(2027, 2027).sum("depletion");
    assertThat(sentences.get(1).asText())
        .contains(
            String.format(
                Locale.ROOT,
                "In 2027 the spawning stock is %.1f%% of its unfished size, below",
                100 * depletion),
            "Fishing in 2027 is 75% of the target rate.");
    assertThat(SITE.result("").at("/sentences/0").asText()).endsWith("no one gains or loses.");
  }

  @Test
  void theSummaryListsWhatWasMovedAndNeedsNoOtherFile() {
    String summary = SITE.text("/export/summary.html?" + MOVED);
    assertThat(summary)
        .contains(
            SITE.result(MOVED).get("limit").asText(), "Gear: Anglers", "40 cm", "48 cm", "75%")
        .doesNotContain("Gear: Handline", "figures/")
        .doesNotContainPattern("(src|href)=\"(?!data:|#)");
    assertThat(SITE.text("/export/summary.html")).contains("No lever was moved.");
  }

  @Test
  void figuresAreImages() throws IOException {
    for (String name : List.of("chart", "kobe")) {
      assertThat(
              ImageIO.read(new ByteArrayInputStream(SITE.get("/export/" + name + ".png").bytes()))
                  .getWidth())
          .isGreaterThan(500);
    }
  }

  @Test
  void namesStayText(@TempDir Path folder) throws Exception {
    String script = "<script>alert(1)</script>";
    Path model =
        Site.variant(
            folder.resolve("names.yaml"),
            """
            display:
              title: "<script>alert(1)</script>"
              biomass_unit: "<b>t"
              names: {Handline: "<script>alert(1)</script>", Longline: "=1+1", Recreational: "$1 rods"}
            """);
    try (Site site = Site.of(model)) {
      String query = "?split=fleet&run=applied&inflection.0=40";
      assertThat(site.text("/export/summary.html" + query))
          .contains("&lt;script&gt;alert(1)")
          .doesNotContain("<script>alert", "<b>t");
      Document svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(site.get("/export/chart.svg" + query).bytes()));
      assertThat(svg.getElementsByTagName("script").getLength()).isZero();
      assertThat(svg.getDocumentElement().getTextContent()).contains(script, "=1+1");
      assertThat(site.text("/export/chart.csv" + query))
          .contains("\n'=1+1,")
          .doesNotContain("\n=1+1");
      assertThat(site.get("/answer").headers()).contains("application/json", "nosniff");
      assertThat(site.reply("asymptote.2=0").at("/problem/sentence").asText())
          .startsWith("$1 rods has no");
    }
  }
}
