package org.shoalmse.om.internal.curves;

/** The logistic curve that is 0.5 at {@code x50} and 0.95 at {@code x95}. */
public record Logistic(double x50, double x95) {
  private static final double LOG_19 = Math.log(19);

  public double at(double x) {
    return 1 / (1 + Math.exp(-LOG_19 * (x - x50) / (x95 - x50)));
  }
}
