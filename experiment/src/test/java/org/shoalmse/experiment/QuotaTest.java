package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;

/** What a procedure's limit becomes on the water, where fleets and stocks differ. */
class QuotaTest {
  private static final String TRAWL =
      "{name: Trawl, selectivity: {l50: 28, l95: 36}, history: {f: 0.2, initial_f: 0.2}";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"dead", "landings"})
  void theMeanCatchHoldsAnEquilibriumWithBycatchAndDiscards(String basis) {
    Trial trial =
        Trial.of(
            folder,
            "fleets:\n  - "
                + TRAWL
                + ", retention: 0.8, discard_mortality: 0.5}\n"
                + "  - {name: Shrimp, bycatch: true, selectivity: 1, history: {f: 0.05, initial_f:"
                + " 0.05}}\n"
                + "allocation: {basis: "
                + basis
                + "}\nprocedures: [{name: P, type: average-catch, fraction: 1}]");
    double[] removals = trial.allYears("removals", "A");
    Trial.assertClose(removals, Numbers.filled(30, removals[0]), 1e-8);
  }

  @Test
  void theAclIsOfDeadCatchWhenTheTacCountsLandings() {
    Trial trial =
        Trial.of(
            folder,
            "fleets: ["
                + TRAWL
                + ", retention: 0.8, discard_mortality: 0.5}]\n"
                + "allocation: {basis: landings}\n"
                + "procedures: [{name: P, type: pstar, assessment: shortcut}]");
    Trial.assertClose(
        trial.projected("removals", "A"), trial.values(Sheet.ADVICE, "acl", "A"), 1e-8);
    Trial.assertClose(
        trial.projected("removals", "A"), Numbers.scaled(trial.projected("tac", "A"), 1.125), 1e-8);
  }

  @Test
  void aFleetsOwnTacDoesNotCompoundIntoTheUnits() {
    Trial trial =
        Trial.of(
            folder,
            "fleets:\n  - "
                + TRAWL
                + "}\n"
                + "  - {name: Rec, selectivity: 1, history: {f: 0.1}}\n"
                + "procedures: [{name: P, type: average-catch, max_change: 0, fleets: {Rec: {tac:"
                + " 0}}}]");
    double[] tacs = trial.projected("tac", "A");
    assertThat(tacs[9]).isPositive().isCloseTo(tacs[0], withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum", "weakest", "indicator, indicator: A"})
  void aComplexsRecordedLimitIsTheOneThatWasSet(String rule) {
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B, natural_mortality: 0.15")
                + "procedures: [{name: P, type: pstar, assessment: shortcut, unit: pooled, combine:"
                + " "
                + rule
                + "}]");
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "acl", "All stocks"),
        trial.projected("tac", "All stocks"),
        1e-9);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "acl", "B"), trial.projected("removals", "B"), 1e-8);
  }

  @Test
  void betweenAssessmentsAFleetsOwnTacIsWhatItTakes() {
    Trial trial =
        Trial.of(
            folder,
            "fleets:\n  - "
                + TRAWL
                + "}\n"
                + "  - {name: Rec, selectivity: {l50: 28, l95: 36}, history: {f: 0.1}}\n"
                + "procedures: [{name: P, type: pstar, assessment: shortcut, interval: 5, fleets:"
                + " {Rec: {tac: 0}}}]");
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "ofl", "A"), trial.values(Sheet.ADVICE, "true_ofl", "A"), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum", "weakest", "indicator, indicator: B"})
  void aComplexsMeanCatchHoldsAnEquilibriumWhereOneStockHasBycatch(String rule) {
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B")
                + "fleets:\n  - "
                + TRAWL
                + "}\n"
                + "  - {name: Shrimp, bycatch: true, selectivity: 1, history: {f: 0.1, initial_f:"
                + " 0.1}, stocks: {B: {catchability: 0}}}\n"
                + "procedures: [{name: P, type: average-catch, fraction: 1, unit: pooled, combine: "
                + rule
                + "}]");
    double[] removals = trial.allYears("removals", "B");
    Trial.assertClose(removals, Numbers.filled(30, removals[0]), 1e-8);
  }

  @Test
  void aComplexBuildsOnItsTacAndNotOnBiasedCatches() {
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B")
                + "observation: {catch: {bias: 0.9}}\n"
                + "procedures: [{name: P, type: index-slope, gain: 1.0e-9, unit: pooled, combine:"
                + " sum}]");
    double[] tacs = trial.projected("tac", "All stocks");
    assertThat(tacs[9]).isCloseTo(tacs[0], withinPercentage(1e-4));
  }

  @Test
  void aFleetThatCannotCatchAStockHasNoPartInItsTacOrBenchmarks() {
    String both =
        "fleets:\n  - "
            + TRAWL
            + "}\n"
            + "  - {name: Pots, selectivity: 1, history: {f: 0.1}, stocks: {A: {catchability:"
            + " 0}}}\n"
            + Trial.stocks("name: A", "name: B")
            + "mixed_fishery: choke\nprocedures: [{name: P, type: constant-catch, tac: {A: 10}}]\n";
    Trial stated =
        Trial.of(
            folder,
            both
                + "allocation: {shares: {Trawl: 70, Pots: 30}}\n"
                + "reference_points: {relative_f: {Trawl: 1, Pots: 1}}");
    Trial.assertClose(stated.projected("removals", "A"), Numbers.filled(10, 10), 1e-9);
    Trial.assertClose(
        stated.values(Sheet.REFERENCE_POINTS, "msy", "A"),
        Trial.of(folder, both).values(Sheet.REFERENCE_POINTS, "msy", "A"),
        1e-9);
    Trial.assertClose(
        stated.values(Sheet.CATCHES, "full_f", "B", "Pots"), Numbers.filled(10, 0.1), 1e-9);
  }

  @Test
  void aFleetWithNowhereToFishHasNoF() {
    Trial trial =
        Trial.of(
            folder,
            "fleets: {Trawl: {closures: [{from: 2005, to: 2005}, {from: 2022, to: 2022}]}}\n"
                + "f_std: {kind: sum-of-full-f}");
    double[] f = trial.allYears("f_std", "A");
    assertThat(new double[] {f[3], f[4], f[20], f[21]})
        .containsExactly(new double[] {0.2, 0, 0.2, 0}, within(1e-12));
  }

  @Test
  void sectorsTakeTheirSharesWhileTheirFleetsKeepTheirRelativeF() {
    Trial trial =
        Trial.of(
            folder,
            """
            fleets:
              - {name: Trawl, selectivity: {l50: 28, l95: 36}, history: {f: 0.1}}
              - {name: Line, selectivity: {l50: 45, l95: 52}, history: {f: 0.05}}
              - {name: Anglers, selectivity: {l50: 20, l95: 25}, history: {f: 0.05}}
            allocation: {sectors: {Trade: [Trawl, Line], Sport: [Anglers]}, shares: {Trade: 45, Sport: 55}}
            procedures: [{name: P, type: constant-catch, tac: 200}]
            """);
    Trial.assertAll(trial.projected("removals"), 200, 1e-8);
    Trial.assertAll(trial.values(Sheet.CATCHES, "removals", "Anglers"), 110, 1e-8);
    Trial.assertClose(
        trial.values(Sheet.CATCHES, "full_f", "Trawl"),
        Arrays.stream(trial.values(Sheet.CATCHES, "full_f", "Line")).map(f -> 2 * f).toArray(),
        1e-8);
  }
}
