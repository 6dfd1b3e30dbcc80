package org.shoalmse.mp.internal.limited;

import java.util.stream.IntStream;
import org.shoalmse.om.Series;

/**
 * The rules count calendar years back from a series' latest value, and pass over those with none.
 */
final class RecentYears {
  private RecentYears() {}

  /** The year of the latest value; the last year, if there is none. */
  static int latest(Series series) {
    return IntStream.rangeClosed(series.firstYear(), series.lastYear())
        .filter(year -> !Double.isNaN(series.in(year)))
        .max()
        .orElse(series.lastYear());
  }

  static double mean(Series series, int years) {
    int latest = latest(series);
    return series.mean(latest - years + 1, latest);
  }
}
