package org.shoalmse.om.internal.spec;

import org.shoalmse.numerics.internal.Numbers;

/** The values that a quantity may take. NaN and the infinities are never among them. */
public record Bounds(double low, boolean lowIncluded, double high, boolean highIncluded) {
  public static final Bounds ANY = above(Double.NEGATIVE_INFINITY);
  public static final Bounds POSITIVE = above(0);
  public static final Bounds NOT_NEGATIVE = atLeast(0);
  public static final Bounds FRACTION = atLeast(0).atMost(1);
  public static final Bounds OPEN_FRACTION = above(0).below(1);
  public static final Bounds AUTOCORRELATION = above(-1).below(1);

  public static Bounds above(double low) {
    return new Bounds(low, false, Double.POSITIVE_INFINITY, false);
  }

  public static Bounds atLeast(double low) {
    return new Bounds(low, true, Double.POSITIVE_INFINITY, false);
  }

  public Bounds atMost(double most) {
    return new Bounds(low, lowIncluded, most, true);
  }

  public Bounds below(double limit) {
    return new Bounds(low, lowIncluded, limit, false);
  }

  public boolean contains(double value) {
    return (lowIncluded ? value >= low : value > low)
        && (highIncluded ? value <= high : value < high);
  }

  /** Words that follow "it must be". */
  public String describe() {
    String from = (lowIncluded ? "at least " : "above ") + Numbers.show(low);
    String to = (highIncluded ? "at most " : "below ") + Numbers.show(high);
    if (Double.isInfinite(low)) {
      return Double.isInfinite(high) ? "a finite number" : to;
    }
    return Double.isInfinite(high) ? from : from + " and " + to;
  }
}
