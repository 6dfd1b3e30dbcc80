package org.shoalmse.om.internal.truth;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.ModelSpec;

/**
 * How the fleets fished one stock in the last years of history. Every array is by fleet.
 *
 * @param effort mean F over catchability: what advice calls an effort of 1
 * @param relativeF the directed fleets' shares of full F, for benchmarks
 * @param bycatchF the bycatch fleets' mean F, which benchmarks hold fixed
 * @param catches mean reported catch of the directed fleets, in weight, as a TAC counts it
 */
public record RecentFishing(
    double[] effort, double[] relativeF, double[] bycatchF, double[] catches) {

  static RecentFishing of(Model model, Stock stock, List<YearOutcome> history) {
    ModelSpec spec = model.spec();
    int fleets = model.fleets();
    int years = Math.min(history.size(), spec.reference().recentYears());
    double[] effort = new double[fleets];
    double[] directedF = new double[fleets];
    double[] bycatchF = new double[fleets];
    double[] catches = new double[fleets];
    for (int i = history.size() - years; i < history.size(); i++) {
      int year = model.timeline().firstYear() + i;
      for (int fleet = 0; fleet < fleets; fleet++) {
        Stock.Exploitation use = stock.fleets().get(fleet);
        double f = history.get(i).fishing().fullF()[fleet] / years;
        effort[fleet] += use.catchability().in(year) > 0 ? f / use.catchability().in(year) : 0;
        if (spec.fleets().get(fleet).bycatch()) {
          bycatchF[fleet] += f;
        } else {
          directedF[fleet] += f;
          catches[fleet] +=
              history.get(i).caught(fleet, spec.allocation().basis(), Units.WEIGHT)
                  * use.catchMultiplier().in(year)
                  / years;
        }
      }
    }
    Map<Integer, Double> stated = spec.reference().relativeF();
    double[] able =
        whereCatchable(
            model, stock, Numbers.tabulate(fleets, fleet -> stated.getOrDefault(fleet, 0.0)));
    double[] relativeF =
        Numbers.sum(able) > 0
            ? able
            : Numbers.sum(directedF) > 0 ? directedF : directedCatchability(model, stock);
    return new RecentFishing(effort, Numbers.shares(relativeF), bycatchF, catches);
  }

  /** Values by fleet, with zero for those that never catch the stock in the projection. */
  static double[] whereCatchable(Model model, Stock stock, double[] byFleet) {
    return Numbers.tabulate(
        byFleet.length,
        fleet ->
            IntStream.rangeClosed(
                        model.timeline().lastHistoricalYear() + 1, model.timeline().lastYear())
                    .anyMatch(year -> stock.fleets().get(fleet).catchability().in(year) > 0)
                ? byFleet[fleet]
                : 0);
  }

  /** Stands in for the fleets' shares of a stock that has had no recent fishing. */
  static double[] directedCatchability(Model model, Stock stock) {
    return Numbers.tabulate(
        model.fleets(),
        fleet ->
            model.spec().fleets().get(fleet).bycatch()
                ? 0
                : stock
                    .fleets()
                    .get(fleet)
                    .catchability()
                    .in(model.timeline().lastHistoricalYear() + 1));
  }
}
