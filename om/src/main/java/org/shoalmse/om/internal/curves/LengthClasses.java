package org.shoalmse.om.internal.curves;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The classes in which a tabulated stock's lengths are counted. The first and the last are open.
 *
 * @param middles in rising order
 * @param weight of a fish in each class, by group
 */
public record LengthClasses(double[] lowerEdges, double[] middles, double[][] weight) {
  /** Past this many SD a class holds less than 1e-15 of an age. */
  private static final double REACH = 8;

  /** One cell's row of the age-length key, for normal lengths. */
  public LengthDistribution normal(int group, double mean, double sd) {
    int first = classOf(mean - REACH * sd);
    int end = classOf(mean + REACH * sd) + 1;
    double[] numbers = new double[end - first];
    double below = 0;
    for (int i = first; i < end; i++) {
      double upTo =
          i == end - 1 ? 1 : Erf.erfc((mean - lowerEdges[i + 1]) / (sd * Math.sqrt(2))) / 2;
      numbers[i - first] = Math.max(0, upTo - below);
      below = upTo;
    }
    int typical = classOf(mean);
    return new LengthDistribution(
        Arrays.copyOfRange(middles, first, end),
        2 * (middles[typical] - lowerEdges[typical]),
        numbers,
        Numbers.tabulate(numbers.length, i -> numbers[i] * weight[group][first + i]));
  }

  private int classOf(double length) {
    int found = Arrays.binarySearch(lowerEdges, length);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
