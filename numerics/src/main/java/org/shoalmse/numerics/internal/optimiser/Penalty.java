package org.shoalmse.numerics.internal.optimiser;

import java.util.Arrays;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Ties a yearly state that has been made a parameter to the model's equations: {@code λ·r +
 * r²/(2·s²)}, where r is the amount by which the year's equation is missed. Where the equation is
 * exact, the multipliers λ move until r is 0: the augmented Lagrangian method. Otherwise they are
 * 0.
 */
public final class Penalty {
  /** The SD while the search is still far from the optimum. */
  public static final double LOOSE = 0.2;

  double sd;
  private final double[] multipliers;
  private final double[] residuals;

  /** A loose penalty. */
  public Penalty(int years) {
    sd = LOOSE;
    multipliers = new double[years];
    residuals = new double[years];
  }

  /** The same penalty over more or fewer years. */
  public Penalty over(int years) {
    Penalty other = new Penalty(years);
    other.sd = sd;
    System.arraycopy(multipliers, 0, other.multipliers, 0, Math.min(years, multipliers.length));
    return other;
  }

  public double value(int year, double residual) {
    residuals[year] = residual;
    return residual * (multipliers[year] + residual / (2 * sd * sd));
  }

  /** The derivative of the year's last value with respect to its residual. */
  public double slope(int year) {
    return multipliers[year] + residuals[year] / (sd * sd);
  }

  /** Over the years that have one, at the last evaluation. */
  public double meanResidual() {
    return Arrays.stream(residuals).filter(residual -> residual != 0).average().orElse(0);
  }

  public void updateMultipliers() {
    Arrays.setAll(multipliers, this::slope);
  }

  /** {@code Σ r²/(2·s²)} at the last evaluation. */
  double misfit() {
    return Numbers.dot(residuals, residuals) / (2 * sd * sd);
  }
}
