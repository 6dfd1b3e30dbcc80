package org.shoalmse.importers.internal.ss3;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.read.Release;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;

/**
 * The catch limits that a run reports.
 *
 * @param firstYear of the forecast, for which a run that ends part way through it has no limit
 * @param foreCatch by year
 * @param oflCatch by year
 * @param oflOfLastSeason whether {@code OFLCatch} is of the last season alone
 */
public record ReportedCatches(
    int firstYear,
    NavigableMap<Integer, Double> foreCatch,
    NavigableMap<Integer, Double> oflCatch,
    boolean oflOfLastSeason) {

  /** The years up to the last that has a limit. */
  public int years() {
    return Stream.of(foreCatch, oflCatch)
        .filter(limits -> !limits.isEmpty())
        .mapToInt(limits -> limits.lastKey() - firstYear + 1)
        .max()
        .orElse(0);
  }

  static ReportedCatches of(Ss3Report report) {
    return new ReportedCatches(
        report.series().lastYear() + 1,
        byYear(report, "ForeCatch_"),
        byYear(report, "OFLCatch_"),
        report.seasons() > 1 && Release.of(report).reportsLastSeasonsOfl());
  }

  private static NavigableMap<Integer, Double> byYear(Ss3Report report, String label) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    for (int year = report.series().lastYear() + 1;
        year <= report.series().lastForecastYear();
        year++) {
      double value =
          report
              .derivedLine(label + year)
              .map(line -> line.numberOrNaN(1, line.word(0)))
              .orElse(Double.NaN);
      if (value >= 0) {
        values.put(year, value);
      }
    }
    // A run that skips the step lists zeros.
    return values.values().stream().anyMatch(value -> value > 0) ? values : new TreeMap<>();
  }
}
