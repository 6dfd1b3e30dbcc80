package org.shoalmse.om.internal;

import org.shoalmse.numerics.internal.Numbers;

/** Checks the numbers that a program gives to the API. NaN and the infinities never pass. */
public final class Arguments {
  private Arguments() {}

  /**
   * The value, if it is valid.
   *
   * @param range words that follow "it must be"
   */
  public static double require(String name, double value, boolean valid, String range) {
    if (!valid || !Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " is " + value + "; it must be " + range);
    }
    return value;
  }

  /** From {@code least} to {@code most}, with both ends. */
  public static double within(String name, double value, double least, double most) {
    return require(
        name,
        value,
        value >= least && value <= most,
        "from " + Numbers.show(least) + " to " + Numbers.show(most));
  }

  public static double positiveUpTo(String name, double value, double most) {
    return require(
        name, value, value > 0 && value <= most, "above 0 and at most " + Numbers.show(most));
  }

  public static double notNegative(String name, double value) {
    return require(name, value, value >= 0, "finite and at least 0");
  }
}
