package org.shoalmse.experiment.internal.loop;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.shoalmse.assess.Estimate;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.truth.Benchmarks;
import org.shoalmse.om.internal.truth.History;

/**
 * Some stocks' true state in the form of an estimate, with biomass off by a factor. Catches are of
 * all fleets, the directed ones at their recent relative F. Several stocks are all fished at one
 * apical F, and their rates and status are means weighted by unfished biomass.
 *
 * @param foreseen whether the year's true recruitment is known; otherwise it is the curve's
 */
record TrueEstimate(
    History history,
    TrueRates rates,
    int[] stocks,
    List<Population> populations,
    int year,
    boolean foreseen,
    double error)
    implements Estimate {
  private static final double MOST_F = 2;

  @Override
  public double depletion() {
    return error * weighted(i -> fish(i, 0).spawningBiomass() / benchmarks(i).sb0());
  }

  @Override
  public double catchAt(double f) {
    return catchAt(multipliers(f));
  }

  private double catchAt(double[] multipliers) {
    double total = 0;
    for (int i = 0; i < stocks.length; i++) {
      total += fish(i, multipliers[i]).caught(Basis.DEAD, Units.WEIGHT);
    }
    return error * total;
  }

  /** A stock that can give no yield has an F_MSY of zero. */
  @Override
  public double fMsy() {
    return weighted(i -> Double.isNaN(benchmarks(i).fMsy()) ? 0 : benchmarks(i).fMsy());
  }

  @Override
  public double fAtSpr(double spr) {
    return weighted(i -> rates.fAtSpr(benchmarks(i).curve(), spr));
  }

  @Override
  public Estimate after(double removals) {
    double[] most = multipliers(MOST_F);
    DoubleUnaryOperator excess = share -> catchAt(Numbers.scaled(most, share)) - removals;
    double share =
        excess.applyAsDouble(0) >= 0
            ? 0
            : excess.applyAsDouble(1) <= 0
                ? 1
                : new BrentSolver(1e-10, 1e-14, 0).solve(200, excess::applyAsDouble, 0, 1);
    return new TrueEstimate(
        history,
        rates,
        stocks,
        IntStream.range(0, stocks.length).mapToObj(i -> fish(i, share * most[i]).next()).toList(),
        year + 1,
        false,
        error);
  }

  private double[] multipliers(double f) {
    return Numbers.tabulate(stocks.length, i -> rates.multiplier(benchmarks(i).curve(), f));
  }

  /** A member's year at a multiplier on relative F. */
  YearOutcome fish(int member, double multiplier) {
    Stock stock = history.model().stocks().get(stocks[member]);
    return YearStep.run(
        stock.schedules().in(year),
        populations.get(member),
        Fishing.at(benchmarks(member).curve().fullF(multiplier)),
        foreseen ? stock.recruitment(year) : stock.curves().in(year)::recruits);
  }

  Benchmarks benchmarks(int member) {
    return history.benchmarks(stocks[member]).in(year);
  }

  private double weighted(IntToDoubleFunction value) {
    return stocks.length == 1
        ? value.applyAsDouble(0)
        : Numbers.dot(
            Numbers.shares(Numbers.tabulate(stocks.length, i -> benchmarks(i).b0())),
            Numbers.tabulate(stocks.length, value));
  }
}
