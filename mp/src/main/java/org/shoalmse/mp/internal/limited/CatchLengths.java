package org.shoalmse.mp.internal.limited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Samples;
import org.shoalmse.om.Series;

/** The length samples of the landings, by year and class. */
public record CatchLengths(int firstYear, double[][] counts, double classWidth) {

  public static CatchLengths of(FisheryData data) {
    List<Samples> samples = AgeData.ofLandings(data.lengths());
    Series years = data.removals();
    return new CatchLengths(
        years.firstYear(),
        AgeData.summed(samples, years.firstYear(), years.lastYear() - years.firstYear() + 1),
        samples.get(0).classWidth());
  }

  /**
   * Each year's mean of the classes' middles, over the classes whose middle is at least a length.
   */
  public Series meanFrom(double length) {
    double[] middles = Numbers.tabulate(counts[0].length, i -> (i + 0.5) * classWidth);
    double[] counted = Arrays.stream(middles).map(middle -> middle >= length ? 1 : 0).toArray();
    double[] weighted = Numbers.tabulate(middles.length, i -> middles[i] * counted[i]);
    return Series.of(
        firstYear,
        Arrays.stream(counts)
            .mapToDouble(year -> Numbers.dot(year, weighted) / Numbers.dot(year, counted))
            .toArray());
  }

  /**
   * The start of the first class with at least half the mode's count, pooled over the years up to
   * the last sample.
   */
  double firstCapture(int years) {
    double[] pooled = new double[counts[0].length];
    IntStream.iterate(counts.length - 1, year -> year >= 0, year -> year - 1)
        .dropWhile(year -> !(Numbers.sum(counts[year]) > 0))
        .limit(years)
        .filter(year -> Numbers.sum(counts[year]) > 0)
        .forEach(year -> Numbers.addScaled(pooled, 1, counts[year]));
    return classWidth
        * IntStream.range(0, pooled.length)
            .filter(i -> pooled[i] >= Numbers.max(pooled) / 2)
            .findFirst()
            .orElseThrow();
  }
}
