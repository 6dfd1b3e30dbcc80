package org.shoalmse.metrics.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.shoalmse.metrics.internal.figures.Figure;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Summary;

/**
 * What a user wants reported.
 *
 * @param risk the trade-off's first metric
 * @param benefit its second, in which each procedure's cost is counted
 */
public record ReportPlan(List<Metric> metrics, Metric risk, Metric benefit, List<Figure> figures) {

  /** An empty summary that keeps what this plan needs. */
  public Summary summary(Design design) {
    return new Summary(
        design,
        metrics,
        figures.stream()
            .flatMap(figure -> figure.chart().needs(figure.view()).stream())
            .collect(Collectors.toSet()));
  }
}
