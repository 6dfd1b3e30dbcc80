package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;

class OperatingModelTest {
  private static final String NOISY = "recruitment: {r0: 1000, steepness: 0.7, sigma: 0.5}";
  private static final String TWO_FLEETS =
      """
      fleets:
        - {name: Trawl, selectivity: {l50: 28, l95: 36}, retention: 0.8, discard_mortality: 0.5, history: {f: 0.15}}
        - {name: Line, selectivity: {l50: 45, l95: 50}, history: {f: 0.05}}
      """;

  @TempDir Path folder;

  /**
   * The consistency test of Stock Synthesis, on a plain stock and on one with every kind of
   * structure.
   */
  @ParameterizedTest
  @CsvSource({
    "baranov, f, false",
    "baranov, catch, false",
    "pope, catch, false",
    "pope, f, false",
    "baranov, f, true",
    "baranov, catch, true",
    "pope, catch, true"
  })
  void atFmsyEveryYearHasSbMsyAndMsy(String equation, String driver, boolean structured) {
    String model =
        "catch_equation: "
            + equation
            + "\n"
            + (!structured
                ? ""
                : """
                seasons: 3
                areas: [{name: N}, {name: S, size: 2}]
                stocks:
                  A:
                    groups: [{name: F}, {name: M, sex: male, natural_mortality: 0.3}]
                    sex_change: [{from: F, to: M, share: 0.05}]
                    movement: [{from: N, to: S, share: 0.2}]
                    recruitment: {spawning_time: 0.5, settlement_time: 1.1, area_shares: {N: 3, S: 1}}
                """);
    Trial first = Trial.of(folder, model);
    double f = first.values(Sheet.REFERENCE_POINTS, "f_multiplier_msy")[0];
    double msy = first.values(Sheet.REFERENCE_POINTS, "msy")[0];
    Trial trial =
        Trial.of(
            folder,
            model
                + "fleets: {Trawl: {history: {initial_f: "
                + f
                + (driver.equals("f") ? ", f: " + f : ", f: null, catch: " + msy)
                + "}}}\n"
                + "procedures: [{name: At F, type: perfect-fmsy}, {name: As catch, type:"
                + " constant-catch, tac: "
                + msy
                + "}]");
    for (Sheet sheet : List.of(Sheet.HISTORY, Sheet.TRAJECTORIES)) {
      Trial.assertAll(
          trial.values(sheet, "sb", "A"), first.values(Sheet.REFERENCE_POINTS, "sb_msy")[0], 1e-9);
      Trial.assertAll(trial.values(sheet, "landings", "A"), msy, 1e-9);
      Trial.assertAll(trial.values(sheet, "f_fmsy", "A"), 1, 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stocks: {A: {%s, groups: [{name: F}, {name: M, sex: male}], spawners: both}}",
        "stocks: {A: {%s, movement: [{from: N, to: S, share: 0.3}, {from: S, to: N, share:"
            + " 0.3}]}}\n"
            + "areas: [{name: N}, {name: S}]",
        "stocks: {A: {%s}}\n"
            + "fleets: [&half {name: One, selectivity: {l50: 28, l95: 36}, history: {f: 0.1}}, {<<:"
            + " *half, name: Two}]"
      })
  void twoIdenticalHalvesGiveTheTotalsOfOne(String halves) {
    String rule = "\nprocedures: [{name: P, type: constant-catch, tac: 150}]";
    Trial whole = Trial.of(folder, "stocks: {A: {" + NOISY + "}}" + rule);
    Trial split = Trial.of(folder, halves.formatted(NOISY) + rule);
    for (String column : List.of("sb", "landings", "f", "spr", "yield_msy")) {
      Trial.assertClose(split.allYears(column, "A"), whole.allYears(column, "A"), 1e-9);
    }
  }

  @Test
  void withoutCatchAStockIsAtDynamicSb0WhateverMDoes() {
    Trial trial =
        Trial.of(
            folder,
            "stocks: {A: {"
                + NOISY
                + ", natural_mortality: {base: 0.25, noise: {cv: 0.2}, trend: {rate: 0.01}}}}\n"
                + "fleets: {Trawl: {history: {f: 0}}}");
    Trial.assertAll(trial.allYears("sb_dynamic_sb0", "A"), 1, 1e-11);
    assertThat(Arrays.stream(trial.values(Sheet.REFERENCE_POINTS, "sb0")).distinct().count())
        .isEqualTo(30);
  }

  @Test
  void aRegimeShiftMovesSb0AndTheStockFollows() {
    Trial trial =
        Trial.of(
            folder,
            "projection_years: 150\n"
                + "stocks: {A: {recruitment: {r0: {base: 1000, blocks: {2021: 500}}}}}\n"
                + "procedures: [{name: P, type: no-fishing}]");
    double[] sb0 = trial.values(Sheet.REFERENCE_POINTS, "sb0");
    assertThat(sb0[20] / sb0[19]).isCloseTo(0.5, within(1e-11));
    assertThat(trial.projected("sb_sb0", "A")[149]).isCloseTo(1, within(1e-9));
  }

  @Test
  void aStockStartedAtItsHistorysFStaysThereAtAnyCatchability() {
    Trial trial =
        Trial.of(folder, "fleets: {Trawl: {catchability: 0.5, history: {f: 0.2, initial_f: 0.2}}}");
    double[] status = trial.allYears("sb_sb0", "A");
    assertThat(status[0]).isLessThan(0.9).isCloseTo(status[19], within(1e-9));
  }

  @Test
  void anEffortPatternIsScaledToTheStatedDepletion() {
    Trial trial =
        Trial.of(
            folder,
            "simulations: 5\nstocks: {A: {"
                + NOISY
                + ", depletion: 0.3}}\n"
                + "fleets: {Trawl: {history: {f: null, effort: {interpolate: {2001: 1, 2020:"
                + " 3}}}}}");
    trial
        .of(Sheet.HISTORY, "A")
        .forEach(
            block -> {
              assertThat(block.column("sb_sb0")[19]).isCloseTo(0.3, within(1e-9));
              assertThat(block.column("f")[19] / block.column("f")[0]).isCloseTo(3, within(1e-9));
            });
  }

  @ParameterizedTest
  @CsvSource({"landings, landings", "dead, removals"})
  void sharesAreOfCatchNotOfF(String basis, String column) {
    Trial trial =
        Trial.of(
            folder,
            TWO_FLEETS
                + "allocation: {basis: "
                + basis
                + ", shares: {Trawl: 60, Line: 40}}\n"
                + "procedures: [{name: P, type: constant-catch, tac: 100}]");
    Trial.assertAll(trial.values(Sheet.CATCHES, column, "Trawl"), 60, 1e-10);
    Trial.assertAll(trial.values(Sheet.CATCHES, column, "Line"), 40, 1e-10);
  }

  @Test
  void aMultiplierJustBelowOneGivesNearlyTheSameRun() {
    String rule =
        "procedures: [{name: P, type: pstar, interval: 3}]\nstocks: {A: {" + NOISY + "}}\n";
    double[] exact = Trial.of(folder, rule).projected("landings", "A");
    double[] nearly =
        Trial.of(folder, rule + "implementation: {tac: {bias: 0.99999}}")
            .projected("landings", "A");
    Trial.assertClose(nearly, exact, 1e-4);
    assertThat(nearly[0] / exact[0]).isCloseTo(0.99999, within(1e-10));
  }

  @Test
  void unreportedCatchIsTakenButNotSeen() {
    Trial trial =
        Trial.of(
            folder,
            "outputs: [data]\n"
                + "fleets: {Trawl: {catch_multiplier: 0.8, history: {f: null, catch: 80}}}\n"
                + "procedures: [{name: P, type: constant-catch, tac: 80}]");
    Trial.assertAll(trial.allYears("landings", "A"), 100, 1e-10);
    Trial.assertAll(trial.values(Sheet.DATA, "value", "removals"), 80, 1e-10);
  }

  @Test
  void aTacThatCannotBeTakenIsRecordedAndTheRunGoesOn() {
    Trial trial = Trial.of(folder, "procedures: [{name: P, type: constant-catch, tac: 1.0e6}]");
    Trial.assertAll(trial.values(Sheet.CATCHES, "full_f"), 3, 1e-11);
    Trial.assertClose(
        trial.projected("shortfall", "A"),
        Arrays.stream(trial.projected("landings", "A")).map(landed -> 1e6 - landed).toArray(),
        1e-11);
  }

  @Test
  void twinStocksShowTheThreeKindsOfMixedFishery() {
    Function<String, Trial> under =
        kind ->
            Trial.of(
                folder,
                Trial.stocks("name: A", "name: B")
                    + "mixed_fishery: "
                    + kind
                    + "\nprocedures: [{name: P, type: constant-catch, tac: {A: 40, B: 100}}]");
    Trial.assertAll(under.apply("exact").projected("landings", "B"), 100, 1e-10);
    Trial.assertAll(under.apply("choke").projected("landings", "B"), 40, 1e-10);
    Trial.assertAll(under.apply("choke").projected("shortfall", "B"), 60, 1e-10);
    Trial.assertAll(under.apply("discard").projected("landings", "A"), 40, 1e-10);
    Trial.assertAll(under.apply("discard").projected("removals", "A"), 100, 1e-10);
  }

  @Test
  void aPooledTacPutsOneFOnAllAndTheComplexIsSumsOverSums() {
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B, natural_mortality: 0.15")
                + "procedures: [{name: P, type: constant-catch, unit: pooled, tac: 300}]");
    Trial.assertAll(trial.projected("removals", Design.ALL_STOCKS), 300, 1e-10);
    Trial.assertClose(
        trial.values(Sheet.CATCHES, "full_f", "A"),
        trial.values(Sheet.CATCHES, "full_f", "B"),
        1e-11);
    ToDoubleFunction<String> summed =
        column ->
            trial.values(Sheet.REFERENCE_POINTS, column, "A")[0]
                + trial.values(Sheet.REFERENCE_POINTS, column, "B")[0];
    Trial.assertAll(
        trial.projected("yield_msy", Design.ALL_STOCKS), 300 / summed.applyAsDouble("msy"), 1e-10);
    Trial.assertClose(
        trial.projected("sb_sbmsy", Design.ALL_STOCKS),
        Numbers.scaled(
            trial.projected("sb", Design.ALL_STOCKS), 1 / summed.applyAsDouble("sb_msy")),
        1e-10);
  }

