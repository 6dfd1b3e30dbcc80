package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchSolver;
import org.shoalmse.om.internal.dynamics.Effort;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Quota;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.ModelSpec;

/**
 * Turns one year's quotas and effort limits into the efforts to solve for, on stocks that each
 * fleet fishes with one effort. As in Fcube (Ulrich et al. 2011), F is effort times catchability.
 */
final class EffortPlan {

  /**
   * Stocks that share quotas.
   *
   * @param share of their unit's quotas
   * @param rules by fleet
   */
  record Part(int unit, int[] stocks, double share, List<ImplementedRules> rules) {}

  /** A fleet's part of a TAC, as true catch, and the share of that catch that it reports. */
  private record FleetQuota(int unit, int fleet, Quota allotted, double reportedShare) {}

  private final History history;
  private final Model model;
  private final int year;
  private final List<Part> parts;
  private final List<Integer> members = new ArrayList<>();
  private final List<StockYear> stocks = new ArrayList<>();
  private final List<Effort> efforts = new ArrayList<>();
  private final List<FleetQuota> fleetQuotas = new ArrayList<>();

  EffortPlan(
      History history,
      int year,
      List<Part> parts,
      List<Population> populations,
      RegulatedSchedules schedules) {
    this.history = history;
    this.year = year;
    this.parts = parts;
    model = history.model();
    List<List<ImplementedRules>> together = parts.stream().map(Part::rules).toList();
    for (Part part : parts) {
      for (int stock : part.stocks) {
        members.add(stock);
        stocks.add(
            new StockYear(
                schedules.of(stock, year, part.rules, together),
                populations.get(stock),
                model.stocks().get(stock).recruitment(year),
                new double[model.fleets()]));
      }
    }
    for (int fleet = 0; fleet < model.fleets(); fleet++) {
      plan(fleet);
    }
  }

  SystemStep.Fishery fishery() {
    boolean discards = model.spec().mixedFishery() == ModelSpec.MixedFishery.DISCARD;
    return new SystemStep.Fishery(
        members,
        stocks,
        efforts,
        discards ? CatchSolver.Stop.LAST_QUOTA : CatchSolver.Stop.FIRST_QUOTA);
  }

  /** Adds the quota left uncaught to each unit's balance, given every stock's outcome. */
  void addUncaughtQuota(List<YearOutcome> outcomes, double[] balances) {
    List<YearOutcome> fished = members.stream().map(outcomes::get).toList();
    for (FleetQuota fleetQuota : fleetQuotas) {
      balances[fleetQuota.unit] +=
          fleetQuota.reportedShare * fleetQuota.allotted.balance(fleetQuota.fleet, fished);
    }
  }

  private void plan(int fleet) {
    double advised = Double.POSITIVE_INFINITY;
    List<Quota> quotas = new ArrayList<>();
    int first = 0;
    for (Part part : parts) {
      ImplementedRules rules = part.rules.get(fleet);
      advised = Math.min(advised, rules.effort().orElse(advised));
      if (rules.quota().isPresent()) {
        int[] positions = IntStream.range(first, first + part.stocks.length).toArray();
        double reported = reportedShare(fleet, part);
        DoubleFunction<Quota> quota =
            amount ->
                new Quota(
                    positions,
                    model.spec().allocation().basis(),
                    rules.units(),
                    part.share * amount / reported);
        if (IntStream.of(part.stocks)
            .anyMatch(stock -> exploitation(stock, fleet).catchability().in(year) > 0)) {
          quotas.add(quota.apply(rules.quota().getAsDouble()));
        }
        fleetQuotas.add(
            new FleetQuota(
                part.unit, fleet, quota.apply(rules.allotted().orElseThrow()), reported));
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
    // A fleet with no recent F still fishes if it has a quota.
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
