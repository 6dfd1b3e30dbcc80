package org.shoalmse.om.internal.model;

import java.util.Map;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.spec.Year;
import org.shoalmse.om.internal.spec.Yearly;

/** Stated shares, scaled to sum to 1. */
public final class Shares {
  private Shares() {}

  /** Shares by position, zero where none is stated. */
  public static double[] of(
      Year year, Origin origin, String among, Map<Integer, Yearly> stated, int count) {
    double[] values = new double[count];
    stated.forEach((position, share) -> values[position] = year.value(share));
    return of(year, origin, among, values);
  }

  static double[] of(Year year, Origin origin, String among, double[] values) {
    if (Numbers.sum(values) <= 0) {
      throw year.problem(
          origin,
          "gives all " + among + " a share of zero",
          "at least one share must be above zero");
    }
    return Numbers.shares(values);
  }
}
