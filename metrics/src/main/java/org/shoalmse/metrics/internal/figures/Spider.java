package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;

/** One small spider chart for each procedure. Spokes are numbered, so their names never collide. */
public record Spider(List<Metric> metrics) implements Chart {
  private static final double HUB = 0.15;
  private static final double LABEL_RADIUS = 1.17;
  private static final Style WEB = new Style(new Color(0xBBBBBB), 0, 0.5f);
  private static final Style OUTLINE = new Style(new Color(0x0B3C66), 0, 1.2f);

  @Override
  public boolean overlaysProcedures() {
    return false;
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Plot plot =
        new Plot(
            title.orElse("Strengths of each procedure"),
            Axis.hidden(-1.25, 1.25),
            Axis.hidden(-1.25, 1.25),
            View.numbers("metric", "value", "relative_merit"));
    for (View.Item item : view.items()) {
      List<View.Item> rivals =
          view.items().stream()
              .filter(other -> other.cell().under("").equals(item.cell().under("")))
              .toList();
      double[] merits =
          metrics.stream()
              .mapToDouble(
                  metric -> Quilt.relativeMerits(summary, rivals, metric)[rivals.indexOf(item)])
              .toArray();
      IntToDoubleFunction radius = spoke -> HUB + (1 - HUB) * merits[spoke];
      List<Mark> marks = item.in(plot);
      marks.add(
          Mark.polygon(new Color(0xC4DBEE), around(radius, Math::sin), around(radius, Math::cos)));
      double[] tipsX = around(spoke -> 1, Math::sin);
      double[] tipsY = around(spoke -> 1, Math::cos);
      marks.add(Mark.line(WEB, tipsX, tipsY));
      for (int spoke = 0; spoke < merits.length; spoke++) {
        marks.add(Mark.segment(WEB, 0, 0, tipsX[spoke], tipsY[spoke]));
        marks.add(
            Mark.text(
                Style.INK.colour(),
                String.valueOf(spoke + 1),
                LABEL_RADIUS * tipsX[spoke],
                LABEL_RADIUS * tipsY[spoke]));
        plot.explain("", (spoke + 1) + ": " + metrics.get(spoke).label(), Style.INK);
        View.record(
            plot,
            item.cell(),
            metrics.get(spoke).name(),
            summary.scores().of(item.cell(), metrics.get(spoke)).value(),
            merits[spoke]);
      }
      marks.add(Mark.line(OUTLINE, around(radius, Math::sin), around(radius, Math::cos)));
    }
    return plot.caption(
        view.caption(
            "On each spoke the worst procedure is near the hub, and the best at the rim."));
  }

  /** One coordinate of a closed loop through the spokes. */
  private double[] around(IntToDoubleFunction radius, DoubleUnaryOperator part) {
    int spokes = metrics.size();
    return IntStream.rangeClosed(0, spokes)
        .mapToDouble(
            i -> radius.applyAsDouble(i % spokes) * part.applyAsDouble(2 * Math.PI * i / spokes))
        .toArray();
  }
}
