package org.shoalmse.experiment.internal.plan;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Threshold;
import org.shoalmse.metrics.internal.stats.Variable;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.plot.internal.tables.Decimals;

/** A metric's threshold: one for all stocks, or one for each. */
final class ThresholdForms {
  private static final Form<Double> LEVEL = Forms.number(Bounds.NOT_NEGATIVE);

  static final Key<BiFunction<Design, Variable, Threshold>> KEY =
      Key.of(
          "threshold",
          Forms.<BiFunction<Design, Variable, Threshold>>oneOf(
              List.of(
                  LEVEL.map(level -> (design, variable) -> new Threshold.Common(level)),
                  Forms.mapOf("stock", LEVEL)
                      .mapAt(
                          (levels, node) ->
                              (design, variable) -> byStock(levels, node, design, variable)))),
          "The level that the statistic compares with, or one for each stock. Unless it is named,"
              + " `All stocks` then gets their sum for an amount, and the strictest for a ratio or"
              + " rate.");

  private ThresholdForms() {}

  static Threshold read(Design design, Fields fields, Variable variable) {
    return fields.get(KEY).apply(design, variable);
  }

  private static Threshold byStock(
      Map<Node, Double> written, Node node, Design design, Variable variable) {
    List<String> names =
        Stream.concat(design.stocks().stream(), Stream.of(Design.ALL_STOCKS)).toList();
    Map<String, Double> levels = new LinkedHashMap<>();
    Forms.byPosition(written, "stock", names)
        .forEach((position, level) -> levels.put(names.get(position), level));
    List<String> missing =
        design.stocks().stream().filter(stock -> !levels.containsKey(stock)).toList();
    if (!missing.isEmpty()) {
      throw node.problem("lacks " + String.join(", ", missing) + "; give every stock a level");
    }
    DoubleSummaryStatistics all =
        levels.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    boolean amount = !variable.isRatio() && variable.quantity() != Quantity.F;
    levels.putIfAbsent(
        Design.ALL_STOCKS,
        amount
            ? Decimals.round(all.getSum())
            : variable.quantity().isCost() ? all.getMin() : all.getMax());
    return new Threshold.ByStock(levels);
  }
}
