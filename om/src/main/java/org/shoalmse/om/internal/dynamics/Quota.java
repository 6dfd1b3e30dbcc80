package org.shoalmse.om.internal.dynamics;

import java.util.List;
import org.shoalmse.numerics.internal.Numbers;

/**
 * A catch that one fleet may take from some stocks together.
 *
 * @param stocks positions in the list of stocks that is being solved
 */
public record Quota(int[] stocks, Basis basis, Units units, double amount) {

  /** The solver meets a quota to about 1e-12, which is no shortfall. */
  private static final double MET = 1e-9;

  /** The weight of this quota that a fleet did not take. */
  public double shortfall(int fleet, List<YearOutcome> fished) {
    return Math.max(0, balance(fleet, fished));
  }

  /** This quota less a fleet's catch, in weight. It is negative for an overage. */
  public double balance(int fleet, List<YearOutcome> fished) {
    double taken = 0;
    double takenWeight = 0;
    for (int stock : stocks) {
      taken += fished.get(stock).caught(fleet, basis, units);
      takenWeight += fished.get(stock).caught(fleet, basis, Units.WEIGHT);
    }
    if (Math.abs(amount - taken) <= MET * amount) {
      return 0;
    }
    return (amount - taken)
        * (units == Units.WEIGHT
            ? 1
            : taken > 0 ? takenWeight / taken : meanWeight(fished.get(stocks[0])));
  }

  private static double meanWeight(YearOutcome stock) {
    return stock.biomass() / stock.total(Numbers.filled(stock.schedule().structure().cells(), 1));
  }
}
