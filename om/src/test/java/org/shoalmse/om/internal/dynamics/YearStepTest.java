package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;

class YearStepTest {
  private static double total(double[][] numbers) {
    return Arrays.stream(numbers).mapToDouble(Numbers::sum).sum();
  }

  @Test
  void withoutNaturalDeathEveryFishIsCaughtOrSurvives() {
    for (long seed = 0; seed < 500; seed++) {
      RandomStock stock = RandomStock.of(seed);
      Structure structure = stock.schedule().structure();
      Biology biology = stock.schedule().biology();
      Schedule immortal =
          new Schedule(
              structure,
              new Biology(
                  new double[structure.seasons()][structure.cells()],
                  biology.weight(),
                  biology.maturity(),
                  biology.spawningOutput(),
                  biology.recruitShares(),
                  biology.moves(),
                  biology.sexChanges()),
              stock.schedule().fleets());
      YearOutcome year =
          YearStep.run(
              immortal, new Population(stock.start().numbers(), 70), stock.fishing(6), sb -> 70);
      assertThat(total(year.next().numbers()) + year.caught(Basis.DEAD, Units.NUMBERS))
          .as("seed %d", seed)
          .isCloseTo(total(stock.start().numbers()) + 70, withinPercentage(1e-7));
    }
  }

  @Test
  void nothingIsNegativeOrUndefinedUnderHardFishing() {
    for (long seed = 0; seed < 300; seed++) {
      RandomStock stock = RandomStock.of(seed);
      Population population = stock.start();
      for (int year = 0; year < 30; year++) {
        YearOutcome outcome =
            YearStep.run(
                stock.schedule(),
                population,
                stock.fishing(40),
                new BevertonHolt(50, 500, 0.4)::recruits);
        population = outcome.next();
        assertThat(
                DoubleStream.concat(
                        Arrays.stream(population.numbers()).flatMapToDouble(Arrays::stream),
                        DoubleStream.of(
                            FAtAge.apical(outcome), outcome.caught(Basis.DEAD, Units.WEIGHT)))
                    .allMatch(value -> value >= 0 && Double.isFinite(value)))
            .as("seed %d", seed)
            .isTrue();
      }
    }
  }

  @Test
  void popeApproachesContinuousFAsSeasonsAreAdded() {
    double baranov = 1000 * 1.8 / 2 * (1 - Math.exp(-2));
    double[] errors =
        IntStream.of(2, 4, 12, 365)
            .mapToDouble(
                seasons -> {
                  double[] lengths = Numbers.filled(seasons, 1.0 / seasons);
                  Schedule plain = Toy.schedule(3, CatchEquation.POPE, Toy.selecting(0, 1, 0));
                  Biology biology = plain.biology();
                  Schedule split =
                      new Schedule(
                          new Structure(
                              3,
                              List.of(Settlement.AT_NEW_YEAR),
                              TimeOfYear.NEW_YEAR,
                              new double[] {1},
                              lengths,
                              CatchEquation.POPE,
                              3),
                          new Biology(
                              Collections.nCopies(seasons, Numbers.filled(3, Toy.M / seasons))
                                  .toArray(double[][]::new),
                              Collections.nCopies(seasons, biology.weight()[0])
                                  .toArray(double[][]::new),
                              biology.maturity(),
                              biology.spawningOutput(),
                              biology.recruitShares(),
                              List.of(),
                              List.of()),
                          List.of(
                              new FleetSchedule(
                                  Collections.nCopies(seasons, plain.gear(0, 0)),
                                  0,
                                  lengths,
                                  EffortDistribution.everywhere(1))));
                  return Math.abs(
                      YearStep.run(
                                      split,
                                      new Population(new double[][] {{0, 1000, 0}}, 0),
                                      Fishing.at(1.8),
                                      sb -> 0)
                                  .caught(Basis.DEAD, Units.WEIGHT)
                              / baranov
                          - 1);
                })
            .toArray();
    assertThat(errors[0]).isGreaterThan(0.1).isGreaterThan(errors[1]);
    assertThat(errors[1]).isGreaterThan(errors[2]);
    assertThat(errors[3]).isLessThan(0.002);
  }

  @Test
  void effortFollowsDensityAndLeavesClosedAreas() {
    boolean[] all = {true, true};
    double[] sizes = {1, 1};
    double[][] numbers = {{300}, {100}};
    double[] weight = {1};
    assertThat(EffortDistribution.of(all, all, 0).spread(sizes, numbers, weight))
        .containsExactly(1, 1);
    assertThat(EffortDistribution.of(all, all, 1).spread(sizes, numbers, weight))
        .containsExactly(new double[] {1.5, 0.5}, within(1e-12));
    assertThat(EffortDistribution.of(all, all, 2).spread(sizes, numbers, weight))
        .containsExactly(new double[] {1.8, 0.2}, within(1e-12));
    assertThat(
            EffortDistribution.of(all, all, 1)
                .closing(area -> area == 0, 0.9)
                .spread(sizes, numbers, weight))
        .containsExactly(new double[] {0.15, 1.85}, within(1e-12));
  }

  @Test
  void fStatisticsFollowTheirDefinitions() {
    YearOutcome year =
        Toy.year(new double[0], Toy.selecting(0, 0.5, 0.9), Toy.selecting(0, 1, 0))
            .fish(Fishing.at(0.4, 0.1));
    double[] f = {0.3, 0.36};
    double caught =
        1000 * f[0] / (f[0] + Toy.M) * (1 - Math.exp(-f[0] - Toy.M))
            + 250 * f[1] / (f[1] + Toy.M) * (1 - Math.exp(-f[1] - Toy.M));
    Function<FStatistic.Kind, Double> statistic = kind -> new FStatistic(kind, 1, 2).of(year);
    assertThat(statistic.apply(FStatistic.Kind.EXPLOITATION_NUMBERS))
        .isCloseTo(caught / 1250, within(1e-12));
    assertThat(new FStatistic(FStatistic.Kind.EXPLOITATION_BIOMASS, 2, 2).of(year))
        .isCloseTo(caught / 250, within(1e-12));
    assertThat(statistic.apply(FStatistic.Kind.SUM_OF_FULL_F)).isCloseTo(0.5, within(1e-12));
    assertThat(statistic.apply(FStatistic.Kind.MEAN_F)).isCloseTo(0.33, within(1e-12));
    assertThat(statistic.apply(FStatistic.Kind.WEIGHTED_MEAN_F))
        .isCloseTo(
            Math.log(1250 / (1000 * Math.exp(-f[0]) + 250 * Math.exp(-f[1]))), within(1e-12));
    assertThat(FAtAge.apical(year)).isCloseTo(0.36, within(1e-12));
    assertThat(FAtAge.ofFleet(year, 0)).containsExactly(new double[] {0, 0.2, 0.36}, within(1e-12));
  }
}
