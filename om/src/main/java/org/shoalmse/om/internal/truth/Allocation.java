package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Shares;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Timeline;

/** Each fleet's share of a TAC. */
final class Allocation {
  private final List<ByYear<double[]>> byStock = new ArrayList<>();
  private final double[] recentCatch;

  Allocation(Model model, List<RecentFishing> recent) {
    recentCatch = recent.stream().mapToDouble(stock -> Numbers.sum(stock.catches())).toArray();
    Timeline years = model.timeline();
    for (int stock = 0; stock < recent.size(); stock++) {
      AllocationSpec.Shares stated = model.spec().allocation().byStock().get(stock);
      Stock fished = model.stocks().get(stock);
      double[] customary =
          Numbers.shares(
              recentCatch[stock] > 0
                  ? recent.get(stock).catches()
                  : RecentFishing.directedCatchability(model, fished));
      byStock.add(
          model
              .draws()
              .byYear(
                  year ->
                      stated != null
                              && year.isWithin(years.lastHistoricalYear() + 1, years.lastYear())
                          ? catchable(
                              model,
                              fished,
                              Shares.of(
                                  year,
                                  stated.origin(),
                                  "fleets",
                                  stated.byFleet(),
                                  model.fleets()))
                          : customary));
    }
  }

  /** The share of a fleet that cannot catch a stock goes to the others, if they have any. */
  private static double[] catchable(Model model, Stock stock, double[] shares) {
    double[] able = RecentFishing.amongThoseAble(model, stock, shares);
    return Numbers.sum(able) > 0 ? Numbers.shares(able) : shares;
  }

  /** For stocks that share a TAC: the mean of their shares, weighted by their recent catch. */
  double share(int fleet, int[] stocks, int year) {
    double total = 0;
    for (int stock : stocks) {
      total += recentCatch[stock];
    }
    double share = 0;
    for (int stock : stocks) {
      share +=
          byStock.get(stock).in(year)[fleet]
              * (total > 0 ? recentCatch[stock] / total : 1.0 / stocks.length);
    }
    return share;
  }
}
