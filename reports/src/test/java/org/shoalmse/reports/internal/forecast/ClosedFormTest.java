package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.forecast.internal.GlobalMsy;
import org.shoalmse.forecast.internal.Rebuilding;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * In the flat stock, Z is the same at every fished age. So SPR is (1 − e^−M) / (1 − e^−Z), and the
 * catch is Baranov's equation on the spawning biomass.
 */
class ClosedFormTest {
  private static final double M = 0.2;
  private static final double H = 0.7;
  private static final double SB0 = 1000 * Math.exp(-M) / -Math.expm1(-M);
  private static final Counted DEAD = Counted.DEAD_BIOMASS;

  private static double spr(double f) {
    return Math.expm1(-M) / Math.expm1(-M - f);
  }

  private static double depletion(double spr) {
    return (4 * H * spr - (1 - H)) / (5 * H - 1);
  }

  private static double exploitation(double f) {
    return f / (M + f) * -Math.expm1(-M - f);
  }

  private static double recruits(double sb) {
    return 4 * H * 1000 * sb / (SB0 * (1 - H) + sb * (5 * H - 1));
  }

  private static Advice flat(String forecast) {
    return Advice.of(Advice.FLAT, forecast);
  }

  private static void assertNear(double actual, double expected) {
    Advice.assertNear(actual, expected, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spr: 0.5", "depletion: 0.44"})
  void theBenchmarkIsTheKnownOne(String target) {
    Benchmark found = flat("target: {" + target + "}").forecast().benchmark();
    assertThat(found.f()).isCloseTo(0.250261, within(1e-6));
    assertNear(found.spawningBiomass(), 0.44 * SB0);
    assertNear(found.dead(), 0.44 * SB0 * exploitation(found.f()));
  }

  @Test
  void msyIsThePeakOfTheYieldCurve() {
    DoubleUnaryOperator curve = f -> SB0 * depletion(spr(f)) * exploitation(f);
    double peak =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> curve.applyAsDouble(i * 1e-5))
            .max()
            .orElseThrow();
    Benchmark found = flat("target: msy").forecast().benchmark();
    assertNear(found.yield(), peak);
    assertNear(curve.applyAsDouble(found.f()), peak);
  }

  @Test
  void fmaxIsRefusedWhereYieldPerRecruitOnlyRises() {
    assertThatThrownBy(() -> flat("target: fmax"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("still rises");
  }

  @Test
  void everyYearFollowsTheRecursion() {
    Advice advice =
        flat("target: {spr: 0.5}, abc: {fraction: 0.75}, no_fishing: true, recent_f: 0.5");
    double limit = advice.forecast().benchmark().f();
    Map.of("ofl", limit, "abc", 0.75 * limit, "no-fishing", 0.0, "recent-f", 0.25)
        .forEach(
            (run, f) -> {
              List<YearOutcome> years = advice.years(run);
              assertThat(years).hasSize(100);
              for (int i = 1; i < years.size(); i++) {
                double before = years.get(i - 1).spawningBiomass();
                double now = before * Math.exp(-M - f) + recruits(before) * Math.exp(-M);
                assertNear(years.get(i).spawningBiomass(), now);
                assertNear(advice.caught(years.get(i), DEAD, 0), 0.6 * now * exploitation(f));
              }
            });
  }

  @Test
  void thePStarBufferFollowsTheCouncilsSchedule() {
    Advice advice = flat("abc: {pstar: 0.45, sigma: 0.5375, sigma_growth: 0.069767442}");
    double limit = advice.forecast().benchmark().f();
    Map.of(2021, 0.935, 2022, 0.930, 2023, 0.926, 2024, 0.922, 2030, 0.896)
        .forEach(
            (year, buffer) -> {
              YearOutcome abc = advice.in("abc", year);
              assertThat(
                      advice.caught(abc, DEAD, 0, 1)
                          / (abc.spawningBiomass() * exploitation(limit)))
                  .isCloseTo(buffer, within(5e-4));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"catch", "f", "catch-through-f"})
  void theRuleRampsWhatItNames(String scales) {
    Advice advice =
        flat("target: {spr: 0.5}, rule: {lower: 0.1, upper: 0.4, scales: " + scales + "}");
    double limit = advice.forecast().benchmark().f();
    YearOutcome year = advice.in("acl", 2021);
    double depletion = year.spawningBiomass() / SB0;
    assertThat(depletion).isBetween(0.15, 0.35);
    double ramp = (depletion - 0.1) / 0.3;
    double rate =
        switch (scales) {
          case "catch" -> exploitation(limit) * ramp * 0.4 / depletion;
          case "f" -> exploitation(limit * ramp);
          default -> exploitation(limit * ramp * 0.4 / depletion);
        };
    assertNear(advice.caught(year, DEAD, 0, 1), rate * year.spawningBiomass());
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-targets", "stock-synthesis"})
  void fishingStopsBelowTheProtectionLevel(String method) {
    Advice advice =
        flat(
            "method: "
                + method
                + ", target: {spr: 0.5}, rule: {lower: 0.1, upper: 0.4, scales: f, protection:"
                + " 0.35}");
    double limit = advice.forecast().benchmark().f();
    List<YearOutcome> years =
        advice.entry("acl").run().years().stream().map(Run.Year::outcome).toList();
    assertThat(years)
        .anyMatch(year -> year.spawningBiomass() < 0.35 * SB0)
        .anyMatch(year -> year.spawningBiomass() > 0.35 * SB0);
    for (YearOutcome year : years) {
      double depletion = year.spawningBiomass() / SB0;
      double ramp = depletion < 0.35 ? 0 : Math.min(1, (depletion - 0.1) / 0.3);
      assertThat(advice.caught(year, DEAD, 0, 1) / year.spawningBiomass())
          .isCloseTo(exploitation(limit * ramp), within(1e-7));
    }
  }

  @Test
  void rebuildingArrivesInItsYearAndNamesTheEarliest() {
    Advice advice = flat("target: {spr: 0.5}, rebuild: {year: 2030}");
    assertNear(advice.in("rebuild", 2030).spawningBiomass(), 0.44 * SB0);
    int earliest = advice.forecast().rebuilding().orElseThrow().earliestYear();
    assertThat(0.44 * SB0)
        .isBetween(
            advice.in("no-fishing", earliest - 1).spawningBiomass(),
            advice.in("no-fishing", earliest).spawningBiomass());
    assertThatThrownBy(() -> flat("target: {spr: 0.5}, rebuild: {year: " + (earliest - 1) + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("The earliest year is " + earliest);
  }

  /** Two years on, only one year's recruits are random, so the chance is a lognormal's tail. */
  @Test
  void theChanceOfRebuildingIsThatOfTheOneRandomYearClass() {
    Advice advice =
        flat(
            "target: {spr: 0.3}, years: 3, rebuild: {year: 2022, depletion: 0.27, chance: 0.6,"
                + " simulations: 4000}");
    Rebuilding plan = advice.forecast().rebuilding().orElseThrow();
    double sb = advice.in("ofl", 2021).spawningBiomass();
    double f = plan.stochastic().orElseThrow().f();
    double needed = (0.27 * SB0 - sb * Math.exp(-M - f)) / (recruits(sb) * Math.exp(-M));
    assertThat(Erf.erfc((Math.log(needed) + 0.125) / 0.5 / Math.sqrt(2)) / 2)
        .isCloseTo(0.6, within(0.025));
    assertThat(f).isPositive().isLessThan(plan.f());
    assertNear(advice.caught(advice.in("chance", 2021), DEAD, 0, 1), sb * exploitation(f));
  }

  @Test
  void fixedCatchesBycatchAndCapsHold() {
    String shrimp =
        "  - {name: Shrimp, bycatch: true, selectivity: {by_age: [0, 1]}, history: {f: 0.05}}\n"
            + "f_std";
    Advice advice =
        Advice.of(
            Advice.FLAT.replace("f_std", shrimp),
            """
            target: {spr: 0.5}, bycatch_f: {Shrimp: 0.02}, caps: {fleets: {Line: 100}},
              fixed: [{year: 2021, fleet: Trawl, amount: 50}, {year: 2021, fleet: Line, basis: f, amount: 0.4}]\
            """);
    assertNear(advice.caught(advice.in("ofl", 2021), DEAD, 0), 50);
    assertNear(advice.f(advice.in("ofl", 2021), 1), 0.4);
    assertThat(advice.forecast().benchmark().f()).isCloseTo(0.250261, within(1e-6));
    YearOutcome late = advice.in("ofl", 2100);
    assertNear(advice.caught(late, DEAD, 1), 100);
    assertNear(advice.f(late, 0), 0.6 * (advice.forecast().benchmark().f() - 0.02));
    assertThat(advice.years("ofl")).allSatisfy(year -> assertNear(advice.f(year, 2), 0.02));
  }

  @Test
  void aRecentMeanReplacesTheCurve() {
    Advice advice =
        flat("target: {spr: 0.5}, recruitment: {mean_of: [2016, 2020], multiplier: 0.5}");
    double mean =
        advice.fishery().history().stream()
            .skip(15)
            .mapToDouble(year -> recruits(year.spawningBiomass()))
            .average()
            .orElseThrow();
    assertThat(advice.years("ofl")).allSatisfy(year -> assertNear(year.recruits(), 0.5 * mean));
  }

  @Test
  void aConstantCatchThatTheStockCannotGiveIsRefusedWithOneThatItCan() {
    Advice advice = flat("constant_catch: 200");
    assertThat(advice.years("constant-catch"))
        .allSatisfy(year -> assertNear(advice.caught(year, DEAD, 0, 1), 200));
    assertThatThrownBy(() -> flat("constant_catch: 900"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("900");
  }

  /** Fishing age a alone spares the spawners up to a, and e^−F of all the later ones. */
  @Test
  void globalMsyIsThePeakForEachAge() {
    List<GlobalMsy> found = GlobalMsy.byAge(flat("").fishery());
    for (int age = 1; age < 4; age++) {
      double later = Math.exp(-M * age);
      DoubleUnaryOperator spr = f -> 1 - later + later * Math.exp(-f);
      DoubleUnaryOperator curve =
          f ->
              1000
                  * depletion(spr.applyAsDouble(f))
                  / spr.applyAsDouble(f)
                  * later
                  * exploitation(f);
      double peak =
          IntStream.rangeClosed(0, 300_000)
              .mapToDouble(i -> curve.applyAsDouble(i * 1e-5))
              .max()
              .orElseThrow();
      assertNear(found.get(age).msy(), peak);
      assertNear(found.get(age).spr(), spr.applyAsDouble(found.get(age).f()));
    }
  }

  @Test
  void aStateOfNatureIsFishedWithTheBasesCatch() {
    Advice advice =
        flat("states: [{name: high, change: {stocks: {A: {recruitment: {r0: 2000}}}}}]");
    YearOutcome base = advice.in("ofl", 2021);
    YearOutcome high =
        advice
            .plan()
            .states()
            .get(0)
            .taking(advice.forecast().ofl(), advice.plan().managements().get(0))
            .get(0);
    assertNear(high.spawningBiomass(), 2 * base.spawningBiomass());
    assertNear(
        exploitation(advice.fishery().statistic(high)),
        exploitation(advice.forecast().benchmark().f()) / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"baranov", "pope"})
  void aStockAtMsyStaysThereWhetherItIsAskedForFOrForCatch(String equation) {
    String model =
        Advice.FLAT
                .replace("weight: {a: 1, b: 0}", "weight: {a: 1.0e-5, b: 3}")
                .replace("first_year: 2001", "first_year: 1701")
            + "catch_equation: "
            + equation
            + "\n";
    Benchmark msy = Advice.of(model, "target: msy").forecast().benchmark();
    Advice advice =
        Advice.of(
            model.replace("f: 0.3", "f: " + 0.6 * msy.f()).replace("f: 0.2", "f: " + 0.4 * msy.f()),
            "target: msy, years: 30, constant_catch: " + msy.yield());
    for (String run : List.of("ofl", "constant-catch")) {
      for (YearOutcome year : advice.years(run)) {
        assertNear(year.spawningBiomass(), msy.spawningBiomass());
        assertNear(advice.caught(year, DEAD, 0, 1), msy.yield());
      }
    }
  }

  @Test
  void sharesAreOfCatchAndNotOfF() {
    String model =
        Advice.FLAT
            .replace(
                "{name: Line, selectivity: {by_age: [0, 1]}",
                "{name: Line, selectivity: {by_age: [0, 0, 1, 0]}")
            .replace(
                "{name: Trawl, selectivity: {by_age: [0, 1]}",
                "{name: Trawl, selectivity: {by_age: [0, 1, 0]}");
    Advice advice =
        Advice.of(model, "target: {spr: 0.6}, allocations: [[60, 40]], constant_catch: 200");
    assertNear(advice.caught(advice.in("constant-catch", 2021), DEAD, 0), 120);
    assertNear(advice.caught(advice.in("constant-catch", 2021), DEAD, 1), 80);
    Advice inF = Advice.of(model, "target: {spr: 0.6}, allocations: [[30, 70]], shares_of: f");
    assertNear(inF.f(inF.in("ofl", 2030), 0), 0.3 * inF.forecast().benchmark().f());
  }

  @Test
  void aYearWithNoSharesIsNamed() {
    String shares = "allocation: {shares: {Trawl: {base: 1, blocks: {2027: 0}}, Line: 0}}\n";
    assertThatThrownBy(() -> Advice.of(Advice.FLAT + shares, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2027");
  }

  @Test
  void aShortForecastKeepsTheLastingBenchmark() {
    String passing =
        "target: {depletion: 0.44}, recruitment: {multiplier: {base: 0.6, blocks: {2030: 1}}},"
            + " years: 2";
    assertThat(flat(passing).forecast().benchmark().f()).isCloseTo(0.250261, within(1e-6));
  }
}
