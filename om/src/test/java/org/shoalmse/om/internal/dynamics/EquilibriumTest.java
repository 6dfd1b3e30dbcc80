package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalmse.numerics.internal.Numbers;

class EquilibriumTest {
  private static final Schedule KNIFE_EDGE =
      Toy.schedule(11, CatchEquation.BARANOV, Toy.selecting(Toy.fromAgeOne(11)));

  private static YieldCurve curve(Schedule schedule, StockRecruit.Form form) {
    return new YieldCurve(
        schedule,
        form.curve(1, PerRecruit.unfished(schedule).spawningBiomass(), 0.7),
        new double[] {1},
        new double[1],
        Basis.DEAD);
  }

  @Test
  void thePlusGroupHoldsItsClosedFormYearAfterYear() {
    Population population = PerRecruit.unfished(KNIFE_EDGE).start();
    for (int year = 0; year < 50; year++) {
      assertThat(population.numbers()[0][10]).isCloseTo(0.746598, within(5e-7));
      population = YearStep.run(KNIFE_EDGE, population, Fishing.none(1), sb -> 1).next();
    }
  }

  @Test
  void halfTheSpawningPotentialHasItsKnownFAndDepletion() {
    YieldCurve curve = curve(KNIFE_EDGE, StockRecruit.Form.BEVERTON_HOLT);
    Equilibrium half = curve.atSpr(0.5).orElseThrow();
    assertThat(half.apicalF()).isCloseTo(0.250261, within(5e-7));
    assertThat(half.spawningBiomass() / curve.unfished().spawningBiomass())
        .isCloseTo(0.44, within(1e-10));
    assertThat(curve.atDepletion(0.44).orElseThrow().spr()).isCloseTo(0.5, within(1e-10));
  }

  /**
   * With one weight, yield per recruit is F/(F + M): its slope is a tenth at M·(√10 − 1), and it
   * has no top.
   */
  @Test
  void f01HasItsClosedFormAndFmaxIsAbsent() {
    YieldCurve curve = curve(KNIFE_EDGE, StockRecruit.Form.BEVERTON_HOLT);
    assertThat(curve.f01().orElseThrow().apicalF())
        .isCloseTo(Toy.M * (Math.sqrt(10) - 1), within(1e-6));
    assertThat(curve.fmax()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(StockRecruit.Form.class)
  void steepnessIsTheShareOfR0AtAFifthOfSb0(StockRecruit.Form form) {
    StockRecruit curve = form.curve(1000, 5000, 0.7);
    assertThat(curve.recruits(5000)).isCloseTo(1000, within(1e-9));
    assertThat(curve.recruits(1000)).isCloseTo(700, within(1e-9));
    double recruits = curve.equilibriumRecruits(2);
    assertThat(curve.recruits(2 * recruits)).isCloseTo(recruits, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(StockRecruit.Form.class)
  void noFOnAFineGridBeatsMsyOrFmax(StockRecruit.Form form) {
    double[] weight = Numbers.tabulate(20, age -> Math.pow(1 - Math.exp(-0.2 * (age + 1)), 3));
    Schedule growing =
        new Schedule(
            Toy.structure(20, CatchEquation.BARANOV, 3),
            Toy.biology(Numbers.filled(20, Toy.M), weight, Toy.fromAgeOne(20)),
            List.of(FleetSchedule.plain(Gear.keepingAll(Toy.fromAgeOne(20), weight))));
    YieldCurve curve = curve(growing, form);
    List<Equilibrium> grid = IntStream.range(0, 3000).mapToObj(i -> curve.at(i / 1000.0)).toList();
    assertThat(curve.msy().multiplier())
        .isCloseTo(
            Collections.max(grid, Comparator.comparingDouble(Equilibrium::totalYield)).multiplier(),
            within(1e-3));
    assertThat(curve.fmax().orElseThrow().multiplier())
        .isCloseTo(
            Collections.max(grid, Comparator.comparingDouble(Equilibrium::yieldPerRecruit))
                .multiplier(),
            within(1e-3));
  }

  /** Two sectors with one gear are one fleet, until the larger reaches its maximum F at 3/0.75. */
  @Test
  void sectorsWithOneGearHaveTheBenchmarksOfOneFleet() {
    Gear gear = KNIFE_EDGE.gear(0, 0);
    StockRecruit recruitment =
        new BevertonHolt(1, PerRecruit.unfished(KNIFE_EDGE).spawningBiomass(), 0.7);
    YieldCurve shared =
        new YieldCurve(
            Toy.schedule(11, CatchEquation.BARANOV, gear, gear),
            recruitment,
            new FishingPattern(
                new double[] {0.5, 0.5},
                new double[2],
                List.of(),
                List.of(
                    new FishingPattern.Sector("A", new int[] {0}, 0.75),
                    new FishingPattern.Sector("B", new int[] {1}, 0.25)),
                Counted.DEAD_BIOMASS),
            year -> year.caught(Basis.DEAD, Units.WEIGHT));

    assertThat(shared.fullF(shared.atSpr(0.5).orElseThrow().multiplier()))
        .containsExactly(new double[] {0.75 * 0.250261, 0.25 * 0.250261}, within(5e-7));
    assertThat(shared.f01().orElseThrow().apicalF())
        .isCloseTo(Toy.M * (Math.sqrt(10) - 1), within(1e-6));
    assertThat(shared.msy().apicalF())
        .isCloseTo(
            curve(KNIFE_EDGE, StockRecruit.Form.BEVERTON_HOLT).msy().apicalF(), within(1e-7));
    assertThat(shared.atMaxF().apicalF()).isCloseTo(4, within(1e-7));
    assertThat(shared.atSpr(0.1)).isEmpty();
    assertThat(shared.fmax()).isEmpty();
  }

  /** The slope at this maximum F is 16% of that at the origin. */
  @Test
  void f01IsAbsentIfItLiesBeyondTheMaximumF() {
    Schedule capped =
        new Schedule(
            Toy.structure(11, CatchEquation.BARANOV, 0.3),
            KNIFE_EDGE.biology(),
            KNIFE_EDGE.fleets());

    assertThat(curve(capped, StockRecruit.Form.BEVERTON_HOLT).f01()).isEmpty();
  }

  @Test
  void onRandomStocksTheEquilibriumRepeatsItself() {
    for (long seed = 0; seed < 1000; seed++) {
      RandomStock stock = RandomStock.of(seed);
      Fishing fishing = stock.fishing(seed % 2 == 0 ? 1 : 5);
      Population start = PerRecruit.at(stock.schedule(), fishing).start();
      double[][] next = YearStep.run(stock.schedule(), start, fishing, sb -> 1).next().numbers();
      for (int area = 0; area < next.length; area++) {
        assertThat(next[area])
            .as("seed %d", seed)
            .containsExactly(start.numbers()[area], within(1e-10));
      }
    }
  }
}
