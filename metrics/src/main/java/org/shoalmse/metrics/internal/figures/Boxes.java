package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;

/** The spread of a metric between simulations. */
public record Boxes(Metric metric) implements Chart {
  private static final double HALF_HEIGHT = 0.3;
  private static final Color BOX = new Color(0x9CC0DE);

  @Override
  public List<Metric> metrics() {
    return List.of(metric);
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Plot plot =
        new Plot(
            title.orElse("Spread between simulations"),
            Axis.of(metric.label()),
            Axis.categories(view.procedureNames()),
            View.numbers("q05", "q25", "median", "q75", "q95"));
    for (View.Item item : view.items()) {
      double[] q =
          Score.quantiles(
              summary.scores().of(item.cell(), metric).bySimulation(), 0.05, 0.25, 0.5, 0.75, 0.95);
      int y = view.procedures().indexOf(item.procedure());
      item.in(plot)
          .addAll(
              List.of(
                  Mark.segment(Style.INK.thin(), q[0], y, q[4], y),
                  Mark.rectangle(BOX, q[1], y - HALF_HEIGHT, q[3], y + HALF_HEIGHT),
                  Mark.segment(Style.INK, q[2], y - HALF_HEIGHT, q[2], y + HALF_HEIGHT)));
      View.record(plot, item.cell(), q[0], q[1], q[2], q[3], q[4]);
    }
    return plot.caption(
        view.caption("Boxes hold the middle half of the simulations, and lines nine tenths."));
  }
}
