package org.shoalmse.experiment.internal.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.shoalmse.assess.internal.model.FitOutcome;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.internal.AdviceLog;
import org.shoalmse.mp.internal.CatchLimits;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.LimitRate;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * A procedure's fits, its limits beside the truth, and the values that it records.
 *
 * <p>A limit for several stocks is compared with the sum of their true OFLs. Each of those stocks
 * is given the share of it that the stock had of their catch that year.
 */
final class AdviceTables implements AdviceLog {
  private final List<String> stocks;
  private final ProcedurePlan plan;
  private final Map<String, CatchLimits> advised = new HashMap<>();
  private final Map<List<String>, NavigableMap<Integer, double[]>> limits = new LinkedHashMap<>();
  private final Map<List<String>, NavigableMap<Integer, double[]>> values = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Integer, FitOutcome>> fits = new LinkedHashMap<>();

  AdviceTables(List<String> stocks, ProcedurePlan plan) {
    this.stocks = stocks;
    this.plan = plan;
  }

  @Override
  public void fitted(String unit, int year, FitOutcome outcome) {
    fits.computeIfAbsent(unit, key -> new TreeMap<>()).merge(year, outcome, FitOutcome::replacedBy);
  }

  @Override
  public void advised(String unit, CatchLimits set) {
    advised.put(unit, set);
  }

  @Override
  public void recorded(String unit, int year, String name, double value) {
    put(values, List.of(unit, name), year, value);
  }

  @Override
  public Optional<CatchLimits> limitsOf(String unit) {
    return Optional.ofNullable(advised.get(unit));
  }

  @Override
  public void withdraw(String unit) {
    advised.remove(unit);
  }

  /** Each stock's true OFL in the coming year; NaN for one that has no limits to judge. */
  double[] trueOfls(TrueState truth) {
    double[] ofls = Numbers.filled(stocks.size(), Double.NaN);
    for (ProcedurePlan.ManagedUnit unit : plan.grouping().units()) {
      for (int stock : unit.stocks()) {
        Optional<LimitRule> ofUnit =
            limitsOf(unit.name())
                .map(set -> plan.limits().isEmpty() ? set.limit() : plan.limits().get(stock));
        limitsOf(stocks.get(stock))
            .map(CatchLimits::limit)
            .or(() -> ofUnit)
            .ifPresent(limit -> ofls[stock] = truth.ofl(stock, limit));
      }
    }
    return ofls;
  }

  /** Records a year once it has been fished, given each stock's true OFL. */
  void close(int year, List<YearOutcome> outcomes, double[] trueOfls, StockRows truth) {
    List<ProcedurePlan.ManagedUnit> units = plan.grouping().units();
    Map<Integer, CatchLimits> byStock = new TreeMap<>();
    for (ProcedurePlan.ManagedUnit unit : units) {
      CatchLimits pooled = advised.get(unit.name());
      double[] shares = shares(unit.stocks(), outcomes);
      for (int i = 0; i < shares.length; i++) {
        int stock = unit.stocks()[i];
        CatchLimits own = advised.getOrDefault(stocks.get(stock), pooled);
        if (own != null) {
          byStock.put(stock, pooled == null ? own : pooled.share(shares[i], own));
        }
      }
    }
    byStock.forEach(
        (stock, own) ->
            add(
                stocks.get(stock),
                year,
                own,
                truth.latest(stock, Quantity.SB_SB0),
                trueOfls[stock]));
    if (byStock.size() == stocks.size()) {
      add(
          Design.ALL_STOCKS,
          year,
          limitsOf(units.get(0).name())
              .filter(only -> units.size() == 1)
              .orElseGet(() -> total(List.copyOf(byStock.values()))),
          truth.latest(stocks.size(), Quantity.SB_SB0),
          Numbers.sum(trueOfls));
    }
    advised.clear();
  }

  List<Block> fits(List<String> keys, int simulation) {
    List<Block> blocks = new ArrayList<>();
    fits.forEach(
        (unit, byYear) -> {
          NavigableMap<Integer, double[]> rows = new TreeMap<>();
          Map<Integer, String> reasons = new HashMap<>();
          byYear.forEach(
              (year, fit) -> {
                rows.put(year, new double[] {fit.converged() ? 1 : 0, fit.atLimit() ? 1 : 0});
                fit.failure().ifPresent(failure -> reasons.put(year, failure.message()));
              });
          blocks.add(
              block(Sheet.FITS, Blocks.keys(keys, unit), simulation, rows).withReasons(reasons));
        });
    return blocks;
  }

  List<Block> advice(List<String> keys, int simulation) {
    return blocks(Sheet.ADVICE, limits, keys, simulation);
  }

  List<Block> recorded(List<String> keys, int simulation) {
    return blocks(Sheet.RECORDED, values, keys, simulation);
  }

  /** In a year without catch, by vulnerable biomass. */
  private static double[] shares(int[] members, List<YearOutcome> outcomes) {
    if (members.length == 1) {
      return new double[] {1};
    }
    double[] caught =
        Numbers.tabulate(
            members.length, i -> outcomes.get(members[i]).caught(Basis.DEAD, Units.WEIGHT));
    return Numbers.shares(
        Numbers.sum(caught) > 0
            ? caught
            : Numbers.tabulate(members.length, i -> outcomes.get(members[i]).vulnerableBiomass()));
  }

  /** Separate estimates give no status of the complex. */
  private static CatchLimits total(List<CatchLimits> all) {
    return CatchLimits.combined(all, Double.NaN, amount -> all.stream().mapToDouble(amount).sum());
  }

  private void add(String stock, int year, CatchLimits set, double trueDepletion, double trueOfl) {
    put(
        limits,
        List.of(stock),
        year,
        set.yearsSinceAssessment(),
        set.depletion(),
        trueDepletion,
        set.ofl(),
        set.abc(),
        set.acl(),
        trueOfl,
        set.sigma(),
        set.reach() == LimitRate.Reach.PASSED ? 1 : 0,
        set.reach() == LimitRate.Reach.NOT_REACHED ? 1 : 0);
  }

  private static void put(
      Map<List<String>, NavigableMap<Integer, double[]>> table,
      List<String> names,
      int year,
      double... row) {
    table.computeIfAbsent(names, key -> new TreeMap<>()).put(year, row);
  }

  private static List<Block> blocks(
      Sheet sheet,
      Map<List<String>, NavigableMap<Integer, double[]>> table,
      List<String> keys,
      int simulation) {
    return table.entrySet().stream()
        .map(
            entry ->
                block(
                    sheet,
                    Blocks.keys(keys, entry.getKey().toArray(String[]::new)),
                    simulation,
                    entry.getValue()))
        .toList();
  }

  private static Block block(
      Sheet sheet, List<String> keys, int simulation, NavigableMap<Integer, double[]> rows) {
    return Block.of(
        sheet,
        keys,
        simulation,
        rows.keySet().stream().mapToInt(Integer::intValue).toArray(),
        rows.values().toArray(double[][]::new));
  }
}
