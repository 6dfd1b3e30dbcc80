package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.shoalmse.om.internal.Numbers;

/**
 * Ties fitted catch to observed catch when each year's F is a parameter: {@code λ·r + r²/(2·s²)},
 * where r is the log of their ratio. Under Baranov's equation λ is 0 and s ends as the SD of log
 * catch. Under Pope's, the multipliers λ move until r is 0: the augmented Lagrangian method
 * (Nocedal and Wright 2006, section 17.3).
 */
final class CatchPenalty {
  double logSd;
  private final double[] multipliers;
  private final double[] residuals;

  CatchPenalty(int years, double logSd) {
    this.logSd = logSd;
    multipliers = new double[years];
    residuals = new double[years];
  }

  /** The same penalty over more or fewer years. */
  CatchPenalty over(int years) {
    CatchPenalty other = new CatchPenalty(years, logSd);
    System.arraycopy(multipliers, 0, other.multipliers, 0, Math.min(years, multipliers.length));
    return other;
  }

  double value(int year, double residual) {
    residuals[year] = residual;
    return residual * (multipliers[year] + residual / (2 * logSd * logSd));
  }

  /** The derivative of the year's last value with respect to its residual. */
  double slope(int year) {
    return multipliers[year] + residuals[year] / (logSd * logSd);
  }

  /** {@code Σ r²/(2·s²)} at the last evaluation. */
  double misfit() {
    return Numbers.dot(residuals, residuals) / (2 * logSd * logSd);
  }

  /** The mean log of fitted over observed catch, in the years that have a catch. */
  double meanResidual() {
    return Arrays.stream(residuals).filter(residual -> residual != 0).average().orElse(0);
  }

  void updateMultipliers() {
    Arrays.setAll(multipliers, this::slope);
  }
}
