package org.shoalmse.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.forecast.internal.ToyFishery.FIRST_YEAR;
import static org.shoalmse.forecast.internal.ToyFishery.M;
import static org.shoalmse.forecast.internal.ToyFishery.R0;
import static org.shoalmse.forecast.internal.ToyFishery.SB0;
import static org.shoalmse.forecast.internal.ToyFishery.STEEPNESS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalmse.mp.internal.Ramp;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** The solver against the closed forms of a stock that acts as one age class. */
class ForecastTest {
  private static final int LAST_YEAR = FIRST_YEAR + 14;
  private static final double F50 = -M - Math.log(2 * Math.exp(-M) - 1);
  private static final OflTarget SPR50 = target(OflTarget.Kind.SPR, 0.5);
  private static final SectorAllocation NO_SHARES =
      new SectorAllocation(FIRST_YEAR, List.of(), false);
  private static final Forecast.Request OFL = Forecast.Request.oflTo(LAST_YEAR);

  private static OflTarget target(OflTarget.Kind kind, double value) {
    return new OflTarget(kind, value, Optional.empty(), Counted.DEAD_BIOMASS);
  }

  private static Management management(OflTarget target, Counted quota, SectorAllocation shares) {
    return new Management(
        target,
        quota,
        shares,
        new double[] {0.5, 0.5},
        new double[2],
        List.of(),
        new Management.Caps(FIRST_YEAR, quota, Map.of(), Map.of()),
        Map.of(),
        Optional.empty());
  }

  private static Forecast solve(Fishery fishery, OflTarget target, Forecast.Request request) {
    return Forecast.solve(fishery, management(target, Counted.DEAD_BIOMASS, NO_SHARES), request);
  }

  private static Forecast.Request request(
      HarvestControl control, Optional<Rebuilding.Request> rebuild, OptionalDouble constantCatch) {
    return new Forecast.Request(
        LAST_YEAR, control, rebuild, false, constantCatch, OptionalDouble.empty(), false);
  }

  private static Run run(Forecast forecast, String name) {
    return forecast.runs().stream().filter(run -> run.name().equals(name)).findAny().orElseThrow();
  }

  private static double dead(Run.Year year) {
    return year.outcome().caught(Basis.DEAD, Units.WEIGHT);
  }

  private static double recruits(double sb) {
    return 4 * STEEPNESS * R0 * sb / (SB0 * (1 - STEEPNESS) + sb * (5 * STEEPNESS - 1));
  }

  private static double nextSb(double sb, double f) {
    return sb * Math.exp(-M - f) + recruits(sb) * Math.exp(-M);
  }

  private static double baranov(double sb, double f) {
    return sb * f / (f + M) * (1 - Math.exp(-M - f));
  }

