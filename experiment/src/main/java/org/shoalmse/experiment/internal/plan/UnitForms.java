package org.shoalmse.experiment.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.observe.DataLog;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.truth.Regulation;

/** The keys that say how a procedure groups the stocks. */
final class UnitForms {
  private static final Key<Function<List<String>, ProcedurePlan.Grouping>> UNIT =
      Key.of(
              "unit",
              Forms.<Function<List<String>, ProcedurePlan.Grouping>>oneOf(
                  List.of(
                      Forms.words("stock", "pooled")
                          .map(
                              word ->
                                  word.equals("stock")
                                      ? ProcedurePlan.Grouping::byStock
                                      : ProcedurePlan.Grouping::pooled),
                      Forms.mapOf("group's name", Forms.list(Forms.REFERENCE))
                          .map(groups -> stocks -> named(groups, stocks)))),
              "What is managed as one: each stock, all stocks, or named groups. A stock in no group"
                  + " is a unit of its own.")
          .orElse("stock");
  private static final Key<DataLog.Pooling> POOLING =
      Key.of(
              "pooled_data",
              Forms.choice(DataLog.Pooling.class),
              "How a unit of several stocks is observed. openMSE observes each alone, and"
                  + " averages.")
          .orElse("one-sample");
  private static final Key<Regulation.TacSplit> SPLIT =
      Key.of(
              "tac_split",
              Forms.choice(Regulation.TacSplit.class),
              "How the TAC of several stocks falls on each. openMSE freezes their shares of"
                  + " vulnerable biomass.")
          .orElse("common-f");

  static final List<Key<?>> KEYS = List.of(UNIT, POOLING, SPLIT);

  private UnitForms() {}

  static ProcedurePlan.Grouping read(Fields fields, List<String> stocks) {
    ProcedurePlan.Grouping grouping = fields.get(UNIT).apply(stocks);
    boolean apart = grouping.units().size() == stocks.size();
    fields.refuseIf(apart, POOLING, "each stock is a unit of its own");
    fields.refuseIf(apart, SPLIT, "each stock is a unit of its own");
    return new ProcedurePlan.Grouping(
        grouping.label(), grouping.units(), fields.get(POOLING), fields.get(SPLIT));
  }

  /** A number for the only unit, or numbers by unit. */
  static Form<Function<ProcedurePlan.Grouping, Map<String, Double>>> byUnit() {
    Form<Double> amount = Forms.number(Bounds.NOT_NEGATIVE);
    return Forms.<Function<ProcedurePlan.Grouping, Map<String, Double>>>oneOf(
        List.of(
            amount.mapAt(
                (value, node) ->
                    grouping -> {
                      List<String> names = names(grouping);
                      if (names.size() > 1) {
                        throw node.problem(
                            "is one number for several units; give each its own, as in {"
                                + names.get(0)
                                + ": "
                                + Numbers.show(value)
                                + ", ...}");
                      }
                      return Map.of(names.get(0), value);
                    }),
            Forms.mapOf("unit", amount)
                .map(
                    values ->
                        grouping -> {
                          Map<String, Double> named = new HashMap<>();
                          Forms.byPosition(values, "unit", names(grouping))
                              .forEach(
                                  (unit, value) -> named.put(names(grouping).get(unit), value));
                          return named;
                        })));
  }

  static List<String> names(ProcedurePlan.Grouping grouping) {
    return grouping.units().stream().map(ProcedurePlan.ManagedUnit::name).toList();
  }

  private static ProcedurePlan.Grouping named(Map<Node, List<Node>> groups, List<String> stocks) {
    List<ProcedurePlan.ManagedUnit> units = new ArrayList<>();
    Set<Integer> grouped = new HashSet<>();
    groups.forEach(
        (key, members) -> {
          String name = Forms.NAME.read(key);
          if (stocks.contains(name) || name.equals(Design.ALL_STOCKS)) {
            throw key.problem("has the name of a stock; choose another");
          }
          for (Node member : members) {
            if (!grouped.add(Forms.positionOf(member, "stock", stocks))) {
              throw member.problem("puts " + member.text().orElseThrow() + " in a second group");
            }
          }
          units.add(
              new ProcedurePlan.ManagedUnit(
                  name,
                  Forms.positionsOf(members, "stock", stocks).stream()
                      .mapToInt(Integer::intValue)
                      .toArray()));
        });
    ProcedurePlan.Grouping alone = ProcedurePlan.Grouping.byStock(stocks);
    alone.units().stream().filter(unit -> !grouped.contains(unit.stocks()[0])).forEach(units::add);
    return new ProcedurePlan.Grouping("In groups", units, alone.pooling(), alone.split());
  }
}
