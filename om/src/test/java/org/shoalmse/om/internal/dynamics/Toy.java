package org.shoalmse.om.internal.dynamics;

import java.util.Arrays;
import org.shoalmse.numerics.internal.Numbers;

/** Small stocks with known answers. Fish weigh 1, and M is 0.2. */
final class Toy {
  static final double M = 0.2;

  private Toy() {}

  static Schedule schedule(int ages, CatchEquation equation, Gear... gears) {
    return new Schedule(
        Structure.plain(ages, equation, 3),
        Biology.plain(Numbers.filled(ages, M), Numbers.filled(ages, 1), fromAgeOne(ages)),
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
}
