package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchSolver;
import org.shoalmse.om.internal.dynamics.Effort;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Quota;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.ModelSpec;

/** One year's fishing of some stocks on which each fleet has a single effort. */
final class Trips {

  /**
   * Stocks that share quotas.
   *
   * @param share of their unit's quotas
   * @param conduct by fleet
   */
  record Part(int unit, int[] stocks, double share, List<Conduct> conduct) {}

  /** A fleet's part of a TAC, as true catch, and the share of that catch that it reports. */
  private record Claim(int unit, int fleet, Quota allotted, double reportedShare) {}

  private final History history;
  private final Model model;
  private final int year;
  private final List<Part> parts;
  private final List<Integer> members = new ArrayList<>();
  private final List<StockYear> stocks = new ArrayList<>();
  private final List<Effort> efforts = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  Trips(
      History history,
      int year,
      List<Part> parts,
      List<Population> populations,
      RegulatedSchedules schedules) {
    this.history = history;
    this.year = year;
    this.parts = parts;
    model = history.model();
    List<List<Conduct>> together = parts.stream().map(Part::conduct).toList();
    for (Part part : parts) {
      for (int stock : part.stocks) {
        members.add(stock);
        stocks.add(
            new StockYear(
                schedules.of(stock, year, part.conduct, together),
                populations.get(stock),
                model.stocks().get(stock).recruitment(year),
                new double[model.fleets()]));
      }
    }
    for (int fleet = 0; fleet < model.fleets(); fleet++) {
      plan(fleet);
    }
  }

  /** Fills in these stocks' outcomes and adds the quota left uncaught to their units' balances. */
  void fish(YearOutcome[] outcomes, double[] balances) {
    boolean fishOn = model.spec().mixedFishery() == ModelSpec.MixedFishery.DISCARD;
    List<YearOutcome> fished =
        CatchSolver.solve(
            stocks, efforts, fishOn ? CatchSolver.Stop.LAST_QUOTA : CatchSolver.Stop.FIRST_QUOTA);
    for (int i = 0; i < fished.size(); i++) {
      outcomes[members.get(i)] = fished.get(i);
    }
    for (Claim claim : claims) {
      balances[claim.unit] += claim.reportedShare * claim.allotted.balance(claim.fleet, fished);
    }
  }

  private void plan(int fleet) {
    double advised = Double.POSITIVE_INFINITY;
    List<Quota> quotas = new ArrayList<>();
    int first = 0;
    for (Part part : parts) {
      Conduct conduct = part.conduct.get(fleet);
      advised = Math.min(advised, conduct.effort().orElse(advised));
      if (conduct.quota().isPresent()) {
        int[] positions = IntStream.range(first, first + part.stocks.length).toArray();
        double reported = reportedShare(fleet, part);
        DoubleFunction<Quota> quota =
            amount ->
                new Quota(
                    positions,
                    model.spec().allocation().basis(),
                    conduct.units(),
                    part.share * amount / reported);
        if (IntStream.of(part.stocks)
            .anyMatch(stock -> exploitation(stock, fleet).catchability().in(year) > 0)) {
          quotas.add(quota.apply(conduct.quota().getAsDouble()));
        }
        claims.add(
            new Claim(part.unit, fleet, quota.apply(conduct.allotted().orElseThrow()), reported));
      }
      first += part.stocks.length;
    }
    double[] catchability =
        Numbers.tabulate(
            members.size(), i -> exploitation(members.get(i), fleet).catchability().in(year));
    double[] recentF =
        Numbers.tabulate(
            members.size(), i -> catchability[i] * history.recent(members.get(i)).effort()[fleet]);
    if (quotas.isEmpty()) {
      double effort = Double.isInfinite(advised) ? 1 : advised;
      for (int i = 0; i < recentF.length; i++) {
        effort = Math.min(effort, stocks.get(i).schedule().maxF(fleet) / recentF[i]);
      }
      for (int i = 0; i < recentF.length; i++) {
        stocks.get(i).givenF()[fleet] =
            stocks.get(i).schedule().isShutOut(fleet) ? 0 : effort * recentF[i];
      }
      return;
    }
    // A fleet that has been idle has no pattern of F, but a quota still sends it out.
    double[] pattern =
        Numbers.sum(recentF) > 0 || Double.isFinite(advised) ? recentF : catchability;
    if (Numbers.sum(pattern) > 0) {
      efforts.add(new Effort(fleet, pattern, advised, quotas));
    }
  }

  /** Quotas are kept by reported catch. Stocks that share one count by their recent catch. */
  private double reportedShare(int fleet, Part part) {
    double reported = 0;
    double actual = 0;
    for (int stock : part.stocks) {
      double weight = Math.max(history.recent(stock).catches()[fleet], Float.MIN_NORMAL);
      reported += weight;
      actual += weight / exploitation(stock, fleet).catchMultiplier().in(year);
    }
    return reported / actual;
  }

  private Stock.Exploitation exploitation(int stock, int fleet) {
    return model.stocks().get(stock).fleets().get(fleet);
  }
}
