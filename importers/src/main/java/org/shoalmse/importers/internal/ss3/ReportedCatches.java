package org.shoalmse.importers.internal.ss3;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.shoalmse.importers.internal.ss3.read.Release;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;

/**
 * The catch limits that a run reports.
 *
 * @param foreCatch by year
 * @param oflCatch by year
 * @param oflOfLastSeason whether {@code OFLCatch} is of the last season alone
 */
public record ReportedCatches(
    NavigableMap<Integer, Double> foreCatch,
    NavigableMap<Integer, Double> oflCatch,
    boolean oflOfLastSeason) {

  static ReportedCatches of(Ss3Report report) {
    return new ReportedCatches(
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
