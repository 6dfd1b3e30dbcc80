package org.shoalmse.forecast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.CellCurve;
import org.shoalmse.om.internal.model.GearCurves;
import org.shoalmse.om.internal.model.Sizes;

/**
 * A fleet's retention as a logistic curve in length, and its discard mortality for large fish. They
 * are read off the curves, so they serve tables and formulas alike.
 *
 * @param inflection NaN for a stock that has no lengths
 * @param slope the logistic's scale, as Stock Synthesis has it; 0 is a knife edge
 * @param peak the length past which retention may fall again
 */
public record RetentionShape(
    double inflection, double slope, double asymptote, double peak, double discardMortality) {
  private static final int MAX_POINTS = 400;
  private static final double REACH = 1.4;

  /** The lengths at which to read a stock's curves: its own classes, if all its ages share them. */
  public static double[] lengths(Sizes sizes) {
    double[] own =
        sizes.lengths().get(0).stream()
            .flatMapToDouble(fish -> Arrays.stream(fish.lengths()))
            .sorted()
            .distinct()
            .toArray();
    return (own.length <= MAX_POINTS && own.length > sizes.ages() / 2)
            || Double.isNaN(sizes.largestLinf())
        ? own
        : Numbers.tabulate(MAX_POINTS, i -> (i + 0.5) / MAX_POINTS * REACH * sizes.largestLinf());
  }

  /** A curve at some lengths, each read at the age of a group whose mean length is nearest. */
  public static double[] along(CellCurve curve, Sizes sizes, int group, double[] lengths) {
    double[] means = sizes.meanLength()[0];
    return Numbers.tabulate(
        lengths.length,
        i -> {
          int nearest = (group + 1) * sizes.ages() - 1;
          for (int cell = group * sizes.ages(); cell < (group + 1) * sizes.ages(); cell++) {
            nearest =
                Math.abs(means[cell] - lengths[i]) < Math.abs(means[nearest] - lengths[i])
                    ? cell
                    : nearest;
          }
          return curve.at(0, nearest, lengths[i]);
        });
  }

  public static RetentionShape of(GearCurves gear, int group) {
    Sizes sizes = gear.sizes();
    if (Double.isNaN(sizes.largestLinf())) {
      int first = group * sizes.ages();
      double most =
          Numbers.max(
              Numbers.tabulate(
                  sizes.ages(), age -> gear.retention().numbers().at(0, first + age, 0)));
      // Where all of an age are kept, its discard mortality means nothing.
      int oldest =
          IntStream.range(first, first + sizes.ages())
              .filter(cell -> gear.retention().numbers().at(0, cell, 0) < 1)
              .max()
              .orElse(first);
      return new RetentionShape(
          Double.NaN, 0, most, 0, gear.discardMortality().numbers().at(0, oldest, 0));
    }
    double[] lengths = lengths(sizes);
    double[] kept = along(gear.retention().numbers(), sizes, group, lengths);
    double dying =
        along(gear.discardMortality().numbers(), sizes, group, lengths)[lengths.length - 1];
    double most = Numbers.max(kept);
    int top = IntStream.range(0, kept.length).filter(i -> kept[i] == most).max().orElseThrow();
    SimpleRegression logit = new SimpleRegression();
    for (int i = 0; i < top; i++) {
      if (kept[i] > 1e-9 * most && kept[i] < 0.9 * most) {
        logit.addData(lengths[i], Math.log(kept[i] / (most - kept[i])));
      }
    }
    double fitted = -logit.getIntercept() / logit.getSlope();
    if (logit.getSlope() > 0 && fitted > gear.minimumSize()) {
      return new RetentionShape(fitted, 1 / logit.getSlope(), most, lengths[top], dying);
    }
    int half =
        IntStream.rangeClosed(0, top).filter(i -> kept[i] >= most / 2).findFirst().orElseThrow();
    return new RetentionShape(
        Math.max(gear.minimumSize(), half == 0 ? 0 : (lengths[half - 1] + lengths[half]) / 2),
        0,
        most,
        lengths[top],
        dying);
  }
}
