package org.shoalmse.metrics.internal.figures;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Cell;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Measure;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.stats.Verdicts;
import org.shoalmse.metrics.internal.stats.YearlyValues;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;

/**
 * Two metrics against each other, with their limits and each panel's Pareto front.
 *
 * @param percentiles true to show the spread of the second metric's yearly values, not Monte Carlo
 *     error
 */
public record TradeOff(Metric x, Metric y, boolean percentiles) implements Chart {
  private static final Style FRONT = new Style(new Color(0xBBBBBB), 0, 2);

  @Override
  public Set<YearlyValues.Need> needs(View view) {
    return percentiles ? view.needs(((Measure.Declared) y.measure()).variable()) : Set.of();
  }

  @Override
  public List<Metric> metrics() {
    return List.of(x, y);
  }

  @Override
  public Source source() {
    return percentiles ? Source.YEARS : Source.SCORES;
  }

  @Override
  public boolean showsComplex() {
    return false;
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    Plot plot =
        new Plot(
            title.orElse("Trade-off between procedures"),
            Axis.of(x.label()),
            Axis.of(y.label()),
            View.numbers(x.name(), "x_low", "x_high", y.name(), "y_low", "y_high", "pareto"));
    ProcedureStyles styles = new ProcedureStyles(view);
    view.panels().forEach(panel -> draw(summary, plot, panel, styles));
    styles.explain(plot, Mark.Kind.POINTS);
    plot.explain("", "Pareto front", FRONT, Mark.Kind.LINE);
    if (x.requirement().isPresent() || y.requirement().isPresent()) {
      plot.explain("", "Limit", Style.GUIDE, Mark.Kind.LINE);
    }
    return plot.caption(
        view.caption(
            percentiles
                ? "Bars run from the 10th to the 90th percentile of the yearly values."
                : "Bars are 95% Monte Carlo intervals."));
  }

  private void draw(Summary summary, Plot plot, List<View.Item> panel, ProcedureStyles styles) {
    List<Score> across = panel.stream().map(item -> summary.scores().of(item.cell(), x)).toList();
    List<Score> up = panel.stream().map(item -> summary.scores().of(item.cell(), y)).toList();
    boolean[] front =
        Verdicts.paretoFront(
            across.stream().mapToDouble(score -> x.merit(score.value())).toArray(),
            up.stream().mapToDouble(score -> y.merit(score.value())).toArray());
    List<Integer> along =
        IntStream.range(0, front.length)
            .filter(i -> front[i])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> across.get(i).value()))
            .toList();
    List<Mark> marks = panel.get(0).in(plot);
    if (along.size() > 1) {
      marks.add(
          Mark.line(
              FRONT,
              along.stream().mapToDouble(i -> across.get(i).value()).toArray(),
              along.stream().mapToDouble(i -> up.get(i).value()).toArray()));
    }
    boolean complex = panel.get(0).cell().stock().equals(Design.ALL_STOCKS);
    Predicate<Metric.Requirement> applies =
        limit -> summary.design().stocks().size() == 1 || limit.eachStock() != complex;
    x.requirement().filter(applies).ifPresent(limit -> marks.add(Mark.vertical(limit.level())));
    y.requirement().filter(applies).ifPresent(limit -> marks.add(Mark.horizontal(limit.level())));
    List<Mark> points = new ArrayList<>();
    for (int i = 0; i < front.length; i++) {
      Cell cell = panel.get(i).cell();
      Style style = styles.of(panel.get(i).procedure());
      double atX = across.get(i).value();
      double atY = up.get(i).value();
      double[] xEnds = across.get(i).interval(x.measure().isProbability());
      double[] yEnds =
          percentiles ? spread(summary, cell) : up.get(i).interval(y.measure().isProbability());
      if (!percentiles) {
        marks.add(Mark.segment(style.thin().solid(), xEnds[0], atY, xEnds[1], atY));
      }
      marks.add(Mark.segment(style.thin().solid(), atX, yEnds[0], atX, yEnds[1]));
      points.add(Mark.point(style, atX, atY));
      View.record(plot, cell, atX, xEnds[0], xEnds[1], atY, yEnds[0], yEnds[1], front[i]);
    }
    marks.addAll(points);
  }

  private double[] spread(Summary summary, Cell cell) {
    Measure.Declared measure = (Measure.Declared) y.measure();
    return Score.quantiles(
        IntStream.rangeClosed(measure.years().from(), measure.years().to())
            .mapToObj(year -> summary.yearly().in(cell, measure.variable(), year))
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        0.1,
        0.9);
  }
}
