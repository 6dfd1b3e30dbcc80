package org.shoalmse.metrics.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;

/** A metric's mean as simulations are added. */
public record Convergence(Metric metric) implements Chart {
  private static final int MAX_POINTS = 100;

  @Override
  public List<Metric> metrics() {
    return List.of(metric);
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Plot plot =
        new Plot(
            title.orElse("Convergence with the number of simulations"),
            Axis.whole("Simulations"),
            Axis.of(metric.label()),
            View.numbers("simulations", "value", "standard_error"));
    ProcedureStyles styles = new ProcedureStyles(view);
    int all = view.design().simulations();
    // The first few means swing widely, and would flatten the rest.
    double[] counts =
        IntStream.rangeClosed(1, MAX_POINTS)
            .map(i -> (int) Math.ceil((double) all * i / MAX_POINTS))
            .filter(count -> count >= all / 10)
            .distinct()
            .asDoubleStream()
            .toArray();
    for (View.Item item : view.items()) {
      double[] values = summary.scores().of(item.cell(), metric).bySimulation();
      List<Score> running =
          Arrays.stream(counts)
              .mapToObj(count -> Score.of(Arrays.copyOf(values, (int) count)))
              .toList();
      item.in(plot)
          .add(
              Mark.line(
                  styles.of(item.procedure()),
                  counts,
                  running.stream().mapToDouble(Score::value).toArray()));
      for (int i = 0; i < counts.length; i++) {
        View.record(
            plot, item.cell(), counts[i], running.get(i).value(), running.get(i).standardError());
      }
    }
    styles.explain(plot, all == 1 ? Mark.Kind.POINTS : Mark.Kind.LINE);
    return plot.caption(view.caption(""));
  }
}
