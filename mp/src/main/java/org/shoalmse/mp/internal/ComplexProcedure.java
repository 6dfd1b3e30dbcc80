package org.shoalmse.mp.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.NoAdviceException;

/** One TAC for a unit of several stocks, from a procedure that is run on each stock's own data. */
public final class ComplexProcedure implements ManagementProcedure {
  /** Shares of the catch come from this many of the latest years that had one. */
  private static final int SHARE_YEARS = 5;

  /** How the stocks' TACs become one. */
  public sealed interface Rule {
    /** Their sum. */
    record Sum() implements Rule {}

    /**
     * The total at which the first stock would reach its own TAC, at recent shares of the catch.
     */
    record Weakest() implements Rule {}

    /** The total at which one stock would reach its own TAC. The others are not assessed. */
    record Indicator(String stock) implements Rule {}
  }

  private final Rule rule;
  private final ManagementProcedure forStock;

  /** Takes a source of procedures, by stock's name. */
  public ComplexProcedure(Rule rule, Function<String, ManagementProcedure> source) {
    this.rule = rule;
    forStock = new PerUnit(source);
  }

  @Override
  public Advice advise(FisheryData data) {
    List<FisheryData> stocks = data.stocks();
    double[] removals = recentRemovals(stocks);
    double[] recent = Numbers.shares(removals);
    double[] counted =
        Numbers.shares(Numbers.tabulate(removals.length, i -> stocks.get(i).tacFor(removals[i])));
    Map<String, Double> shares = new LinkedHashMap<>();
    Map<String, Double> tacShares = new LinkedHashMap<>();
    Map<String, Double> tacs = new HashMap<>();

    for (int i = 0; i < recent.length; i++) {
      FisheryData stock = stocks.get(i);
      if (rule instanceof Rule.Indicator indicator && !indicator.stock.equals(stock.unit())) {
        continue;
      }
      shares.put(stock.unit(), recent[i]);
      tacShares.put(stock.unit(), counted[i]);
      LoopData.Quota quota =
          new LoopData.Quota(counted[i] * data.lastTac(), recent[i] * data.expectedRemovals());
      tacs.put(
          stock.unit(),
          NoAdviceException.unlessNull(
                  forStock.advise(LoopData.of(stock).with(quota)),
                  "it gave no advice for " + stock.unit())
              .tac()
              .orElseThrow(
                  () ->
                      new NoAdviceException(
                          "its advice for " + stock.unit() + " has no TAC to combine")));
    }
    logLimits(LoopData.of(data), shares, stocks.size());
    return Advice.tac(combined(tacShares, stock -> requireNonNull(tacs.get(stock))));
  }

  /** The unit has limits only in a year in which all the stocks that set its TAC have. */
  private void logLimits(LoopData unit, Map<String, Double> shares, int stocks) {
    AdviceLog log = unit.log();
    List<CatchLimits> all =
        shares.keySet().stream().flatMap(stock -> log.limitsOf(stock).stream()).toList();
    if (all.size() < shares.size()) {
      shares.keySet().forEach(log::withdraw);
      return;
    }
    log.advised(
        unit.unit(),
        CatchLimits.combined(
            all,
            stocks == 1 ? all.get(0).depletion() : Double.NaN,
            amount ->
                combined(
                    shares, stock -> amount.applyAsDouble(log.limitsOf(stock).orElseThrow()))));
  }

  private double combined(Map<String, Double> shares, ToDoubleFunction<String> amount) {
    if (rule instanceof Rule.Sum) {
      return shares.keySet().stream().mapToDouble(amount).sum();
    }
    return shares.entrySet().stream()
        .filter(share -> share.getValue() > 0)
        .mapToDouble(share -> amount.applyAsDouble(share.getKey()) / share.getValue())
        .min()
        .orElseThrow(
            () ->
                new NoAdviceException(
                    "the stocks that set the limit have no reported catch, so their share of it is"
                        + " unknown"));
  }

  private static double[] recentRemovals(List<FisheryData> stocks) {
    List<Series> catches = stocks.stream().map(FisheryData::removals).toList();
    double[] totals = new double[stocks.size()];
    int found = 0;
    for (int year = catches.get(0).lastYear();
        year >= catches.get(0).firstYear() && found < SHARE_YEARS;
        year--) {
      int in = year;
      double[] taken = catches.stream().mapToDouble(series -> series.in(in)).toArray();
      Numbers.addScaled(totals, 1, taken);
      found += Numbers.sum(taken) > 0 ? 1 : 0;
    }
    return Numbers.scaled(totals, 1.0 / Math.max(1, found));
  }
}
