package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;
import org.shoalmse.plot.internal.tables.Decimals;

/** A table of procedures and metrics, shaded by merit within each column. */
public record Quilt(List<Metric> metrics) implements Chart {
  private static final Color WORST = new Color(0xF7FBFF);
  private static final Color BEST = new Color(0x1F5C99);

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Plot plot =
        new Plot(
            title.orElse("Performance of each procedure"),
            Axis.categories(metrics.stream().map(Metric::label).toList()),
            Axis.categories(view.procedureNames()),
            View.numbers("metric", "value", "standard_error"));
    for (List<View.Item> panel : view.panels()) {
      for (int x = 0; x < metrics.size(); x++) {
        Metric metric = metrics.get(x);
        double[] merits = relativeMerits(summary, panel, metric);
        for (int i = 0; i < merits.length; i++) {
          View.Item item = panel.get(i);
          Score score = summary.scores().of(item.cell(), metric);
          int y = view.procedures().indexOf(item.procedure());
          item.in(plot)
              .add(
                  Mark.rectangle(
                      Style.blend(WORST, BEST, merits[i]), x - 0.5, y - 0.5, x + 0.5, y + 0.5));
          String text =
              Math.abs(score.value()) >= 1e6
                  ? String.format(Locale.ROOT, "%.2e", score.value())
                  : Decimals.brief(score.value(), 2);
          item.in(plot).add(Mark.text(merits[i] > 0.62 ? Color.WHITE : Color.BLACK, text, x, y));
          View.record(plot, item.cell(), metric.name(), score.value(), score.standardError());
        }
      }
    }
    return plot.caption(view.caption("Darker is better within each column."));
  }

  /** Each item's merit, from 0 for the worst of them to 1 for the best. */
  static double[] relativeMerits(Summary summary, List<View.Item> items, Metric metric) {
    double[] merits =
        items.stream()
            .mapToDouble(item -> metric.merit(summary.scores().of(item.cell(), metric).value()))
            .toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(merits).filter(Double::isFinite).summaryStatistics();
    return Arrays.stream(merits)
        .map(
            merit ->
                Double.isNaN(merit)
                    ? 0
                    : range.getMax() > range.getMin()
                        ? (merit - range.getMin()) / (range.getMax() - range.getMin())
                        : 0.5)
        .toArray();
  }
}
