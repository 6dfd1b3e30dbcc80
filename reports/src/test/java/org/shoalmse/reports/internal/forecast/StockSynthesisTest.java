package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.Bounds;

/** Forecasts beside the SEFSC's search, and changes of gear beside Stock Synthesis itself. */
@Tag("slow")
@Tag("shared")
class StockSynthesisTest {
  private static final Path REFERENCE = Path.of("..", "shared", "reference");

  @ParameterizedTest
  @CsvSource({"spr30, spr: 0.3, 0.002", "depletion60, depletion: 0.6, 0.003"})
  void agreesWithTheSearch(String name, String target, double tolerance) {
    Advice advice =
        Advice.of(
            REFERENCE.resolve("ss3/vermilion-allocation"),
            "years: 100, abc: {fraction: 0.75}, recent_years: [2014, 2017], target: {"
                + target
                + "}");
    CsvTable csv = new Sources().csv(REFERENCE.resolve("allocation/" + name + ".csv"));
    List<String> fleets = advice.fishery().model().fleetNames();
    assertThat(csv.lines()).hasSizeGreaterThan(100);
    for (CsvTable.Line line : csv.lines()) {
      int year = line.integer(csv.column("year"));
      YearOutcome outcome = advice.in(line.text(csv.column("run")), year);
      Map<String, Double> found =
          new HashMap<>(
              Map.of(
                  "sb",
                  outcome.spawningBiomass(),
                  "depletion",
                  outcome.spawningBiomass() / advice.fishery().sb0(),
                  "spr",
                  advice.fishery().spr(year, outcome),
                  "f_std",
                  advice.fishery().statistic(outcome)));
      for (int fleet = 0; fleet < fleets.size(); fleet++) {
        found.put("f_" + fleets.get(fleet), advice.f(outcome, fleet));
        if (advice.fishery().directed().contains(fleet)) {
          found.put(
              "retained_" + fleets.get(fleet),
              advice.caught(outcome, Counted.RETAINED_BIOMASS, fleet));
        }
      }
      found.forEach(
          (column, value) ->
              assertThat(value)
                  .as("%s in %d", column, year)
                  .isCloseTo(
                      line.number(csv.column(column), Bounds.ANY),
                      withinPercentage(100 * tolerance)));
    }
  }

  @Test
  void theLargestCatchOfLateYearsIsThatOfEquilibriumUnderHeavyBycatch() {
    Path run = REFERENCE.resolve("ss3/red-snapper-3.24");
    Advice.assertNear(
        Advice.of(run, "allocations: [[51, 49]], target: msy, target_years: [2107, 2116]")
            .forecast()
            .benchmark()
            .f(),
        Advice.of(run, "allocations: [[51, 49]], target: msy").forecast().benchmark().f(),
        0.02);
  }

  @Test
  void retainedMsyIsThatOfTheDirectSolve() {
    Benchmark msy =
        Advice.of(REFERENCE.resolve("ss3/vermilion-allocation"), "target: msy")
            .forecast()
            .benchmark();
    assertThat(msy.yield()).isCloseTo(2682.9, within(0.1));
    assertThat(msy.spr()).isCloseTo(0.310, within(0.0005));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0.101880, 3492.88, 16311.6, 3497.87, 3291.26",
    "inflection: 48, 0.102325, 3497.33, 16310.5, 3502.32, 3020.52",
    "discard_mortality: 0.5, 0.102931, 3503.79, 16305.0, 3508.73, 3376.55"
  })
  void aChangeOfGearMovesTheBenchmarksAsItDoesThere(
      String change, double f, double dead, double sbMsy, double deadMsy, double retained) {
    Function<String, Benchmark> under =
        target ->
            Advice.of(
                    REFERENCE.resolve("ss3/simple-discard"),
                    "yield: dead-biomass, target: "
                        + target
                        + ", what_if: {from: 2002, fleets: {FISHERY: {"
                        + change
                        + "}}}")
                .entry("optimal")
                .benchmark();
    Benchmark spr = under.apply("{spr: 0.4}");
    Benchmark msy = under.apply("msy");
    double[] found = {spr.f(), spr.dead(), msy.spawningBiomass(), msy.dead(), msy.retained()};
    double[] expected = {f, dead, sbMsy, deadMsy, retained};

    for (int i = 0; i < found.length; i++) {
      Advice.assertNear(found[i], expected[i], 0.002);
    }
  }
}
