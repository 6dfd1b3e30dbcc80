package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Shares;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Timeline;

/** Each fleet's share of a TAC. */
final class Allocation {
  private final List<ByYear<double[]>> byStock = new ArrayList<>();
  private final List<ByYear<double[]>> sectorsByStock = new ArrayList<>();
  private final double[] recentCatch;

  Allocation(Model model, List<RecentFishing> recent) {
    recentCatch = recent.stream().mapToDouble(stock -> Numbers.sum(stock.catches())).toArray();
    Timeline years = model.timeline();
    for (int stock = 0; stock < recent.size(); stock++) {
      AllocationSpec.Shares stated = model.spec().allocation().byStock().get(stock);
      Stock fished = model.stocks().get(stock);
      int from = Math.max(years.lastHistoricalYear() + 1, model.spec().allocation().from());
      int sectors = model.spec().allocation().sectors().size();
      sectorsByStock.add(
          model
              .draws()
              .byYear(
                  year ->
                      stated != null && sectors > 0 && year.isWithin(from, years.lastYear())
                          ? catchableBySector(
                              model,
                              fished,
                              Shares.of(
                                  year, stated.origin(), "sectors", stated.byHolder(), sectors))
                          : new double[0]));
      double[] byRecentCatch =
          Numbers.shares(
              recentCatch[stock] > 0
                  ? recent.get(stock).catches()
                  : RecentFishing.directedCatchability(model, fished));
      byStock.add(
          model
              .draws()
              .byYear(
                  year ->
                      stated != null && sectors == 0 && year.isWithin(from, years.lastYear())
                          ? catchable(
                              model,
                              fished,
                              Shares.of(
                                  year,
                                  stated.origin(),
                                  "fleets",
                                  stated.byHolder(),
                                  model.fleets()))
                          : byRecentCatch));
    }
  }

  /** The share of a fleet that cannot catch a stock goes to the others, if they have any. */
  private static double[] catchable(Model model, Stock stock, double[] shares) {
    double[] able = RecentFishing.whereCatchable(model, stock, shares);
    return Numbers.sum(able) > 0 ? Numbers.shares(able) : shares;
  }

  private static double[] catchableBySector(Model model, Stock stock, double[] shares) {
    double[] fleets = RecentFishing.whereCatchable(model, stock, Numbers.filled(model.fleets(), 1));
    List<AllocationSpec.Sector> sectors = model.spec().allocation().sectors();
    double[] able =
        Numbers.tabulate(
            shares.length,
            i ->
                sectors.get(i).fleets().stream().anyMatch(fleet -> fleets[fleet] > 0)
                    ? shares[i]
                    : 0);
    return Numbers.sum(able) > 0 ? Numbers.shares(able) : shares;
  }

  /** By sector; none in a year without sectors. */
  double[] ofSectors(int[] stocks, int year) {
    return mean(sectorsByStock, stocks, year);
  }

  /** By fleet. */
  double[] shares(int[] stocks, int year) {
    return mean(byStock, stocks, year);
  }

  /** Stocks that share a TAC have the mean of their shares, weighted by recent catch. */
  private double[] mean(List<ByYear<double[]>> all, int[] stocks, int year) {
    double total = 0;
    for (int stock : stocks) {
      total += recentCatch[stock];
    }
    double[] shares = new double[all.get(stocks[0]).in(year).length];
    for (int stock : stocks) {
      Numbers.addScaled(
          shares,
          total > 0 ? recentCatch[stock] / total : 1.0 / stocks.length,
          all.get(stock).in(year));
    }
    return shares;
  }
}
