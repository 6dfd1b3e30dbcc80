package org.shoalmse.om.internal.curves;

/**
 * Two half-normal curves that meet at 1: {@code 0.05^(((x − full)/(full − x5))²)} below {@code
 * full}, and {@code atEnd^(((x − full)/(end − full))²)} above.
 *
 * @param atEnd the value at {@code end}; at 1 the curve stays flat above {@code full}
 */
public record Dome(double x5, double full, double end, double atEnd) {
  private static final double LOG_5_PERCENT = Math.log(0.05);

  public double at(double x) {
    if (x < full) {
      double distance = (x - full) / (full - x5);
      return Math.exp(LOG_5_PERCENT * distance * distance);
    }
    double distance = (x - full) / (end - full);
    return atEnd == 1 ? 1 : Math.pow(atEnd, distance * distance);
  }
}
