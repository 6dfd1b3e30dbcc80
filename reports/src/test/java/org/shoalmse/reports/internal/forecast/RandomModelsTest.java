package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** The four targets hold at once, on models of every kind. */
class RandomModelsTest {
  private static final double TOLERANCE = 1e-8;
  private static final int FLEETS = 4;
  private static final int SHARES_CHANGE = 2026;
  private static final List<String> STATISTICS =
      List.of(
          "exploitation-biomass",
          "exploitation-numbers",
          "sum-of-full-f",
          "weighted-mean-f",
          "mean-f");

  /** Fleets 0 and 1 are one sector; 2 and 3 are one each. The last has no share at first. */
  private record Case(
      String model, double[] recentF, double[] early, double[] late, Counted counted) {}

  private static Case random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean spatial = seed % 2 == 0;
    boolean depleted = seed % 4 == 1;
    StringBuilder text =
        new StringBuilder(
            "format: 1\nfirst_year: 1991\nlast_year: 2020\nseasons: " + (1 + seed % 3) + "\n");
    text.append(spatial ? "areas: [{name: N}, {name: S}]\n" : "")
        .append(seed % 7 == 0 ? "catch_equation: pope\n" : "")
        .append(
            String.format(
                Locale.ROOT,
                """
                f_std: {kind: %s}
                stocks:
                  - name: A
                    max_age: %d
                    natural_mortality: %s
                    growth: {linf: 60, k: %s, t0: -0.5, cv: 0.1}
                    weight: {a: 1.0e-5, b: 3}
                    maturity: {l50: 35, l95: 42}
                    recruitment: {r0: 1000, steepness: %s, sigma: 0}
                    %s
                fleets:
                """,
                STATISTICS.get(seed % STATISTICS.size()),
                random.nextInt(10, 25),
                random.nextDouble(0.12, 0.35),
                random.nextDouble(0.15, 0.4),
                random.nextDouble(0.65, 0.95),
                spatial
                    ? "movement: [{from: N, to: S, share: 0.2}, {from: S, to: N, share: 0.1}]"
                    : ""));
    double[] recentF = random.doubles(FLEETS, 0.01, depleted ? 0.25 : 0.06).toArray();
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      int length = random.nextInt(20, 32);
      text.append("  - {name: F")
          .append(fleet)
          .append(", history: {f: ")
          .append(recentF[fleet])
          .append("}, selectivity: ")
          .append(
              random.nextBoolean()
                  ? "{l50: " + length + ", l95: " + (length + 7) + "}"
                  : "{l5: " + length + ", full: " + (length + 12) + ", at_linf: 0.3}")
          .append(
              random.nextBoolean() ? ", retention: {l50: 33, l95: 38}, discard_mortality: 0.4" : "")
          .append(spatial && fleet == 1 ? ", areas: [S]" : "")
          .append("}\n");
    }
    text.append(
        "  - {name: Shrimp, bycatch: true, selectivity: {by_age: [1, 0.5, 0]}, history: {f:"
            + " 0.01}}\n");
    double[] early = {random.nextDouble(1, 5), random.nextDouble(1, 5), 0};
    double[] late = random.doubles(3, 1, 5).toArray();
    Counted counted =
        new Counted(
            random.nextBoolean() ? Basis.DEAD : Basis.LANDINGS,
            random.nextBoolean() ? Units.WEIGHT : Units.NUMBERS);
    text.append(
            "allocation:\n  basis: "
                + Forms.word(counted.basis())
                + "\n  units: "
                + Forms.word(counted.units()))
        .append("\n  sectors: {S0: [F0, F1], S1: [F2], S2: [F3]}\n  shares:\n");
    for (int i = 0; i < late.length; i++) {
      text.append(
          "    S"
              + i
              + ": {base: "
              + early[i]
              + ", blocks: {"
              + SHARES_CHANGE
              + ": "
              + late[i]
              + "}}\n");
    }
    return new Case(text.toString(), recentF, Numbers.shares(early), Numbers.shares(late), counted);
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyTargetIsMetInEveryYear(int seed) {
    Case made = random(seed);
    boolean bySpr = seed % 3 > 0;
    Advice advice =
        Advice.of(
            made.model,
            "years: 500, abc: {fraction: 0.75}, target: {"
                + (bySpr ? "spr" : "depletion")
                + ": 0.4}");
    double limit = advice.forecast().benchmark().f();
    Map.of("ofl", limit, "abc", 0.75 * limit)
        .forEach(
            (run, f) -> {
              for (int year = 2021; year <= 2520; year++) {
                YearOutcome outcome = advice.in(run, year);
                double[] shares = year < SHARES_CHANGE ? made.early : made.late;
                double total = advice.caught(outcome, made.counted, 0, 1, 2, 3);
                Advice.assertNear(advice.fishery().statistic(outcome), f, TOLERANCE);
                Advice.assertNear(
                    advice.caught(outcome, made.counted, 0, 1) / total, shares[0], TOLERANCE);
                Advice.assertNear(
                    advice.caught(outcome, made.counted, 3) / total, shares[2], TOLERANCE);
                Advice.assertNear(
                    advice.f(outcome, 0) / advice.f(outcome, 1),
                    made.recentF[0] / made.recentF[1],
                    TOLERANCE);
                Advice.assertNear(advice.f(outcome, 4), 0.01, TOLERANCE);
              }
            });
    // The projection settles where the benchmark says, which is found by another route.
    YearOutcome last = advice.in("ofl", 2520);
    YearOutcome unfished = advice.fishery().history().get(0);
    double depletion = last.spawningBiomass() / unfished.spawningBiomass();
    Advice.assertNear(
        bySpr ? depletion * unfished.recruits() / last.recruits() : depletion, 0.4, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 8, 11})
  void noOtherFGivesMoreThanMsyOrFmax(int seed) {
    Case made = random(seed);
    for (String target : List.of("msy", "fmax")) {
      ToDoubleFunction<Double> settled =
          fraction -> {
            Advice advice =
                Advice.of(
                    made.model,
                    "years: 400, target: "
                        + target
                        + (target.equals("fmax") ? ", recruitment: {constant: 1000}" : "")
                        + ", what_if: {from: 2021, applied: {fraction: "
                        + fraction
                        + "}}");
            return advice.caught(advice.in("applied", 2420), Counted.RETAINED_BIOMASS, 0, 1, 2, 3);
          };
      assertThat(settled.applyAsDouble(1.0))
          .isGreaterThan(settled.applyAsDouble(0.998))
          .isGreaterThan(settled.applyAsDouble(1.002));
    }
  }

  @Test
  void sharesBySeasonAndATargetOverYearsHold() {
    Case made = random(4);
    Advice advice =
        Advice.of(
            made.model,
            "season_shares: {S1: [1, 3]}, target: {depletion: 0.45}, target_years: [2030, 2039]");
    for (YearOutcome year : advice.years("ofl")) {
      int[] parts = advice.fishery().partsOf(2);
      Advice.assertNear(
          made.counted.of(year, parts[1]) / made.counted.of(year, parts[0]), 3, TOLERANCE);
    }
    double mean =
        IntStream.range(2030, 2040)
            .mapToDouble(year -> advice.in("ofl", year).spawningBiomass())
            .average()
            .orElseThrow();
    Advice.assertNear(mean / advice.fishery().history().get(0).spawningBiomass(), 0.45, TOLERANCE);
  }

  /** Fleets in separate areas can have their shares only up to the peak of the weaker area. */
  @ParameterizedTest
  @ValueSource(ints = {5, 30, 50, 70, 95})
  void sharesOfSeparateAreasAreMetOrRefusedWithWhatCanBe(int east) {
    String model =
        Advice.FLAT
                .replace("sigma: 0.5}", "sigma: 0.5, area_shares: {East: 1, West: 2}}")
                .replace("a: 1, b: 0", "a: 1.0e-5, b: 3")
                .replace("Trawl, ", "Trawl, areas: [East], ")
                .replace("Line, ", "Line, areas: [West], ")
            + "areas: [{name: East}, {name: West}]\n";
    String shares =
        "years: 20, target_years: [2035, 2040], allocations: [["
            + east
            + ", "
            + (100 - east)
            + "]], ";
    Advice advice = Advice.of(model, shares + "target: {spr: 0.85}");
    for (YearOutcome year : advice.years("ofl")) {
      Advice.assertNear(
          advice.caught(year, Counted.DEAD_BIOMASS, 0)
              / advice.caught(year, Counted.DEAD_BIOMASS, 0, 1),
          east / 100.0,
          1e-8);
    }
    assertThatThrownBy(() -> Advice.of(model, shares + "target: {spr: 0.001}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Choose a target above");
  }
}
