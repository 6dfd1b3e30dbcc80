package org.shoalmse.numerics.internal;

import java.util.Arrays;

/** The years from one to another, both included. */
public record Years(int from, int to) {

  /** The part of a series that falls in these years. */
  public double[] of(double[] values, int firstYear) {
    return Arrays.copyOfRange(values, from - firstYear, to - firstYear + 1);
  }

  @Override
  public String toString() {
    return from == to ? String.valueOf(from) : from + "–" + to;
  }
}
