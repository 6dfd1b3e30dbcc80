package org.shoalmse.experiment.internal.loop;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.internal.Trace;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.LimitRate;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * A procedure's fits and limits, set beside the truth.
 *
 * <p>A limit for several stocks is compared with the sum of their true OFLs. Each of those stocks
 * is given the share of it that the stock had of their catch that year.
 */
final class Workings implements Trace {
  private final List<String> stocks;
  private final List<ProcedurePlan.ManagedUnit> units;
  private final Map<String, Limits> advised = new HashMap<>();
  private final Map<String, NavigableMap<Integer, double[]>> rows = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Integer, double[]>> fits = new LinkedHashMap<>();

  private final Map<String, Map<Integer, String>> reasons = new HashMap<>();

  Workings(List<String> stocks, List<ProcedurePlan.ManagedUnit> units) {
    this.stocks = stocks;
    this.units = units;
  }

  @Override
  public void fitted(String unit, int year, Fit fit) {
    put(fits, unit, year, fit == Fit.FAILED ? 0 : 1, fit == Fit.AT_LIMIT ? 1 : 0);
  }

  @Override
  public void explained(String unit, int year, Failure failure) {
    reasons.computeIfAbsent(unit, key -> new HashMap<>()).put(year, failure.message());
  }

  @Override
  public void advised(String unit, int year, Limits limits) {
    advised.put(unit, limits);
  }

  /** Records a year once it has been fished, given each stock's true OFL. */
  void close(int year, List<YearOutcome> outcomes, double[] trueOfls, StockRows truth) {
    Limits[] byStock = new Limits[stocks.size()];
    for (ProcedurePlan.ManagedUnit unit : units) {
      Limits pooled = advised.get(unit.name());
      double[] shares = shares(unit.stocks(), outcomes);
      for (int i = 0; i < shares.length; i++) {
        int stock = unit.stocks()[i];
        byStock[stock] =
            pooled == null
                ? null
                : new Limits(
                    pooled.yearsSinceAssessment(),
                    advised.getOrDefault(stocks.get(stock), pooled).depletion(),
                    shares[i] * pooled.ofl(),
                    shares[i] * pooled.abc(),
                    shares[i] * pooled.acl(),
                    pooled.sigma(),
                    advised.getOrDefault(stocks.get(stock), pooled).reach());
      }
    }
    for (int stock = 0; stock < byStock.length; stock++) {
      if (byStock[stock] != null) {
        add(
            stocks.get(stock),
            year,
            byStock[stock],
            truth.latest(stock, Quantity.SB_SB0),
            trueOfls[stock]);
      }
    }
    if (Arrays.stream(byStock).allMatch(Objects::nonNull)) {
      Limits whole =
          units.size() == 1
              ? Objects.requireNonNull(advised.get(units.get(0).name()))
              : total(List.of(byStock));
      add(
          Design.ALL_STOCKS,
          year,
          whole,
          truth.latest(stocks.size(), Quantity.SB_SB0),
          Numbers.sum(trueOfls));
    }
    advised.clear();
  }

  List<Block> fits(List<String> keys, int simulation) {
    return blocks(Sheet.FITS, fits, keys, simulation).stream()
        .map(block -> block.withReasons(reasons.getOrDefault(block.key("unit"), Map.of())))
        .toList();
  }

  List<Block> advice(List<String> keys, int simulation) {
    return blocks(Sheet.ADVICE, rows, keys, simulation);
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

  /** Separate estimates give no status of the complex. Its age and σ are those of the oldest. */
  private static Limits total(List<Limits> all) {
    Limits oldest = Collections.max(all, Comparator.comparingInt(Limits::yearsSinceAssessment));
    return new Limits(
        oldest.yearsSinceAssessment(),
        Double.NaN,
        all.stream().mapToDouble(Limits::ofl).sum(),
        all.stream().mapToDouble(Limits::abc).sum(),
        all.stream().mapToDouble(Limits::acl).sum(),
        oldest.sigma(),
        Limits.reachOfAll(all));
  }

  private void add(String stock, int year, Limits limits, double trueDepletion, double trueOfl) {
    put(
        rows,
        stock,
        year,
        limits.yearsSinceAssessment(),
        limits.depletion(),
        trueDepletion,
        limits.ofl(),
        limits.abc(),
        limits.acl(),
        trueOfl,
        limits.sigma(),
        limits.reach() == LimitRate.Reach.PASSED ? 1 : 0,
        limits.reach() == LimitRate.Reach.NOT_REACHED ? 1 : 0);
  }

  private static void put(
      Map<String, NavigableMap<Integer, double[]>> table, String name, int year, double... row) {
    table.computeIfAbsent(name, key -> new TreeMap<>()).put(year, row);
  }

  private static List<Block> blocks(
      Sheet sheet,
      Map<String, NavigableMap<Integer, double[]>> table,
      List<String> keys,
      int simulation) {
    return table.entrySet().stream()
        .map(
            entry ->
                Block.of(
                    sheet,
                    Blocks.keys(keys, entry.getKey()),
                    simulation,
                    entry.getValue().keySet().stream().mapToInt(Integer::intValue).toArray(),
                    entry.getValue().values().toArray(double[][]::new)))
        .toList();
  }
}
