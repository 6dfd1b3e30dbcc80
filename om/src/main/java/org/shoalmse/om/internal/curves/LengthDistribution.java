package org.shoalmse.om.internal.curves;

import java.util.Arrays;
import java.util.List;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The lengths of the fish in one cell, as narrow classes.
 *
 * @param lengths the middle of each class
 * @param width of a class
 * @param numbers each class's share of the fish
 * @param weights in proportion to each class's share of their weight
 */
public record LengthDistribution(
    double[] lengths, double width, double[] numbers, double[] weights) {

  /** Classes a tenth of an SD wide, out to six SD, integrate a smooth curve to about 1e-6. */
  private static final double STEP = 0.1;

  private static final double[] SCORES = Numbers.tabulate(121, i -> (i - 60) * STEP);
  private static final double[] NORMAL =
      Numbers.shares(Numbers.tabulate(SCORES.length, i -> Math.exp(-SCORES[i] * SCORES[i] / 2)));

  /** The one class of a stock that has no lengths. */
  public static final LengthDistribution UNKNOWN =
      new LengthDistribution(new double[1], 0, new double[] {1}, new double[] {1});

  /** Normal distributions with one CV about these means, where weight goes as a power of length. */
  public static List<LengthDistribution> normal(double[] means, double cv, double weightExponent) {
    double[] relative = Numbers.tabulate(SCORES.length, i -> Math.max(0, 1 + cv * SCORES[i]));
    double[] weights =
        Numbers.tabulate(SCORES.length, i -> NORMAL[i] * Math.pow(relative[i], weightExponent));
    return Arrays.stream(means)
        .mapToObj(
            mean ->
                new LengthDistribution(
                    Numbers.scaled(relative, mean), mean * cv * STEP, NORMAL, weights))
        .toList();
  }

  /** The share of a class that lies from one length up to another. */
  public double shareBetween(int lengthClass, double from, double to) {
    double low = lengths[lengthClass] - width / 2;
    double high = lengths[lengthClass] + width / 2;
    if ((low >= from || from <= 0) && high < to) {
      return 1;
    }
    return width > 0
        ? Math.max(0, Math.min(high, to) - (from <= 0 ? low : Math.max(low, from))) / width
        : 0;
  }
}