  /** A limit at an age's mean length keeps half of it, and the heavier half. */
  @Test
  void aSizeLimitSplitsAnAgeByLength() {
    String fleet =
        "fleets: {Trawl: {selectivity: {l50: null, l95: null, by_age: [0, 0, 0, 1, 0]},"
            + " discard_mortality: 0}}\n";
    Trial trial =
        Trial.of(
            folder,
            fleet
                + "procedures: [{name: P, type: constant-effort, size_limit: "
                + 60 * (1 - Math.exp(-0.3 * 3.5))
                + "}]");
    double landed = trial.projected("landings", "A")[0];
    double cube = 1 + 3 * 0.01;
    double upperHalf = cube / 2 + (3 * 0.1 + 2 * 0.001) / Math.sqrt(2 * Math.PI);
    assertThat(trial.projected("f", "A")[0]).isCloseTo(0.1, within(1e-9));
    assertThat(landed / (landed + trial.projected("discards", "A")[0]))
        .isCloseTo(upperHalf / cube, within(2e-4));
  }

  @Test
  void aClosedAreaWithoutMovementStaysUnfishedButForThoseWhoIgnoreTheAdvice() {
    String areas =
        "areas: [{name: N}, {name: S}]\n"
            + "outputs: [data]\n"
            + "observation: {indices: {North: {areas: [N]}}}\n";
    Trial.assertAll(
        Trial.of(
                folder,
                areas
                    + "stocks: {A: {recruitment: {steepness: 1}}}\n"
                    + "fleets: {Trawl: {closures: [{areas: [N]}]}}")
            .values(Sheet.DATA, "value", "North"),
        1,
        1e-10);
    Trial ignored =
        Trial.of(
            folder,
            areas
                + "implementation: {closure: {compliance: 0.75}}\n"
                + "procedures: [{name: P, type: constant-effort, closed_areas: [N, S]}]");
    Trial.assertAll(
        Numbers.scaled(ignored.projected("f", "A"), 1 / ignored.values(Sheet.HISTORY, "f", "A")[0]),
        0.25,
        1e-9);
  }

  @Test
  void lorenzensMIsInverseToLength() {
    double[] m =
        Trial.of(folder, "stocks: {A: {natural_mortality: {lorenzen: 0.2, reference_age: 5}}}")
            .values(Sheet.SCHEDULES, "natural_mortality");
    assertThat(m[5]).isEqualTo(0.2);
    assertThat(m[0])
        .isCloseTo(0.2 * (1 - Math.exp(-0.3 * 6)) / (1 - Math.exp(-0.3)), within(1e-11));
  }
}
