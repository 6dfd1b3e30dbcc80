package org.shoalmse.numerics.internal.roots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Roots and maxima in one variable, by Brent's methods (Brent 1973, Algorithms for Minimization
 * without Derivatives, chapters 4 and 5).
 */
public final class Search {
  private static final int MAX_EVALUATIONS = 500;

  /** Brackets are sought by doubling from {@code 2^-OCTAVES} of the upper bound. */
  private static final int OCTAVES = 10;

  private Search() {}

  /** The lowest level at which a function that starts above zero reaches it. */
  public static OptionalDouble firstRoot(
      DoubleUnaryOperator falling, double max, double relativeAccuracy) {
    if (!(falling.applyAsDouble(0) > 0)) {
      return OptionalDouble.empty();
    }
    double low = 0;
    for (int octave = OCTAVES / 2; octave >= 0; octave--) {
      double high = Math.scalb(max, -octave);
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
    return root(function, low, high, relativeAccuracy, 1e-16);
  }

  /** As {@link #root}, to a relative accuracy however small the root is. It must not be zero. */
  public static double nonZeroRoot(
      DoubleUnaryOperator function, double low, double high, double relativeAccuracy) {
    return root(function, low, high, relativeAccuracy, 1e-300);
  }

  private static double root(
      DoubleUnaryOperator function, double low, double high, double relative, double absolute) {
    return new BrentSolver(relative, absolute, 0)
        .solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
  }

  /**
   * The roots of several functions that are evaluated together, each between zero and its own upper
   * bound. Each value must depend on its own variable alone. The calls are as few as the hardest
   * root needs. A variable whose bound is zero stays there.
   */
  public static double[] roots(
      UnaryOperator<double[]> functions, double[] max, double relativeAccuracy) {
    List<Map<Double, Double>> known =
        Stream.<Map<Double, Double>>generate(HashMap::new).limit(max.length).toList();
    while (true) {
      // Brent's method retraces its known points and stops at the first new one, which reads as 0.
      double[] next =
          Numbers.tabulate(
              max.length,
              i ->
                  max[i] == 0
                      ? 0
                      : nonZeroRoot(
                          x -> known.get(i).getOrDefault(x, 0.0), 0, max[i], relativeAccuracy));
      if (IntStream.range(0, max.length).allMatch(i -> known.get(i).containsKey(next[i]))) {
        return next;
      }
      double[] values = functions.apply(next);
      for (int i = 0; i < max.length; i++) {
        known.get(i).putIfAbsent(next[i], values[i]);
      }
    }
  }

  /**
   * Where a function is greatest, from zero to a bound; zero if it is nowhere positive. It may be
   * flat over most of that range, so a coarse scan brackets the maximum first.
   */
  public static double peak(DoubleUnaryOperator gain, double max) {
    double top = 0;
    double topGain = 0;
    for (int octave = 2 * OCTAVES; octave >= 0; octave -= octave > OCTAVES ? OCTAVES / 2 : 1) {
      double level = Math.scalb(max, -octave);
      double value = gain.applyAsDouble(level);
      if (value > topGain) {
        top = level;
        topGain = value;
      }
    }
    return top == 0
        ? 0
        : peakBetween(
            gain, top / 2, Math.min(max, Math.max(2 * top, Math.scalb(max, -OCTAVES))), top);
  }

  public static double peakBetween(
      DoubleUnaryOperator gain, double low, double high, double start) {
    return new BrentOptimizer(1e-9, 1e-14)
        .optimize(
            new MaxEval(MAX_EVALUATIONS),
            GoalType.MAXIMIZE,
            new UnivariateObjectiveFunction(gain::applyAsDouble),
            new SearchInterval(low, high, start))
        .getPoint();
  }

  /** A peak's place is known to half the digits of its height; the root of its slope has more. */
  public static double sharpened(DoubleUnaryOperator gain, double peak, double max) {
    double step = 1e-3 * peak;
    if (!(step > 0) || peak + 3 * step > max) {
      return peak;
    }
    double[] near = Numbers.tabulate(5, i -> gain.applyAsDouble(peak + (i - 2) * step));
    double slope = (near[0] - 8 * near[1] + 8 * near[3] - near[4]) / 12;
    double move = -slope / (near[1] - 2 * near[2] + near[3]);
    // At a corner the slope has no root.
    return Math.abs(move) < 1e-2 ? peak + move * step : peak;
  }
}
