package org.shoalmse.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.reports.internal.forecast.ForecastReport;
import org.shoalmse.reports.internal.forecast.RunTables;
import org.shoalmse.reports.internal.forecast.Solved;

class SameAsForecastTest {
  @AutoClose private static final Site SITE = Site.example();
  @TempDir Path folder;

  /** One of each kind, with a value that must change the catch. */
  static Stream<String> levers() {
    return Stream.of(
        "spr=40",
        "target=depletion&depletion=35",
        "target=msy",
        "target=msy&yield=dead-numbers",
        "target=depletion&depletion=20&judged=years&judged_from=2040&judged_to=2045",
        "quota=dead-biomass",
        "quota=retained-numbers",
        "quota=dead-numbers",
        "share.0=30&share.1=70",
        "by=fleet&share.0=20&share.1=30&share.2=50",
        "shares_of=f&share.0=70&share.1=30",
        "seasonal=yes&season.1.0=80&season.1.1=20",
        "inflection.0=45",
        "inflection.2=50",
        "slope.2=6",
        "slope.2=-3",
        "asymptote.1=60",
        "discard_mortality.0=10",
        "discard_mortality.3=50",
        "applied=fraction&fraction=60",
        "applied=catch&catch=300");
  }

  private static ForecastPlan plan(Path file) {
    return ForecastPlan.read(ForecastSource.open(file, new Sources()));
  }

  private void assertExportRepeats(Site site, String query) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("export.yaml"), site.text("/export/forecast.yaml?" + query));
    ForecastPlan plan = plan(file);
    RunTables forecast = new RunTables(plan.fishery(), Solved.all(plan, "the export"));
    assertThat(site.text("/export/years.csv?" + query)).isEqualTo(forecast.years().csv());
    assertThat(site.text("/export/fleets.csv?" + query)).isEqualTo(forecast.fleets().csv());
  }

  @Test
  void withNoLeverMovedEveryRunIsTheForecastsOfl() throws IOException {
    new ForecastReport(plan(Site.SNAPPER), Site.SNAPPER).write(folder, List.of());
    for (String name : List.of("years", "fleets")) {
      List<String> forecast = Files.readAllLines(folder.resolve(name + ".csv"));
      List<String> page = SITE.text("/export/" + name + ".csv").lines().toList();
      for (String run : List.of("ofl", "optimal", "applied")) {
        assertThat(
                page.stream()
                    .filter(line -> line.startsWith(run + ","))
                    .map(line -> "ofl" + line.substring(run.length())))
            .containsExactlyElementsOf(forecast.subList(1, forecast.size()));
      }
    }
    double ofl =
        Rows.of(Files.readString(folder.resolve("years.csv")))
            .in(2027, 2027)
            .sum("retained_biomass");
    assertThat(SITE.result("").get("year").asInt()).isEqualTo(2027);
    assertThat(Site.number(SITE.result("").get("limit"))).isCloseTo(ofl, withinPercentage(0.02));
  }

  @ParameterizedTest
  @MethodSource("levers")
  void theExportedFileGivesTheSameNumbers(String lever) throws IOException {
    assertExportRepeats(SITE, "from=2030&" + lever);
  }

  @ParameterizedTest
  @MethodSource("levers")
  void aLeverActsFromItsFirstYearAndNoEarlier(String lever) {
    Rows fleets = SITE.table("fleets", "from=2030&" + lever);
    for (String column : List.of("f", "retained_biomass", "dead_numbers")) {
      assertThat(fleets.run("applied").in(2026, 2029).column(column))
          .containsExactly(fleets.run("ofl").in(2026, 2029).column(column));
    }
    Rows first = fleets.in(2030, 2030).with("fleet", "Handline");
    assertThat(first.run("applied").sum("retained_biomass"))
        .isNotCloseTo(first.run("ofl").sum("retained_biomass"), withinPercentage(0.1));
    assertThat(fleets.run("ofl")).isEqualTo(SITE.table("fleets", "").run("ofl"));
  }

  @Test
  void aShortForecastIsLengthenedOnThePageAndInItsExport() throws IOException {
    Path model = Site.variant(folder.resolve("short.yaml"), "forecast: {years: 1}");
    try (Site site = Site.of(model)) {
      String query = "from=2030&target=depletion&depletion=30&judged=years&inflection.0=40";
      assertThat(site.table("years", query).run("applied").all()).hasSize(50);
      assertExportRepeats(site, query);
    }
  }

  @Test
  void eachStockOfAModelIsOfferedAndExported() throws IOException {
    try (Site site = Site.of(Path.of("configs", "blue-deacon-model.yaml"))) {
      assertExportRepeats(site, "model=blue-deacon-model/Deacon&spr=60");
      assertThat(site.table("years", "model=blue-deacon-model/Deacon"))
          .isNotEqualTo(site.table("years", "model=blue-deacon-model/Blue"));
    }
  }

  @Test
  void aModelsOwnWhatIfGivesWayToTheLeversWithAWarning() throws IOException {
    Path model =
        Site.variant(folder.resolve("own.yaml"), "forecast: {what_if: {from: 2028, target: msy}}");
    Sources sources = new Sources();
    try (Site site = new Site(ServedModel.open(model, sources))) {
      assertThat(sources.warnings()).anyMatch(warning -> warning.contains("with no what_if"));
      assertThat(site.table("years", "")).isEqualTo(SITE.table("years", ""));
      assertExportRepeats(site, "applied=fraction");
    }
  }
}
