package org.shoalmse.om.internal.curves;

/** {@code a·L^b}: weight or fecundity at length L. */
public record PowerLaw(double a, double b) {
  public double at(double length) {
    return a * Math.pow(length, b);
  }
}
