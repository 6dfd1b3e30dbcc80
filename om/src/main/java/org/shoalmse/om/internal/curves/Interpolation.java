package org.shoalmse.om.internal.curves;

import java.util.Arrays;

/** Straight lines through points in rising order of x, and flat beyond the ends. */
public record Interpolation(double[] x, double[] y) {

  public double at(double where) {
    int found = Arrays.binarySearch(x, where);
    if (found >= 0) {
      return y[found];
    }
    int above = -found - 1;
    if (above == 0 || above == x.length) {
      return y[Math.max(0, above - 1)];
    }
    double along = (where - x[above - 1]) / (x[above] - x[above - 1]);
    return y[above - 1] + along * (y[above] - y[above - 1]);
  }
}
