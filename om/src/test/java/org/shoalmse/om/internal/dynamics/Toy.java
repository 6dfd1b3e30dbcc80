package org.shoalmse.om.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import org.shoalmse.numerics.internal.Numbers;

/** Small stocks with known answers. Fish weigh 1, and M is 0.2. */
final class Toy {
  static final double M = 0.2;

  private Toy() {}

  static Schedule schedule(int ages, CatchEquation equation, Gear... gears) {
    return new Schedule(
        structure(ages, equation, 3),
        biology(Numbers.filled(ages, M), Numbers.filled(ages, 1), fromAgeOne(ages)),
        Arrays.stream(gears).map(FleetSchedule::plain).toList());
  }

  static double[] fromAgeOne(int ages) {
    return Numbers.tabulate(ages, age -> age == 0 ? 0 : 1);
  }

  static Gear selecting(double... selectivity) {
    return Gear.keepingAll(selectivity, Numbers.filled(selectivity.length, 1));
  }

  /** Selects age 1 of three ages. */
  static Gear keeping(double retention, double discardMortality) {
    Gear.Fractions fates =
        new Gear.Fractions(
            new double[] {0, 1, 0},
            new double[] {0, retention, 0},
            new double[] {0, retention + (1 - retention) * discardMortality, 0},
            new double[] {0, discardMortality, 0});
    return new Gear(fates, fates);
  }

  /** 1000 t at age 1 and 250 t at age 2, with no recruits. */
  static StockYear year(double[] givenF, Gear... gears) {
    return new StockYear(
        schedule(3, CatchEquation.BARANOV, gears),
        new Population(new double[][] {{0, 1000, 250}}, 0),
        sb -> 0,
        givenF);
  }

  /** One group, area and season, with spawning and settlement as the year starts. */
  static Structure structure(int ages, CatchEquation equation, double maxF) {
    return new Structure(
        ages,
        List.of(Settlement.AT_NEW_YEAR),
        TimeOfYear.NEW_YEAR,
        new double[] {1},
        new double[] {1},
        equation,
        maxF);
  }

  /** The biology of a stock of that {@link #structure}. */
  static Biology biology(double[] mortality, double[] weight, double[] maturity) {
    return new Biology(
        new double[][] {mortality},
        new double[][] {weight},
        maturity,
        Numbers.tabulate(weight.length, age -> weight[age] * maturity[age]),
        new double[][] {{1}},
        List.of(),
        List.of());
  }
}
