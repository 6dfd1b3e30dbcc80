package org.shoalmse.metrics.internal.stats;

import java.util.Arrays;
import java.util.BitSet;
import org.shoalmse.numerics.internal.Years;

/**
 * A variable by year in one simulation.
 *
 * @param undefined the years, counted from 0, whose values are the cautious rule's
 */
record YearSeries(double[] values, BitSet undefined) {
  /** What an undefined ratio of fishing counts as, at least, in a year with fishing. */
  private static final double OVERFISHING = 10;

  /** Takes over values of which more is better. An undefined one counts as 0. */
  static YearSeries orZero(double[] values) {
    BitSet undefined = new BitSet();
    for (int year = 0; year < values.length; year++) {
      if (!Double.isFinite(values[year])) {
        undefined.set(year);
        values[year] = 0;
      }
    }
    return new YearSeries(values, undefined);
  }

  /**
   * Takes over ratios of which less is better. An undefined one is as bad as any, unless its
   * numerator is 0.
   */
  static YearSeries orHigh(double[] ratios, double[] numerators) {
    YearSeries series = orZero(ratios);
    if (!series.undefined.isEmpty()) {
      double high = Math.max(OVERFISHING, Arrays.stream(ratios).max().orElseThrow());
      series.undefined.stream().forEach(year -> ratios[year] = numerators[year] == 0 ? 0 : high);
    }
    return series;
  }

  /** An amount that no year has, such as a TAC under effort control, stays missing. */
  static YearSeries ofAmounts(double[] amounts) {
    YearSeries series = orZero(amounts);
    if (series.undefined.cardinality() == amounts.length) {
      Arrays.fill(amounts, Double.NaN);
    }
    return series;
  }

  YearSeries in(Years years, int firstYear) {
    return new YearSeries(
        years.of(values, firstYear),
        undefined.get(years.from() - firstYear, years.to() - firstYear + 1));
  }
}
