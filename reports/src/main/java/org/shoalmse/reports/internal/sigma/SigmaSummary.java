package org.shoalmse.reports.internal.sigma;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.numerics.internal.Numbers;

/** The scaled σ of some stocks, by projection year. */
record SigmaSummary(String group, int[] stocks, double[] median, double[] sd) {

  static SigmaSummary of(String group, List<DecisionTable> tables) {
    int years = tables.stream().mapToInt(table -> table.base().length).max().orElseThrow();
    List<double[]> byYear =
        IntStream.range(0, years)
            .mapToObj(
                year ->
                    tables.stream()
                        .filter(table -> year < table.base().length)
                        .mapToDouble(table -> table.scaled()[year])
                        .toArray())
            .toList();
    return new SigmaSummary(
        group,
        byYear.stream().mapToInt(values -> values.length).toArray(),
        byYear.stream().mapToDouble(values -> Score.quantiles(values, 0.5)[0]).toArray(),
        byYear.stream()
            .mapToDouble(
                values -> values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN)
            .toArray());
  }

  /** The r of {@code σ_t/σ_0 = 1 + r·t}, by least squares on the medians. */
  double growth() {
    double[] elapsed = Numbers.tabulate(median.length, year -> year);
    return Numbers.dot(elapsed, Numbers.tabulate(median.length, year -> median[year] - 1))
        / Numbers.dot(elapsed, elapsed);
  }
}
