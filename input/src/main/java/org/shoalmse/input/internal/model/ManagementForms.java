package org.shoalmse.input.internal.model;

import java.util.List;
import java.util.Map;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.ReferenceSpec;
import org.shoalmse.om.internal.spec.StockSpec;

/** The keys of reference points and F_std. */
final class ManagementForms {
  private static final Key<Double> SPR =
      Key.of("spr", Forms.number(Bounds.OPEN_FRACTION), "The target of F_SPR.").orElse("0.5");
  private static final Key<Double> DEPLETION =
      Key.of(
              "depletion",
              Forms.number(Bounds.OPEN_FRACTION),
              "The target of the biomass benchmark, as a share of SB0.")
          .orElse("0.4");
  private static final Key<Basis> YIELD =
      Key.of(
              "yield",
              Forms.choice(Basis.class),
              "The catch that MSY maximises and `yield_msy` counts, in weight.")
          .orElse("landings");
  private static final Key<Integer> RECENT_YEARS =
      Key.of(
              "recent_years",
              Forms.integer(1, 100),
              "The last historical years that give relative F, an effort of 1, and shares of the"
                  + " catch.")
          .in("years")
          .orElse("3");
  private static final Key<Map<Node, Double>> RELATIVE_F =
      Key.of(
          "relative_f",
          Forms.mapOf("fleet", Forms.number(Bounds.NOT_NEGATIVE)),
          "The fleets' relative F in benchmarks, in place of the recent years'.");
  static final Key<Fields> REFERENCE_POINTS =
      Key.of(
              "reference_points",
              Forms.fields("reference points", SPR, DEPLETION, YIELD, RECENT_YEARS, RELATIVE_F),
              "How benchmarks are defined.")
          .orElse(Key.EMPTY);

  private static final Key<FStatistic.Kind> KIND =
      Key.of(
              "kind",
              Forms.choice(FStatistic.Kind.class),
              "The statistic. The last two are means of Z − M.")
          .orElse("exploitation-biomass");
  private static final Key<Integer> FIRST_AGE =
      Key.of(
              "first_age",
              Forms.integer(0, StockForms.OLDEST_PLUS_GROUP),
              "The youngest age in the summary or the mean.")
          .in("years")
          .orElse("0");
  private static final Key<Integer> LAST_AGE =
      Key.of(
              "last_age",
              Forms.integer(0, StockForms.OLDEST_PLUS_GROUP),
              "The oldest; by default the plus group.")
          .in("years");
  private static final Key<ReferenceSpec.Benchmark> OVER =
      Key.of(
              "over",
              Forms.choice(ReferenceSpec.Benchmark.class),
              "The benchmark whose F_std divides each year's.")
          .orElse("none");
  static final Key<Fields> F_STD =
      Key.of(
              "f_std",
              Forms.fields("F_std", KIND, FIRST_AGE, LAST_AGE, OVER),
              "The summary of fishing in the `f_std` column.")
          .orElse(Key.EMPTY);

  private ManagementForms() {}

  static ReferenceSpec reference(
      Fields points, Fields statistic, List<StockSpec> stocks, List<FleetSpec> fleets) {
    points.refuseIf(
        fleets.stream().filter(fleet -> !fleet.bycatch()).count() == 1,
        RELATIVE_F,
        "there is one directed fleet");
    Map<Integer, Double> relativeF =
        AllocationForms.directed(points.find(RELATIVE_F).orElse(Map.of()), fleets);
    if (points.has(RELATIVE_F) && relativeF.values().stream().noneMatch(value -> value > 0)) {
      throw points.origin(RELATIVE_F).problem("needs a value above zero");
    }
    return new ReferenceSpec(
        points.get(SPR),
        points.get(DEPLETION),
        points.get(YIELD),
        points.get(RECENT_YEARS),
        relativeF,
        statistic(statistic, stocks),
        statistic.get(OVER));
  }

  private static FStatistic statistic(Fields fields, List<StockSpec> stocks) {
    FStatistic.Kind kind = fields.get(KIND);
    if (kind == FStatistic.Kind.SUM_OF_FULL_F) {
      return new FStatistic(kind, 0, 0);
    }
    int last = fields.find(LAST_AGE).orElse(StockForms.OLDEST_PLUS_GROUP);
    int most = Math.min(last, stocks.stream().mapToInt(StockSpec::maxAge).min().orElseThrow());
    if (fields.get(FIRST_AGE) > most) {
      throw fields
          .origin(FIRST_AGE)
          .problem("must be at most " + most + ", the least of last_age and the stocks' max_age");
    }
    return new FStatistic(kind, fields.get(FIRST_AGE), last);
  }
}
