package org.shoalmse.importers.internal.ss3;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;

/**
 * The years of a model's tables.
 *
 * @param years the report's year for each of the model's
 */
record Listing(
    NavigableMap<Integer, Integer> years, int lastHistoricalYear, boolean forBenchmarks) {
  /** History, and then the years of the run's own forecast. */
  static Listing of(Ss3Report report) {
    NavigableMap<Integer, Integer> years = new TreeMap<>();
    IntStream.rangeClosed(report.series().firstYear(), report.lastListedYear())
        .forEach(year -> years.put(year, year));
    return new Listing(years, report.series().lastYear(), false);
  }

  /** The first year, and then the means that the run's benchmarks use. */
  static Listing ofBenchmarks(Ss3Report report) {
    int first = report.series().firstYear();
    return new Listing(
        new TreeMap<>(Map.of(first, first, first + 1, report.benchmarkYear())), first, true);
  }
}
