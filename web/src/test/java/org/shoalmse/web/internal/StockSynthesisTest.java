package org.shoalmse.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.reports.internal.forecast.RunTables;
import org.shoalmse.reports.internal.forecast.Solved;

@Tag("slow")
@Tag("shared")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StockSynthesisTest {
  private static final Path RUNS = Path.of("..", "shared", "reference", "ss3");

  @AutoClose
  private final Site site =
      Site.of(RUNS.resolve("simple-discard"), RUNS.resolve("vermilion-allocation"));

  private static void assertShown(JsonNode figures, String label, double expected) {
    // Half the reference's tolerance, since some of these changes are smaller than that.
    assertThat(Site.number(figures.get("At the target: " + label)))
        .as(label)
        .isCloseTo(expected, withinPercentage(0.1));
  }

  /** From Stock Synthesis 3.30.25, run with the parameter changed. Its MSY is of dead catch. */
  @ParameterizedTest
  @CsvSource({
    "from=2002,              0.101880, 3492.88, 16311.6, 3497.87, 3291.26",
    "inflection.0=48,        0.102325, 3497.33, 16310.5, 3502.32, 3020.52",
    "discard_mortality.0=50, 0.102931, 3503.79, 16305.0, 3508.73, 3376.55"
  })
  void changesOfGearAgreeWithStockSynthesis(
      String lever, double f, double dead, double sbMsy, double deadMsy, double retainedMsy) {
    JsonNode atSpr = site.result("spr=40&" + lever).get("figures");
    assertShown(atSpr, "fishing rate (F)", f);
    assertShown(atSpr, "weight killed", dead);
    JsonNode atMsy = site.result("target=msy&yield=dead-biomass&" + lever).get("figures");
    assertShown(atMsy, "spawning stock", sbMsy);
    assertShown(atMsy, "weight killed", deadMsy);
    assertShown(atMsy, "weight kept", retainedMsy);
  }

  private static Rows forecast(Path model) {
    ForecastPlan plan = ForecastPlan.read(ForecastSource.open(model, new Sources()));
    return Rows.of(new RunTables(plan.fishery(), Solved.all(plan, "the test")).years().csv());
  }

  @Test
  void aFolderAndItsExportGiveTheForecastsNumbers(@TempDir Path folder) throws IOException {
    String unmoved = "model=vermilion-allocation";
    assertThat(site.table("years", unmoved).run("ofl"))
        .isEqualTo(forecast(RUNS.resolve("vermilion-allocation")).run("ofl"));
    String moved = unmoved + "&share.0=60&share.1=40&inflection.2=30&applied=fraction";
    Rows exported =
        forecast(
            Files.writeString(
                folder.resolve("levers.yaml"), site.text("/export/forecast.yaml?" + moved)));
    for (String run : List.of("ofl", "optimal", "applied")) {
      assertThat(site.table("years", moved).run(run)).isEqualTo(exported.run(run));
    }
  }

  @Test
  void aTargetThatSlipsOutOfReachAfterTheModelsYearsEndsThePageThere() {
    Sources sources = new Sources();
    Path file = RUNS.resolve("levelled.yaml");
    sources.provide(file, "{format: 1, model: three-areas, forecast: {method: four-targets}}");
    try (Site areas = new Site(ServedModel.open(file, sources))) {
      assertThat(areas.table("years", "").run("ofl").all().size()).isBetween(3, 49);
      assertThat(sources.warnings()).anyMatch(warning -> warning.contains("the page ends in"));
    }
  }
}
