package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.stats.Variable;
import org.shoalmse.metrics.internal.stats.YearlyValues;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;

/**
 * A quantity through history and projection: its median, its quantiles, and a few single
 * simulations.
 */
public record Ribbons(Variable variable, int fromYear, int singles, OptionalDouble level)
    implements Chart {
  private static final double[] PROBABILITIES = {0.05, 0.25, 0.5, 0.75, 0.95};
  private static final Color OUTER = new Color(0xD3E3F0);
  private static final Color INNER = new Color(0x9CC0DE);
  private static final Style MEDIAN = new Style(new Color(0x0B3C66), 0, 1.3f);
  private static final Style SINGLE = new Style(new Color(0xB5651D), 0, 0.4f);

  @Override
  public Set<YearlyValues.Need> needs(View view) {
    return view.needs(variable);
  }

  @Override
  public boolean overlaysProcedures() {
    return false;
  }

  @Override
  public boolean showsHistory() {
    return true;
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Design design = view.design();
    int shown = Math.min(singles, design.simulations());
    Plot plot =
        new Plot(
            title.orElse(variable.label() + ": history and projection"),
            Axis.whole("Year"),
            Axis.of(variable.label(), 0),
            View.numbers(
                Stream.concat(
                        Stream.of("year", "q05", "q25", "median", "q75", "q95"),
                        IntStream.rangeClosed(1, shown).mapToObj(i -> "simulation_" + i))
                    .toArray(String[]::new)));
    double[] years = IntStream.rangeClosed(fromYear, design.lastYear()).asDoubleStream().toArray();
    for (View.Item item : view.items()) {
      double[][] lines = new double[PROBABILITIES.length + shown][years.length];
      for (int i = 0; i < years.length; i++) {
        double[] values = summary.yearly().in(item.cell(), variable, (int) years[i]);
        double[] row =
            DoubleStream.concat(
                    Arrays.stream(Score.quantiles(values, PROBABILITIES)),
                    Arrays.stream(values, 0, shown))
                .toArray();
        for (int line = 0; line < row.length; line++) {
          lines[line][i] = row[line];
        }
        View.record(
            plot,
            item.cell(),
            DoubleStream.concat(DoubleStream.of(years[i]), Arrays.stream(row)).boxed().toArray());
      }
      List<Mark> marks = item.in(plot);
      marks.add(Mark.band(OUTER, years, lines[0], lines[4]));
      marks.add(Mark.band(INNER, years, lines[1], lines[3]));
      Arrays.stream(lines, PROBABILITIES.length, lines.length)
          .forEach(single -> marks.add(Mark.line(SINGLE, years, single)));
      marks.add(Mark.line(MEDIAN, years, lines[2]));
      marks.add(Mark.vertical(design.firstProjectionYear() - 0.5));
      level.ifPresent(at -> marks.add(Mark.horizontal(at)));
    }
    plot.explain("", "Median", MEDIAN, Mark.Kind.LINE);
    plot.explain("", "25–75%", new Style(INNER, 0, 0), Mark.Kind.AREA);
    plot.explain("", "5–95%", new Style(OUTER, 0, 0), Mark.Kind.AREA);
    if (shown > 0) {
      plot.explain("", "Single simulations", SINGLE, Mark.Kind.LINE);
    }
    return plot.caption(view.caption("The projection starts at the upright line."));
  }
}
