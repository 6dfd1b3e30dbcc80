package org.shoalmse.om.internal.curves;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shoalmse.om.Growth;

/**
 * {@code L = Linf·(1 − exp(−K·(age − t0)))}, and zero before {@code t0} (von Bertalanffy 1938).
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

  public static VonBertalanffy of(Growth growth) {
    return new VonBertalanffy(growth.linf(), growth.k(), growth.t0());
  }

  /**
   * A curve near some mean lengths by age, from the regression of each on the last (Ford 1933;
   * Walford 1946). Age 0 and the plus group seldom lie on the curve, so they are left out where
   * there are others.
   *
   * @param offset the fraction of the year at which the lengths were taken
   */
  public static VonBertalanffy through(double[] lengths, double offset) {
    int first = lengths.length > 5 ? 1 : 0;
    int last = lengths.length - 1 - first;
    SimpleRegression line = new SimpleRegression();
    for (int age = first; age < last; age++) {
      line.addData(lengths[age], lengths[age + 1]);
    }
    // Lengths that rise in a straight line, or not at all, have no Linf of their own.
    double slope = line.getSlope() > 0.01 ? Math.min(line.getSlope(), 0.99) : 0.01;
    double span = Math.pow(slope, last - first);
    double linf =
        Math.max((lengths[last] - span * lengths[first]) / (1 - span), lengths[first] * (1 + 1e-9));
    double k = -Math.log(slope);
    return new VonBertalanffy(linf, k, first + offset + Math.log(1 - lengths[first] / linf) / k);
  }
}