  /** The stock that its own recruits hold at this depletion. */
  private static Fishery depletedTo(double depletion) {
    double sb = depletion * SB0;
    return ToyFishery.atEquilibrium(
        CatchEquation.BARANOV, -M - Math.log(1 - recruits(sb) * Math.exp(-M) / sb));
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-8 * expected));
  }

  @Test
  void theOflRunFollowsTheRecursionToTheDepletionOfF50() {
    Forecast forecast = solve(depletedTo(0.8), SPR50, Forecast.Request.oflTo(FIRST_YEAR + 150));
    assertThat(forecast.benchmark().f()).isCloseTo(0.250261, within(5e-7));
    assertNear(forecast.benchmark().depletion(), 0.44);
    double sb = 0.8 * SB0;
    for (Run.Year year : forecast.ofl().years()) {
      assertNear(year.outcome().spawningBiomass(), sb);
      assertNear(dead(year), baranov(sb, F50));
      sb = nextSb(sb, F50);
    }
    assertNear(forecast.ofl().in(FIRST_YEAR + 150).outcome().spawningBiomass(), 0.44 * SB0);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.748", "0.4001, 0.935"})
  void theBufferAndTheFortyTenRuleScaleTheOfl(double depletion, double aclOverOfl) {
    HarvestControl control =
        new HarvestControl(
            Optional.of((since, year) -> 0.935), true, Optional.of(Ramp.FORTY_TEN), 0);
    Forecast forecast =
        solve(
            depletedTo(depletion),
            SPR50,
            request(control, Optional.empty(), OptionalDouble.empty()));
    double ofl = baranov(depletion * SB0, F50);
    assertNear(dead(forecast.ofl().in(FIRST_YEAR)), ofl);
    assertNear(dead(run(forecast, "abc").in(FIRST_YEAR)), 0.935 * ofl);
    assertNear(dead(forecast.advice().in(FIRST_YEAR)), aclOverOfl * ofl);
  }

  @ParameterizedTest
  @EnumSource(CatchEquation.class)
  void aStockAtMsyStaysThereUnderFmsyOrACatchOfMsy(CatchEquation equation) {
    OflTarget target = target(OflTarget.Kind.MSY, Double.NaN);
    Benchmark msy = solve(ToyFishery.atEquilibrium(equation, 0.1), target, OFL).benchmark();
    Forecast forecast =
        solve(
            ToyFishery.atEquilibrium(equation, msy.f()),
            target,
            request(OFL.harvestControl(), Optional.empty(), OptionalDouble.of(msy.yield())));
    for (String name : List.of("ofl", "constant-catch")) {
      assertThat(run(forecast, name).years())
          .hasSize(15)
          .allSatisfy(
              year -> {
                assertThat(year.outcome().spawningBiomass() / msy.spawningBiomass())
                    .isCloseTo(1, within(1e-9));
                assertThat(dead(year) / msy.yield()).isCloseTo(1, within(1e-9));
              });
    }
  }

  private static Forecast rebuilding(int year, double depletion) {
    Rebuilding.Request rebuild =
        new Rebuilding.Request(year, OptionalDouble.of(depletion), Optional.empty());
    return solve(
        depletedTo(0.1),
        SPR50,
        request(OFL.harvestControl(), Optional.of(rebuild), OptionalDouble.empty()));
  }

  @Test
  void theRebuildingFIsTheOneWhoseRecursionArrivesInItsYear() {
    double sb = 0.1 * SB0;
    for (int year = 0; year < 10; year++) {
      sb = nextSb(sb, 0.08);
    }
    assertNear(rebuilding(FIRST_YEAR + 10, sb / SB0).rebuilding().orElseThrow().f(), 0.08);
  }

  @Test
  void rebuildingTooSoonIsRefusedWithTheEarliestYear() {
    int earliest = FIRST_YEAR;
    for (double sb = 0.1 * SB0; sb < 0.4 * SB0; sb = nextSb(sb, 0)) {
      earliest++;
    }
    assertThatThrownBy(() -> rebuilding(FIRST_YEAR + 2, 0.4))
        .isInstanceOf(Unreachable.class)
        .hasMessageEndingWith("The earliest year is " + earliest + ".");
  }

  @Test
  void sharesOfLandingsGiveMoreFToTheFleetThatDiscards() {
    SectorAllocation shares =
        new SectorAllocation(
            FIRST_YEAR,
            List.of(
                new SectorAllocation.Holder("Trawl", List.of(0), year -> 45, new double[0]),
                new SectorAllocation.Holder("Line", List.of(1), year -> 55, new double[0])),
            false);
    Forecast forecast =
        Forecast.solve(depletedTo(0.3), management(SPR50, Counted.RETAINED_BIOMASS, shares), OFL);
    // The line fleet kills two fish for each that it lands, so F is split 45 to 110.
    double sb = 0.3 * SB0;
    for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
      YearOutcome outcome = forecast.ofl().in(year).outcome();
      assertNear(Counted.RETAINED_BIOMASS.of(outcome, 0), baranov(sb, F50) * 45 / 155);
      assertNear(Counted.RETAINED_BIOMASS.of(outcome, 1), baranov(sb, F50) * 55 / 155);
      sb = nextSb(sb, F50);
    }
  }
}
