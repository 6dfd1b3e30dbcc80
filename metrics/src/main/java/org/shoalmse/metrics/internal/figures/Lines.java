package org.shoalmse.metrics.internal.figures;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.stats.Variable;
import org.shoalmse.metrics.internal.stats.YearlyValues;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;

/**
 * Each procedure's mean of a quantity by year, or the share of simulations in which it is above a
 * level.
 *
 * @param level a line to compare the mean with, or the level of the share
 */
public record Lines(Variable variable, boolean probability, OptionalDouble level) implements Chart {

  @Override
  public Set<YearlyValues.Need> needs(View view) {
    return view.needs(variable);
  }

  @Override
  public Plot plot(Summary summary, View view, Optional<String> title) {
    String label =
        probability
            ? "P("
                + variable.label()
                + " > "
                + BigDecimal.valueOf(level.orElseThrow()).stripTrailingZeros().toPlainString()
                + ")"
            : variable.label();
    Plot plot =
        new Plot(
            title.orElse(probability ? label + " in each year" : label + ": mean in each year"),
            Axis.whole("Year"),
            probability
                ? Axis.of(label, 1)
                : Axis.of(
                    label,
                    0,
                    variable.quantity() == Quantity.SB_SB0
                            || variable.quantity() == Quantity.YIELD_MSY
                        ? 1
                        : 0),
            View.numbers("year", "value", "standard_error"));
    ProcedureStyles styles = new ProcedureStyles(view);
    double[] years =
        IntStream.rangeClosed(view.design().firstProjectionYear(), view.design().lastYear())
            .asDoubleStream()
            .toArray();
    for (View.Item item : view.items()) {
      if (!probability && item.in(plot).isEmpty()) {
        level.ifPresent(at -> item.in(plot).add(Mark.horizontal(at)));
      }
      double[] means = new double[years.length];
      for (int i = 0; i < years.length; i++) {
        double[] values = summary.yearly().in(item.cell(), variable, (int) years[i]);
        Score score =
            Score.of(
                probability
                    ? Arrays.stream(values)
                        .map(
                            value ->
                                Double.isNaN(value) ? value : value > level.getAsDouble() ? 1 : 0)
                        .toArray()
                    : values);
        means[i] = score.value();
        View.record(plot, item.cell(), years[i], score.value(), score.standardError());
      }
      item.in(plot).add(Mark.line(styles.of(item.procedure()), years, means));
    }
    styles.explain(plot, years.length == 1 ? Mark.Kind.POINTS : Mark.Kind.LINE);
    return plot.caption(view.caption(""));
  }
}
