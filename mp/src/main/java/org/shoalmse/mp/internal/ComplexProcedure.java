package org.shoalmse.mp.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.Numbers;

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
  private final Function<String, ManagementProcedure> forStock;
  private final Map<String, ManagementProcedure> procedures = new HashMap<>();

  /** Takes a source of procedures by stock's name. */
  public ComplexProcedure(Rule rule, Function<String, ManagementProcedure> forStock) {
    this.rule = rule;
    this.forStock = forStock;
  }

  @Override
  public Advice advise(FisheryData data) {
    List<FisheryData> stocks = data.stocks();
    double[] shares = recentShares(stocks);
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      FisheryData stock = stocks.get(i);
      if (rule instanceof Rule.Indicator indicator && !indicator.stock.equals(stock.unit())) {
        continue;
      }
      double tac =
          procedures
              .computeIfAbsent(stock.unit(), forStock)
              .advise(stock)
              .tac()
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "its advice for " + stock.unit() + " has no TAC to combine"));
      sum += tac;
      least = shares[i] > 0 ? Math.min(least, tac / shares[i]) : least;
    }
    if (!(rule instanceof Rule.Sum) && Double.isInfinite(least)) {
      throw new IllegalStateException(
          "the stocks that set the limit have no reported catch, so their share of it is unknown");
    }
    return Advice.tac(rule instanceof Rule.Sum ? sum : least);
  }

  private static double[] recentShares(List<FisheryData> stocks) {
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
    return Numbers.shares(totals);
  }
}
