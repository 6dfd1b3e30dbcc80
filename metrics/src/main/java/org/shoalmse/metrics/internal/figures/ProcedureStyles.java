package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;
import org.shoalmse.plot.internal.tables.Decimals;

/**
 * Colour by buffer and pattern by interval, where those tell apart the procedures of every panel.
 * Otherwise each procedure has a style of its own.
 */
final class ProcedureStyles {
  private static final int MAX_BUFFERS = 6;

  private final View view;
  private final List<String> buffers;
  private final List<Integer> intervals;
  private final boolean bySettings;

  ProcedureStyles(View view) {
    this.view = view;
    buffers =
        view.procedures().stream()
            .sorted(Comparator.comparingDouble(Design.Procedure::buffer))
            .map(ProcedureStyles::buffer)
            .distinct()
            .toList();
    intervals =
        view.procedures().stream().map(Design.Procedure::interval).distinct().sorted().toList();
    bySettings =
        view.procedures().stream().noneMatch(procedure -> Double.isNaN(procedure.buffer()))
            && buffers.size() > 1
            && buffers.size() <= MAX_BUFFERS
            && intervals.size() <= Style.patterns()
            && view.panels().stream()
                .allMatch(
                    items ->
                        items.stream()
                                .map(
                                    item ->
                                        List.of(
                                            buffer(item.procedure()), item.procedure().interval()))
                                .distinct()
                                .count()
                            == items.size());
  }

  Style of(Design.Procedure procedure) {
    return bySettings
        ? new Style(
            colour(buffer(procedure)), intervals.indexOf(procedure.interval()), Style.INK.width())
        : Style.distinct(view.design().procedures().indexOf(procedure));
  }

  void explain(Plot plot, Mark.Kind... kinds) {
    if (bySettings) {
      buffers.forEach(
          buffer ->
              plot.explain("Buffer (first year)", buffer, new Style(colour(buffer), 0, 2), kinds));
      intervals.forEach(
          interval ->
              plot.explain(
                  "Assessment interval",
                  interval + (interval == 1 ? " year" : " years"),
                  new Style(Style.INK.colour(), intervals.indexOf(interval), Style.INK.width()),
                  kinds));
    } else {
      view.procedures()
          .forEach(
              procedure -> plot.explain("Procedure", view.label(procedure), of(procedure), kinds));
    }
  }

  private Color colour(String buffer) {
    return Style.ordered(buffers.indexOf(buffer) / (buffers.size() - 1.0));
  }

  private static String buffer(Design.Procedure procedure) {
    return Decimals.brief(procedure.buffer(), 3);
  }
}
