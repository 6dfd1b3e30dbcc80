package org.shoalmse.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each lever does what its label says. */
class LeversTest {
  private static final double TIGHT = 1e-8;

  @AutoClose private static final Site SITE = Site.example();

  private static Rows applied(String table, String query) {
    return SITE.table(table, query).run("applied");
  }

  private static double share(Rows fleets, String fleet, String column) {
    return fleets.with("fleet", fleet).sum(column)
        / (fleets.sum(column) - fleets.with("fleet", "Shrimp").sum(column));
  }

  @Test
  void theStockSettlesAtTheTarget() {
    assertThat(applied("years", "spr=45").in(2075, 2075).sum("spr")).isCloseTo(0.45, within(1e-3));
    assertThat(applied("years", "target=depletion&depletion=40").in(2075, 2075).sum("depletion"))
        .isCloseTo(0.4, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"spr=35,spr", "target=depletion&depletion=35,depletion"})
  void aTargetOverChosenYearsIsTheirMean(String lever, String column) {
    Rows years = applied("years", lever + "&judged=years&judged_from=2040&judged_to=2049");
    assertThat(years.in(2040, 2049).mean(column)).isCloseTo(0.35, within(TIGHT));
  }

  @Test
  void theLargestCatchBeatsALittleMoreOrLessFishing() {
    for (int percent : new int[] {98, 102}) {
      Rows years =
          SITE.table(
                  "years",
                  "target=msy&judged=years&judged_from=2050&judged_to=2060&applied=fraction&fraction="
                      + percent)
              .in(2050, 2060);
      assertThat(years.run("optimal").sum("retained_biomass"))
          .isGreaterThan(years.run("applied").sum("retained_biomass"));
    }
  }

  @ParameterizedTest
  @CsvSource({"retained-biomass", "dead-biomass", "retained-numbers", "dead-numbers"})
  void sharesAConstantCatchAndTheLimitAreInTheQuotasUnit(String quota) {
    String query = "quota=" + quota + "&share.0=30&share.1=70&applied=catch&catch=150";
    String column = quota.replace('-', '_');
    for (int year : new int[] {2027, 2075}) {
      Rows fleets = applied("fleets", query).in(year, year);
      assertThat(fleets.with("fleet", "Anglers").sum(column)).isCloseTo(105, within(1e-6));
      assertThat(share(fleets, "Anglers", column)).isCloseTo(0.7, within(TIGHT));
    }
    JsonNode result = SITE.result(query);
    assertThat(result.get("limit").asText())
        .isEqualTo(quota.endsWith("numbers") ? "150.0 thousand fish" : "150.0 t");
    assertThat(result.get("comparison").asText())
        .startsWith(quota.startsWith("dead") ? "killed" : "kept");
  }

  @ParameterizedTest
  @CsvSource({"catch,retained_biomass", "f,f"})
  void fleetsGetTheirShares(String of, String column) {
    Rows fleets =
        applied("fleets", "by=fleet&shares_of=" + of + "&share.0=20&share.1=30&share.2=50")
            .in(2031, 2031);
    assertThat(share(fleets, "Handline", column)).isCloseTo(0.2, within(TIGHT));
    assertThat(share(fleets, "Longline", column)).isCloseTo(0.3, within(TIGHT));
  }

  @Test
  void seasonsGetTheirShares() {
    Rows chart =
        SITE.table(
                "chart",
                "seasonal=yes&season.0.0=10&season.0.1=90&season.1.0=80&season.1.1=20&split=season&run=applied")
            .in(2031, 2031);
    assertThat(chart.with("series", "January to June").sum("value") / chart.sum("value"))
        .isCloseTo(0.51 * 0.1 + 0.49 * 0.8, within(TIGHT));
  }

  @Test
  void aFractionIsOfTheOptimalRateAndZeroClosesTheFishery() {
    Rows years = SITE.table("years", "spr=35&applied=fraction&fraction=60").in(2027, 2075);
    assertThat(years.run("applied").mean("f_std") / years.run("optimal").mean("f_std"))
        .isCloseTo(0.6, within(TIGHT));
    assertThat(SITE.result("applied=fraction&fraction=0").get("limit").asText()).isEqualTo("0 t");
  }

  @Test
  void aFleetThatKeepsAShareOfAllSizesKillsTheRestAtItsDiscardMortality() {
    Rows longline =
        applied("fleets", "asymptote.1=60&discard_mortality.1=25")
            .with("fleet", "Longline")
            .in(2027, 2075);
    assertThat(longline.sum("dead_biomass") / longline.sum("retained_biomass"))
        .isCloseTo((0.6 + 0.4 * 0.25) / 0.6, within(TIGHT));
  }

  @ParameterizedTest
  @CsvSource({"4", "-4"})
  void theCurvesDrawnAreTheLogisticThatWasAskedFor(double slope) {
    JsonNode gear =
        SITE.result("inflection.2=50&asymptote.2=70&discard_mortality.2=35&slope.2=" + slope)
            .get("gear")
            .get(2);
    double[] lengths = Site.numbers(gear.get("x"));
    assertThat(lengths).isNotEmpty();
    for (int i = 0; i < lengths.length; i++) {
      assertThat(gear.at("/series/0/values/" + i).asDouble())
          .isCloseTo(70 / (1 + Math.exp((50 - lengths[i]) / slope)), within(1e-6));
      // The model file has l50 = 40, l95 = 44 and a scale of 0.9.
      assertThat(gear.at("/series/1/values/" + i).asDouble())
          .isCloseTo(90 / (1 + Math.pow(19, (40 - lengths[i]) / 4)), within(1e-6));
      assertThat(gear.at("/series/2/values/" + i).asDouble()).isCloseTo(35, within(1e-9));
    }
  }

