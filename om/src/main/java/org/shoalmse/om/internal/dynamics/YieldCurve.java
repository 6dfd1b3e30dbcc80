package org.shoalmse.om.internal.dynamics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.shoalmse.om.internal.Numbers;

/**
 * A stock's equilibria along {@code F = fixed F + multiplier · relative F}, and the benchmarks on
 * it. A benchmark that no F up to the fleets' most can meet is empty.
 */
public final class YieldCurve {
  private static final int MOST_EVALUATIONS = 500;

  /** Brackets are sought by doubling from {@code 2^-OCTAVES} of the most F. */
  private static final int OCTAVES = 10;

  private final Schedule schedule;
  private final StockRecruit recruitment;
  private final double[] relativeF;
  private final double[] fixedF;
  private final Basis basis;
  private final Equilibrium unfished;
  private final double mostMultiplier;

  /** The curve on which yield is the catch of this basis by the fleets that have a relative F. */
  public YieldCurve(
      Schedule schedule,
      StockRecruit recruitment,
      double[] relativeF,
      double[] fixedF,
      Basis basis) {
    this.schedule = schedule;
    this.recruitment = recruitment;
    this.relativeF = relativeF;
    this.fixedF = fixedF;
    this.basis = basis;
    YearOutcome perRecruit = PerRecruit.unfished(schedule);
    unfished =
        new Equilibrium(
            0, perRecruit, recruitment.equilibriumRecruits(perRecruit.spawningBiomass()), 1, 0);
    double nearestLimit =
        Numbers.max(
            Numbers.tabulate(relativeF.length, fleet -> relativeF[fleet] / schedule.maxF(fleet)));
    mostMultiplier = nearestLimit > 0 ? 1 / nearestLimit : 1;
  }

  /** With no fishing at all, bycatch included. */
  public Equilibrium unfished() {
    return unfished;
  }

  public double mostMultiplier() {
    return mostMultiplier;
  }

  /** Each fleet's full F at a multiplier. */
  public double[] fullF(double multiplier) {
    double[] fullF = fixedF.clone();
    Numbers.addScaled(fullF, multiplier, relativeF);
    return fullF;
  }

  /** The multiplier whose equilibrium comes nearest to an apical F. */
  public double multiplierFor(double apicalF) {
    return firstRoot(x -> apicalF - at(x).apicalF(), 1e-13)
        .map(Equilibrium::multiplier)
        .orElseGet(() -> at(0).apicalF() >= apicalF ? 0 : mostMultiplier);
  }

  public Equilibrium at(double multiplier) {
    double[] fullF = fullF(multiplier);
    YearOutcome year = PerRecruit.at(schedule, Fishing.at(fullF));
    double landed = 0;
    for (int fleet = 0; fleet < fullF.length; fleet++) {
      landed += relativeF[fleet] > 0 ? year.caught(fleet, basis, Units.WEIGHT) : 0;
    }
    double spawning = year.spawningBiomass();
    return new Equilibrium(
        multiplier,
        year,
        recruitment.equilibriumRecruits(spawning),
        spawning / unfished.perRecruit().spawningBiomass(),
        landed);
  }

  /** The most yield; at the most F if yield is still rising there. */
  public Equilibrium msy() {
    return at(best(Equilibrium::totalYield));
  }

  /** The most yield per recruit; empty if it is still rising at the most F. */
  public Optional<Equilibrium> fmax() {
    Equilibrium best = at(best(Equilibrium::yieldPerRecruit));
    return best.multiplier() < mostMultiplier && best.yieldPerRecruit() > 0
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Where the slope of yield per recruit is a tenth of its slope at the origin. */
  public Optional<Equilibrium> f01() {
    double step = 1e-6 * mostMultiplier;
    double atOrigin =
        (4 * at(step).yieldPerRecruit() - at(2 * step).yieldPerRecruit()) / (2 * step);
    return firstRoot(
        x ->
            x < step
                ? 0.9 * atOrigin
                : (at(x + step).yieldPerRecruit() - at(x - step).yieldPerRecruit()) / (2 * step)
                    - 0.1 * atOrigin,
        1e-9);
  }

  public Optional<Equilibrium> atSpr(double spr) {
    return firstRoot(x -> at(x).spr() - spr, 1e-13);
  }

  public Optional<Equilibrium> atDepletion(double depletion) {
    return firstRoot(x -> at(x).spawningBiomass() - depletion * unfished.spawningBiomass(), 1e-13);
  }

  private Optional<Equilibrium> firstRoot(DoubleUnaryOperator falling, double relativeAccuracy) {
    if (!(falling.applyAsDouble(0) > 0)) {
      return Optional.empty();
    }
    double low = 0;
    for (int octave = OCTAVES / 2; octave >= 0; octave--) {
      double high = Math.scalb(mostMultiplier, -octave);
      if (falling.applyAsDouble(high) <= 0) {
        return Optional.of(
            at(
                new BrentSolver(relativeAccuracy, 1e-16, 0)
                    .solve(MOST_EVALUATIONS, falling::applyAsDouble, low, high)));
      }
      low = high;
    }
    return Optional.empty();
  }

  /** Yield is flat past the F that ends the stock, so a coarse scan finds the hill first. */
  private double best(ToDoubleFunction<Equilibrium> gain) {
    double top = 0;
    double topGain = 0;
    for (int octave = 2 * OCTAVES; octave >= 0; octave -= octave > OCTAVES ? OCTAVES / 2 : 1) {
      double multiplier = Math.scalb(mostMultiplier, -octave);
      double value = gain.applyAsDouble(at(multiplier));
      if (value > topGain) {
        top = multiplier;
        topGain = value;
      }
    }
    if (top == 0) {
      return 0;
    }
    double high = Math.min(mostMultiplier, Math.max(2 * top, Math.scalb(mostMultiplier, -OCTAVES)));
    return new BrentOptimizer(1e-9, 1e-14)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            GoalType.MAXIMIZE,
            new UnivariateObjectiveFunction(x -> gain.applyAsDouble(at(x))),
            new SearchInterval(top / 2, high, top))
        .getPoint();
  }
}
