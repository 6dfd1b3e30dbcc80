package org.shoalmse.om.internal.curves;

/**
 * {@code L = Linf·(1 − exp(−K·(age − t0)))}, and zero before {@code t0}.
 *
 * @param linf the mean length that old fish approach
 * @param k per year
 * @param t0 the age at length zero, in years
 */
public record VonBertalanffy(double linf, double k, double t0) {

  public double length(double age) {
    return Math.max(0, linf * (1 - Math.exp(-k * (age - t0))));
  }

  /** The age at which mean length reaches a length below {@code linf}. */
  public double age(double length) {
    return t0 - Math.log(1 - length / linf) / k;
  }
}
