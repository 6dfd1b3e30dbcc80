package org.shoalmse.assess.internal.age;

import java.util.Arrays;

/** Selectivity at age from unbounded parameters, with the prior that keeps them finite. */
public enum SelectivityForm {
  /** {@code a95 = oldestPeak·A·invlogit(p1)} and {@code a50 = a95 − exp(p2)}. */
  LOGISTIC(2) {
    @Override
    void logCurve(double[] p, double oldestPeak, double[] logValue, double[][] slope) {
      double share = invlogit(p[0]);
      double reach = oldestPeak * (logValue.length - 1);
      double steepness = LOG_19 / Math.exp(p[1]);
      for (int age = 0; age < logValue.length; age++) {
        double pastA95 = steepness * (age - reach * share);
        double odds = pastA95 + LOG_19;
        double small = Math.exp(-Math.abs(odds));
        double unselected = (odds > 0 ? small : 1) / (1 + small);
        logValue[age] = Math.min(odds, 0) - Math.log(1 + small);
        slope[0][age] = -unselected * steepness * reach * share * (1 - share);
        slope[1][age] = -unselected * pastA95;
      }
    }
  },

  /**
   * A half-normal rises to {@code full = oldestPeak·A·invlogit(p1)}, and is 0.5 when {@code
   * exp(p2)} younger. The top is flat over a hundredth of the remaining ages. Another half-normal
   * then falls to {@code invlogit(p3)} at age A.
   */
  DOME(3) {
    @Override
    void logCurve(double[] p, double oldestPeak, double[] logValue, double[][] slope) {
      int oldest = logValue.length - 1;
      double share = invlogit(p[0]);
      double full = oldestPeak * oldest * share;
      double fullSlope = full * (1 - share);
      double width = Math.exp(p[1]);
      double edge = full + PLATEAU * (oldest - full);
      double atOldest = invlogit(p[2]);
      for (int age = 0; age <= oldest; age++) {
        double rising = Math.min(0, age - full) / width;
        double falling = Math.max(0, age - edge) / (oldest - edge);
        logValue[age] = -LOG_2 * rising * rising + Math.log(atOldest) * falling * falling;
        slope[0][age] =
            fullSlope
                * (2 * LOG_2 * rising / width
                    + 2
                        * Math.log(atOldest)
                        * falling
                        * (falling - 1)
                        / (oldest - edge)
                        * (1 - PLATEAU));
        slope[1][age] = 2 * LOG_2 * rising * rising;
        slope[2][age] = (1 - atOldest) * falling * falling;
      }
    }
  };

  private static final double PLATEAU = 0.01;
  private static final double LOG_19 = Math.log(19);
  private static final double LOG_2 = Math.log(2);
  static final double PRIOR_VARIANCE = 9;
  private static final double DOME_PRIOR = 1.01;

  private final int parameters;

  SelectivityForm(int parameters) {
    this.parameters = parameters;
  }

  int parameters() {
    return parameters;
  }

  /** Fills the curve's logarithm before rescaling, and its derivative by parameter and age. */
  abstract void logCurve(double[] p, double oldestPeak, double[] logValue, double[][] slope);

  /** Fills selectivity, rescaled to a maximum of 1, and the derivatives of its logarithm. */
  void curve(double[] p, double oldestPeak, double[] selectivity, double[][] logSlope) {
    logCurve(p, oldestPeak, selectivity, logSlope);
    int peak = 0;
    for (int age = 1; age < selectivity.length; age++) {
      peak = selectivity[age] >= selectivity[peak] ? age : peak;
    }
    for (double[] slope : logSlope) {
      double atPeak = slope[peak];
      for (int age = 0; age < slope.length; age++) {
        slope[age] -= atPeak;
      }
    }
    double highest = selectivity[peak];
    for (int age = 0; age < selectivity.length; age++) {
      selectivity[age] = Math.exp(selectivity[age] - highest);
    }
  }

  /** The prior's value. Its derivatives are written to {@code bar}. */
  double prior(double[] p, double[] bar) {
    bar[0] = p[0] / PRIOR_VARIANCE;
    bar[1] = p[1] / PRIOR_VARIANCE;
    double value = (p[0] * p[0] + p[1] * p[1]) / (2 * PRIOR_VARIANCE);
    if (this == DOME) {
      double atOldest = invlogit(p[2]);
      value -= DOME_PRIOR * Math.log(atOldest * (1 - atOldest));
      bar[2] = -DOME_PRIOR * (1 - 2 * atOldest);
    }
    return value;
  }

  /** Parameters that reach the top at about one age, from half way at another. */
  double[] through(double fullAge, double halfAge, int oldest, double oldestPeak) {
    double share = Math.max(0.02, Math.min(0.9, fullAge / (oldestPeak * oldest)));
    return Arrays.copyOf(
        new double[] {Math.log(share / (1 - share)), Math.log(Math.max(0.5, fullAge - halfAge))},
        parameters);
  }

  static double invlogit(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
