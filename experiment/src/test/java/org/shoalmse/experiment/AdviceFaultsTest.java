package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Inspection;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;

/** Small fisheries on which benchmarks, shares and error-free advice have known answers. */
class AdviceFaultsTest {
  private static final String SHORTCUT = "type: pstar, assessment: shortcut, buffer: 1";
  private static final String BYCATCH =
      """
      fleets:
        - {name: Line, selectivity: {a50: 3, a95: 4}, history: {f: 0.05}}
        - {name: Shrimp, selectivity: {by_age: [1, 0]}, history: {f: %s}, bycatch: true}
      """;

  @TempDir Path folder;

  private static Trial fault(String name, String file) {
    return Trial.of(Request.of(Path.of("test-data", "faults", name, file), List.of()));
  }

  private static Trial fault(String name) {
    return fault(name, "experiment.yaml");
  }

  private static void assertTrue(Trial trial, double relative, String... keys) {
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "ofl", keys),
        trial.values(Sheet.ADVICE, "true_ofl", keys),
        relative);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "estimated_sb_sb0", keys),
        trial.values(Sheet.ADVICE, "true_sb_sb0", keys),
        relative);
  }

  @Test
  void bycatchThatPinsApicalFHidesNoLimit() {
    Trial trial = fault("bycatch-hides-f");
    Trial.assertAll(trial.projected("f_fmsy", "half"), 0.5, 1e-9);
    Trial.assertAll(trial.projected("f_fmsy", "over"), 1.4, 1e-9);
    for (String column : List.of("ofl", "true_ofl")) {
      assertThat(trial.values(Sheet.ADVICE, column, "spr", "A")[0]).isCloseTo(168.4, within(0.05));
      assertThat(trial.values(Sheet.ADVICE, column, "msy", "A")[0]).isCloseTo(245.2, within(0.05));
    }
  }

  @Test
  void aTargetThatBycatchHasPassedGivesNoDirectedCatch() {
    // Bycatch alone leaves an SPR of exp(−1) = 0.37.
    Trial trial =
        Trial.of(
            folder,
            BYCATCH.formatted(1)
                + "procedures: [{name: P, limit: {spr: 0.4}, rule: none, "
                + SHORTCUT
                + "}]");
    assertThat(trial.values(Sheet.CATCHES, "landings", "Line")).containsOnly(0);
    assertThat(trial.values(Sheet.ADVICE, "limit_passed", "A")).containsOnly(1);
    assertThat(trial.values(Sheet.ADVICE, "limit_not_reached", "A")).containsOnly(0);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "true_ofl", "A"), trial.projected("removals", "A"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortcut", "catch-at-age"})
  void aTargetThatNoFReachesIsMarked(String assessment) {
    Trial trial =
        Trial.of(
            folder,
            """
            fleets: {Trawl: {selectivity: {l50: null, l95: null, a50: 7, a95: 8}}}
            procedures: [{name: P, type: pstar, interval: 10, limit: {spr: 0.2}, assessment: %s}]
            """
                .formatted(assessment));
    assertThat(trial.values(Sheet.ADVICE, "limit_not_reached", "A")).containsOnly(1);
  }

  @Test
  void aClosedFleetDoesNotHoldTheOthersBelowFmsy() {
    String fleets =
        """
        fleets:
          - {name: Trawl, selectivity: {l50: 28, l95: 36}, history: {f: 0.01}}
        """;
    Trial alone = Trial.of(folder, fleets);
    Trial beside =
        Trial.of(
            folder,
            fleets
                + "  - {name: Net, selectivity: 1, history: {f: 0.5}, closures: [{from: 2021}]}");
    assertThat(beside.values(Sheet.REFERENCE_POINTS, "msy")[29])
        .isCloseTo(alone.values(Sheet.REFERENCE_POINTS, "msy")[29], withinPercentage(1e-6));
  }

  @Test
  void aFractionOfALimitIsThatFractionOfItsF() {
    Trial trial =
        Trial.of(
            folder,
            "procedures: [{name: P, limit: {msy: true, fraction: 0.75}, rule: none, "
                + SHORTCUT
                + "}]");
    Trial.assertAll(trial.projected("f_fmsy", "A"), 0.75, 1e-9);
  }

  @Test
  void aClosedSectorKeepsItsShare() {
    Trial trial = fault("sector-closed");
    for (String scenario : List.of("fleets", "sectors")) {
      Trial.assertAll(trial.projected("landings", scenario, "A"), 40, 1e-9);
      Trial.assertAll(trial.projected("shortfall", scenario, "A"), 60, 1e-9);
    }
  }

  @Test
  void shortfallIsThePartOfTheTacThatWasNotTaken() {
    Trial.assertAll(fault("shortfall-with-underuse").projected("shortfall", "A"), 20, 1e-9);
    String tac = "\nprocedures: [{name: P, type: constant-catch, tac: 50}]";
    assertThat(Trial.of(folder, "implementation: {tac: {bias: 1.2}}" + tac).projected("shortfall"))
        .containsOnly(0);
    Trial.assertAll(
        Trial.of(
                folder,
                "implementation: {tac: {bias: 0.8}}\nfleets: {Trawl: {catch_multiplier: 0.5}}"
                    + tac)
            .projected("shortfall", "A"),
        10,
        1e-9);
  }

  @Test
  void theFirstYearsFishingBearsOnItsOwnRecruits() {
    Trial trial = fault("recruit-lag-first-year");
    double first = trial.values(Sheet.HISTORY, "recruits", "first", "A")[0];
    assertThat(first).isCloseTo(901.3, within(0.05));
    assertThat(trial.values(Sheet.HISTORY, "recruits", "later", "A")[4])
        .isCloseTo(first, within(1e-6));
  }

  @Test
  void anErrorFreeDepletionCountsTheFishingBeforeSpawning() {
    Trial trial = fault("shortcut-late-spawning");
    assertThat(trial.values(Sheet.ADVICE, "estimated_sb_sb0", "A")[0])
        .isCloseTo(0.186, within(5e-4));
    Trial ramp =
        Trial.of(
            folder,
            """
            stocks: {A: {recruitment: {spawning_time: 0.8}}}
            fleets: {Trawl: {history: {f: 0.3}}}
            procedures: [{name: P, %s}]
            """
                .formatted(SHORTCUT));
    assertTrue(ramp, 1e-9, "A");
    double depletion = ramp.projected("sb_sb0", "A")[0];
    assertThat(depletion).isBetween(0.1, 0.4);
    assertThat(ramp.values(Sheet.ADVICE, "acl", "A")[0] / ramp.values(Sheet.ADVICE, "abc", "A")[0])
        .isCloseTo(0.4 / depletion * (depletion - 0.1) / 0.3, within(1e-9));
  }

  @Test
  void anErrorFreeEstimateIsTrueUnderAChoke() {
    Trial trial = fault("shortcut-under-choke");
    List.of("Cod", "Haddock", "Yellowtail flounder")
        .forEach(stock -> assertTrue(trial, 1e-9, stock));
  }

  @Test
  void theCatchInALagIsASetting() {
    String experiment =
        """
        observation: {lag: 1}
        implementation: {tac: {bias: %s}}
        procedures:
          - {name: "{catch_in_lag}", rule: none, %s, grid: {catch_in_lag: [known, tac, last-reported]}}
        """;
    Trial half = Trial.of(folder, experiment.formatted(0.5, SHORTCUT));
    assertTrue(half, 1e-9, "known", "A");
    ToDoubleBiFunction<Trial, String> error =
        (trial, name) ->
            trial.values(Sheet.ADVICE, "ofl", name, "A")[1]
                / trial.values(Sheet.ADVICE, "true_ofl", name, "A")[1];
    assertThat(error.applyAsDouble(half, "tac")).isLessThan(0.96);
    Trial whole = Trial.of(folder, experiment.formatted(1, SHORTCUT));
    assertThat(error.applyAsDouble(whole, "tac")).isCloseTo(1, within(1e-9));
    // History took more than the first TAC.
    assertThat(whole.values(Sheet.HISTORY, "removals", "A")[19])
        .isGreaterThan(1.05 * whole.projected("tac", "tac", "A")[0]);
    assertThat(error.applyAsDouble(whole, "last-reported")).isLessThan(0.999);
    assertThatThrownBy(
            () -> Trial.of(folder, "procedures: [{name: P, type: pstar, catch_in_lag: tac}]"))
        .hasMessageContaining("observation.lag is 0");
  }

  @Test
  void anInlineObservationGetsNoPreset() {
    Trial inline = fault("observation-in-one-file");
    assertThat(inline.projected("tac", "A")[0]).isCloseTo(144.6, within(0.05));
    assertThat(inline.text()).isEqualTo(fault("observation-in-one-file", "split.yaml").text());
    assertThat(inline.plan().warnings()).isEmpty();
    assertThat(Inspection.describe(inline.plan().study()))
        .containsPattern("index +survey +all +1991-2023 +none")
        .doesNotContain("biomass  ");
  }

  @Test
  void aFileThatNeedsTheGenericPresetRunsWithAWarning() throws IOException {
    String experiment =
        Trial.MODEL.replace("perfect", "{%s}")
            + "simulations: 1\nprojection_years: 2\nprocedures: [{name: P, type: %s}]";
    Path plugin = Path.of("configs", "tutorial", "IndexTarget.java");
    for (String type : List.of("pstar", "IndexTarget, target: 1, gain: 1")) {
      Path file =
          Files.writeString(folder.resolve("inline.yaml"), experiment.formatted("lag: 1", type));
      Trial implied = Trial.of(Request.of(file, List.of(plugin)));
      assertThat(implied.plan().warnings())
          .singleElement()
          .asString()
          .contains(
              "inline.yaml:14",
              "catch, indices.biomass, ages.fishery, lengths.fishery, life_history",
              "preset: generic");
      Files.writeString(file, experiment.formatted("preset: generic, lag: 1", type));
      assertThat(implied.text()).isEqualTo(Trial.of(Request.of(file, List.of(plugin))).text());
    }
  }

  @Test
  void anySettingMayBeGivenByStock() {
    String two = Trial.stocks("name: A", "name: B, natural_mortality: 0.3");
    Trial trial =
        Trial.of(
            folder,
            two
                + """
                procedures:
                  - {name: F, type: constant-f, f: {A: 0.1, "*": 0.3}, assessment: shortcut}
                  - {name: Mixed, limit: {A: msy, B: {spr: 0.4}}, rule: {A: none, B: 40-10}, max_change: {A: 0.1, B: 0.2}, %1$s}
                  - {name: First, limit: msy, rule: none, max_change: 0.1, %1$s}
                  - {name: Second, limit: {spr: {A: 0.3, B: 0.4}}, max_change: 0.2, %1$s}
                  - {name: Summed, type: constant-f, f: {A: 0.1, B: 0.3}, assessment: shortcut, unit: pooled, combine: sum}
                """
                    .formatted(SHORTCUT));
    Trial.assertAll(trial.projected("f", "F", "A"), 0.1, 1e-9);
    Trial.assertAll(trial.projected("f", "F", "B"), 0.3, 1e-9);
    assertThat(trial.projected("tac", "Mixed", "A"))
        .isEqualTo(trial.projected("tac", "First", "A"));
    assertThat(trial.projected("tac", "Mixed", "B"))
        .isEqualTo(trial.projected("tac", "Second", "B"));
    assertTrue(trial, 1e-9, "Mixed", "B");
    assertThat(trial.projected("tac", "Summed", Design.ALL_STOCKS)[0])
        .isCloseTo(trial.projected("tac", "F", Design.ALL_STOCKS)[0], within(1e-6));
    assertThat(fault("settings-by-stock", "procedures.yaml").of(Sheet.FAILURES)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f: {A: 0.1}                             | has no value for B
          f: {A: 0.1, b: 0.2}                     | f.b is not a stock or unit
          f: {A: 0.1, B: 7}                       | f.B is 7
          f: {A: 0.1, B: 0.2}, unit: pooled       | f.A is not a stock or unit
          f: 0.1, unit: pooled, combine: sum, max_change: {A: 0.1, B: 0.2} | must be one value
          """)
  void aMistakeInSettingsByStockIsNamed(String settings, String message) {
    assertThatThrownBy(
            () ->
                Trial.of(
                    folder,
                    Trial.stocks("name: A", "name: B")
                        + "procedures: [{name: P, type: constant-f, "
                        + settings
                        + "}]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sigmaStopsGrowingWhereItIsTold() {
    Trial trial =
        Trial.of(
            folder,
            """
            procedures:
              - {name: "{max_sigma}", type: pstar, assessment: shortcut, interval: 10, sigma: 1.6, sigma_growth: 0.125, grid: {max_sigma: [none, 2]}}
            """);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "buffer_sigma", "none", "A"),
        Numbers.tabulate(10, year -> 1.6 + 0.2 * year),
        1e-9);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "buffer_sigma", "2", "A"),
        Numbers.tabulate(10, year -> Math.min(2, 1.6 + 0.2 * year)),
        1e-9);
  }
}