  @Test
  void sharesThatHaveNotStartedAreNotShownAsThePresentOnes(@TempDir Path folder)
      throws IOException {
    Path model =
        Site.variant(
            folder.resolve("late.yaml"),
            "allocation: {from: 2050, shares: {Commercial: 10, Recreational: 90}}");
    try (Site site = Site.of(model)) {
      double shown = 0;
      for (JsonNode control : site.reply("").get("controls")) {
        shown += control.get("id").asText().equals("share.1") ? control.get("usual").asDouble() : 0;
      }
      // So a nudge of the lever is only a nudge of the catch.
      Rows anglers =
          site.table("fleets", "share.0=" + (99.9 - shown) + "&share.1=" + (shown + 0.1))
              .with("fleet", "Anglers")
              .in(2027, 2027);
      assertThat(
              anglers.run("applied").sum("retained_biomass")
                  / anglers.run("ofl").sum("retained_biomass"))
          .isStrictlyBetween(1.0, 1.03);
      assertThat(site.reply("share.0=40&share.1=60").at("/notes/share.0").asText())
          .contains("from 2050");
      assertThat(SITE.reply("share.0=40&share.1=60").get("notes")).isEmpty();
    }
  }

  @Test
  void theLeversStartAtTheModelsValues() {
    JsonNode controls = SITE.reply("").get("controls");
    assertThat(controls)
        .extracting(one -> one.get("id").asText() + "=" + one.get("usual").asText())
        .contains(
            "from=2027",
            "spr=30",
            "share.0=51",
            "inflection.0=33",
            "slope.0=0",
            "discard_mortality.0=60",
            "inflection.2=40",
            "slope.2=1.358",
            "asymptote.2=90");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spr=100                                   | spr          | Enter a number from 1 to 99.
          spr=NaN                                   | spr          | Enter a number
          spr=                                      | spr          | Enter a number
          target=most                               | target       | Choose one of the options.
          from=2025                                 | from         | from 2026
          from=2030.5                               | from         | Enter a whole year.
          judged=years&judged_from=2026             | judged_from  | Choose 2027 or later
          judged=years&judged_to=2030               | judged_to    | Choose 2066 or later.
          judged=years&judged_to=999999             | judged_to    | to 2075.
          share.1=70                                | share.1      | add up to 121%
          seasonal=yes&season.1.0=0&season.1.1=0    | season.1.0   | add up to 0%
          inflection.2=1e9                          | inflection.2 | Enter a number from 0
          asymptote.2=0                             | asymptote.2  | Recreational has no retained biomass
          from=2026&asymptote.1=0                   | from         | Longline cannot take its fixed catch
          applied=catch&catch=2000                  | catch        | is the most that can be taken
          first=2050&last=2040                      | last         | Choose 2050 or later.
          """)
  void anImpossibleSettingGetsASentenceForItsControl(
      String query, String control, String sentence) {
    JsonNode reply = SITE.reply(query);
    assertThat(reply.has("result")).isFalse();
    assertThat(reply.at("/problem/control").asText()).isEqualTo(control);
    assertThat(reply.get("controls").findValuesAsText("id")).contains(control);
    assertThat(reply.at("/problem/sentence").asText()).contains(sentence).endsWith(".");
    Site.Reply export = SITE.get("/export/years.csv?" + query);
    assertThat(export.status()).isEqualTo(400);
    assertThat(export.text()).contains(sentence);
  }

  @ParameterizedTest
  @CsvSource({"spr=99", "target=depletion&depletion=99", "applied=fraction&fraction=0.1"})
  void aTargetThatBycatchAlonePassesLeavesNoCatch(String query) {
    assertThat(SITE.reply(query).at("/result/limit").asText()).startsWith("0 ");
  }

  @Test
  void aPassedTargetNamesTheLimitInTheLeversOwnUnit() {
    String sentence = SITE.reply("spr=99").at("/result/sentences/2").asText();
    double most = Double.parseDouble(sentence.replaceAll(".* reaches ([0-9.]+)%.*", "$1"));
    assertThat(SITE.reply("spr=" + (most - 0.1)).toString())
        .doesNotContain("cannot have", "Enter a");
    assertThat(SITE.reply("spr=" + (most + 0.1)).toString()).contains("cannot have");
  }

  @ParameterizedTest
  @CsvSource({
    "fraction=50,fraction",
    "target=msy&spr=40,spr",
    "inflection.9=40,inflection.9",
    "sprr=40,sprr"
  })
  void aSettingThatNoControlReadsIsReportedAndNotExported(String query, String unused) {
    assertThat(SITE.reply(query).get("unused"))
        .extracting(JsonNode::asText)
        .containsExactly(unused);
    Site.Reply export = SITE.get("/export/forecast.yaml?" + query);
    assertThat(export.status()).isEqualTo(400);
    assertThat(export.text()).contains(unused);
  }

  @ParameterizedTest
  @CsvSource({
    "discard_mortality.1=10,discard_mortality.1,releases no fish",
    "inflection.3=20,inflection.3,keeps no fish",
    "share.0=100&share.1=0&inflection.2=50,inflection.2,does not fish"
  })
  void aLeverWithNothingToActOnSaysSo(String query, String control, String reason) {
    assertThat(SITE.reply(query).get("notes").path(control).asText()).contains(reason);
    assertThat(SITE.reply("inflection.2=50&discard_mortality.0=10").get("notes")).isEmpty();
  }
}
