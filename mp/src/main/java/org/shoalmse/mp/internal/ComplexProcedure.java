package org.shoalmse.mp.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.NoAdviceException;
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
  private final BiFunction<String, Trace, ManagementProcedure> forStock;
  private final Trace trace;
  private final Map<String, Trace.Limits> limits = new HashMap<>();
  private final Map<String, ManagementProcedure> procedures = new HashMap<>();

  /** Takes a source of procedures, by stock's name and where they show their workings. */
  public ComplexProcedure(
      Rule rule, BiFunction<String, Trace, ManagementProcedure> forStock, Trace trace) {
    this.rule = rule;
    this.forStock = forStock;
    this.trace = trace;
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
    limits.clear();
    for (int i = 0; i < recent.length; i++) {
      FisheryData stock = stocks.get(i);
      if (rule instanceof Rule.Indicator indicator && !indicator.stock.equals(stock.unit())) {
        continue;
      }
      shares.put(stock.unit(), recent[i]);
      tacShares.put(stock.unit(), counted[i]);
      tacs.put(
          stock.unit(),
          NoAdviceException.unlessNull(
                  procedures
                      .computeIfAbsent(stock.unit(), name -> forStock.apply(name, new Listener()))
                      .advise(
                          new MemberData(
                              stock,
                              counted[i] * data.lastTac(),
                              recent[i] * data.expectedRemovals())),
                  "it gave no advice for " + stock.unit())
              .tac()
              .orElseThrow(
                  () ->
                      new NoAdviceException(
                          "its advice for " + stock.unit() + " has no TAC to combine")));
    }
    if (limits.keySet().equals(shares.keySet())) {
      Trace.Limits oldest =
          Collections.max(
              shares.keySet().stream().map(this::limitsOf).toList(),
              Comparator.comparingInt(Trace.Limits::yearsSinceAssessment));
      trace.advised(
          data.unit(),
          data.year(),
          new Trace.Limits(
              oldest.yearsSinceAssessment(),
              stocks.size() == 1 ? oldest.depletion() : Double.NaN,
              combined(shares, stock -> limitsOf(stock).ofl()),
              combined(shares, stock -> limitsOf(stock).abc()),
              combined(shares, stock -> limitsOf(stock).acl()),
              oldest.sigma(),
              Trace.Limits.reachOfAll(limits.values())));
    }
    return Advice.tac(combined(tacShares, stock -> requireNonNull(tacs.get(stock))));
  }

  private Trace.Limits limitsOf(String stock) {
    return requireNonNull(limits.get(stock));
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

  /** Keeps the stocks' limits as it passes them on, so that the unit's can be shown too. */
  private final class Listener implements Trace {
    @Override
    public void fitted(String unit, int year, Fit fit) {
      trace.fitted(unit, year, fit);
    }

    @Override
    public void explained(String unit, int year, Failure failure) {
      trace.explained(unit, year, failure);
    }

    @Override
    public void advised(String unit, int year, Limits advised) {
      limits.put(unit, advised);
      trace.advised(unit, year, advised);
    }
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
