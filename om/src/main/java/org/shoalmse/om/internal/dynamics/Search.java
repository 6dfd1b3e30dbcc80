package org.shoalmse.om.internal.dynamics;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.shoalmse.om.internal.Numbers;

/** Searches along a level of fishing, from zero to some most. */
public final class Search {
  private static final int MOST_EVALUATIONS = 500;

  /** Brackets are sought by doubling from {@code 2^-OCTAVES} of the most. */
  private static final int OCTAVES = 10;

  private Search() {}

  /** The lowest level at which a function that starts above zero reaches it. */
  public static OptionalDouble firstRoot(
      DoubleUnaryOperator falling, double most, double relativeAccuracy) {
    if (!(falling.applyAsDouble(0) > 0)) {
      return OptionalDouble.empty();
    }
    double low = 0;
    for (int octave = OCTAVES / 2; octave >= 0; octave--) {
      double high = Math.scalb(most, -octave);
      if (falling.applyAsDouble(high) <= 0) {
        return OptionalDouble.of(root(falling, low, high, relativeAccuracy));
      }
      low = high;
    }
    return OptionalDouble.empty();
  }

  /** The root between two levels at which the function has opposite signs. */
  public static double root(
      DoubleUnaryOperator function, double low, double high, double relativeAccuracy) {
    return new BrentSolver(relativeAccuracy, 1e-16, 0)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
  }

  /** Yield is flat past the F that ends the stock, so a coarse scan finds the hill first. */
  public static double peak(DoubleUnaryOperator gain, double most) {
    double top = 0;
    double topGain = 0;
    for (int octave = 2 * OCTAVES; octave >= 0; octave -= octave > OCTAVES ? OCTAVES / 2 : 1) {
      double level = Math.scalb(most, -octave);
      double value = gain.applyAsDouble(level);
      if (value > topGain) {
        top = level;
        topGain = value;
      }
    }
    return top == 0
        ? 0
        : peakBetween(
            gain, top / 2, Math.min(most, Math.max(2 * top, Math.scalb(most, -OCTAVES))), top);
  }

  public static double peakBetween(
      DoubleUnaryOperator gain, double low, double high, double start) {
    return new BrentOptimizer(1e-9, 1e-14)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            GoalType.MAXIMIZE,
            new UnivariateObjectiveFunction(gain::applyAsDouble),
            new SearchInterval(low, high, start))
        .getPoint();
  }

  /** A peak's place is known to half the digits of its height; the root of its slope has more. */
  public static double sharpened(DoubleUnaryOperator gain, double peak, double most) {
    double step = 1e-3 * peak;
    if (!(step > 0) || peak + 3 * step > most) {
      return peak;
    }
    double[] near = Numbers.tabulate(5, i -> gain.applyAsDouble(peak + (i - 2) * step));
    double slope = (near[0] - 8 * near[1] + 8 * near[3] - near[4]) / 12;
    double move = -slope / (near[1] - 2 * near[2] + near[3]);
    // At a corner, such as a hockey stick's, the slope has no root.
    return Math.abs(move) < 1e-2 ? peak + move * step : peak;
  }
}
