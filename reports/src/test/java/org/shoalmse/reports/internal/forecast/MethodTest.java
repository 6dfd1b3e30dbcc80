package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * Stock Synthesis's method and the limits of each run, on the flat stock. Its SPR is (1 − e^−M) /
 * (1 − e^−Z), and its catch is Baranov's equation on the spawning biomass.
 */
class MethodTest {
  private static final double M = 0.2;
  private static final double F50 = -Math.log(1 + 2 * Math.expm1(-M)) - M;
  private static final Counted DEAD = Counted.DEAD_BIOMASS;
  private static final String SS3 = "method: stock-synthesis, years: 6, target: {spr: 0.5}";
  private static final String BYCATCH =
      Advice.FLAT.replace("{name: Line,", "{name: Line, bycatch: true,");

  private static double exploitation(double f) {
    return f / (M + f) * -Math.expm1(-M - f);
  }

  private static void assertNear(double actual, double expected) {
    Advice.assertNear(actual, expected, 1e-8);
  }

  private static double ofl(Advice advice, String run, int year) {
    Solved.Entry entry = advice.entry(run);
    return advice.solved().get(0).ofl(entry).applyAsDouble(entry.run().in(year));
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-targets", "stock-synthesis"})
  void eachRunHasTheOflOfItsOwnStockInFixedYearsToo(String method) {
    Advice advice =
        Advice.of(
            Advice.FLAT,
            "method: "
                + method
                + ", years: 6, target: {spr: 0.5}, abc: {fraction: 0.5}, no_fishing: true, caps:"
                + " {fleets: {Line: 20}}, fixed: [{year: 2021, fleet: Trawl, amount: 5}, {year:"
                + " 2021, fleet: Line, amount: 5}]");
    for (String run : List.of("ofl", "abc", "no-fishing")) {
      for (int year = 2021; year <= 2026; year++) {
        assertNear(
            ofl(advice, run, year), advice.in(run, year).spawningBiomass() * exploitation(F50));
      }
    }
    assertThat(advice.forecast().advice().name()).isEqualTo("abc");
  }

  @Test
  void theMultiplierIsHeldAndFreeFleetsKeepItBesideAFixedCatch() {
    Advice advice =
        Advice.of(
            Advice.FLAT.replace("sum-of-full-f", "exploitation-numbers"),
            SS3 + ", fixed: [{year: 2022, fleet: Trawl, amount: 5}]");
    advice.years("ofl").forEach(year -> assertNear(advice.f(year, 1), 0.4 * F50));
    assertNear(advice.caught(advice.in("ofl", 2022), DEAD, 0), 5);
  }

  @Test
  void theBenchmarkHasTheMeanMOfItsYears() {
    Advice advice =
        Advice.of(
            Advice.FLAT.replace("mortality: 0.2", "mortality: {base: 0.1, blocks: {2011: 0.3}}"),
            SS3 + ", stock_synthesis: {biology_years: [2001, 2020]}");
    assertNear(advice.f(advice.in("ofl", 2021), 0), 0.6 * F50);
  }

  @Test
  void theBufferComesFirstThenTheCapThenTheShares() {
    Advice advice =
        Advice.of(
            Advice.FLAT,
            SS3
                + ", abc: {fraction: 0.8, of: catch}, caps: {fleets: {Line: 10}}, allocations: [[1,"
                + " 1]]");
    YearOutcome year = advice.in("abc", 2021);
    double total = 0.8 * 0.6 * year.spawningBiomass() * exploitation(F50) + 10;
    assertNear(advice.caught(year, DEAD, 0), total / 2);
    assertNear(advice.caught(year, DEAD, 1), total / 2);
  }

  @Test
  void theMultiplierStopsAtItsLimit() {
    Advice advice =
        Advice.of(Advice.FLAT, SS3 + ", recent_f: 5, stock_synthesis: {max_multiplier: 1.5}");
    assertNear(advice.f(advice.in("recent-f", 2021), 0), 0.6 * 1.5);
  }

  @Test
  void catchesAreSetOnTheAssumedRecruitsAndTakenFromTheTrueOnes() {
    Advice plain = Advice.of(Advice.FLAT, SS3);
    Advice lucky = Advice.of(Advice.FLAT, SS3 + ", recruitment: {multiplier: 2, assumed: {}}");
    assertNear(
        lucky.caught(lucky.in("ofl", 2025), DEAD, 0, 1),
        plain.caught(plain.in("ofl", 2025), DEAD, 0, 1));
    assertNear(lucky.in("ofl", 2021).recruits(), 2 * plain.in("ofl", 2021).recruits());
  }

  @Test
  void sharesBringTheFourTargetsOnlyUnderAuto() {
    assertThat(Advice.of(Advice.FLAT, "method: auto").forecast().managed().management().ss3())
        .isPresent();
    assertThat(
            Advice.of(Advice.FLAT, "method: auto, allocations: [[1, 1]]")
                .forecast()
                .managed()
                .management()
                .ss3())
        .isEmpty();
    assertThat(Advice.of(Advice.FLAT, "years: 2").forecast().managed().management().ss3())
        .isEmpty();
  }

  @Test
  void f01IsWhereTheSlopeIsATenthOfThatAtTheOrigin() {
    // Yield per recruit is e^−M · F/Z, whose slope is a tenth at Z = M·√10.
    Advice.assertNear(
        Advice.of(Advice.FLAT, "target: f01").forecast().benchmark().f(),
        M * (Math.sqrt(10) - 1),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "four-targets, equilibrium",
    "stock-synthesis, equilibrium",
    "four-targets, '[2024, 2026]'"
  })
  void aTargetThatBycatchAlonePassesGivesNoCatch(String method, String years) {
    Advice advice =
        Advice.of(
            BYCATCH,
            "years: 6, target: {spr: 0.7}, abc: {fraction: 0.9}, method: "
                + method
                + ", target_years: "
                + years);
    for (String run : List.of("ofl", "abc")) {
      assertThat(advice.years(run))
          .allMatch(year -> advice.f(year, 0) == 0 && advice.f(year, 1) > 0.19);
    }
    assertThat(new Targets(advice.solved().get(0)).notes())
        .anyMatch(note -> note.contains("get no catch"));
  }

  @Test
  void aBenchmarkThatCannotBeFoundStopsOnlyTheRunsThatNeedIt() {
    String unreachable = "years: 3, target: {spr: 0.01}, abc: {fraction: 0.9}";
    assertThatThrownBy(() -> Advice.of(Advice.FLAT, unreachable))
        .hasMessageContaining("the hardest fishing");
    Advice advice = Advice.of(Advice.FLAT, unreachable + ", recent_f: 1");
    assertThat(advice.forecast().runs()).map(Run::name).containsExactly("recent-f");
    assertNear(advice.f(advice.in("recent-f", 2023), 0), 0.3);
    assertThat(ofl(advice, "recent-f", 2021)).isNaN();
  }
}
