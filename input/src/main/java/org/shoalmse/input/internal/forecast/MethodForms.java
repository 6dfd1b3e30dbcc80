package org.shoalmse.input.internal.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.shoalmse.forecast.internal.BenchmarkYears;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Ss3Conventions;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.FormerSurvival;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Timeline;

/** The keys that choose a forecast's method, and the conventions of Stock Synthesis's. */
final class MethodForms {
  private enum Method {
    FOUR_TARGETS,
    STOCK_SYNTHESIS,
    AUTO
  }

  static final Key<Method> METHOD =
      Key.of(
              "method",
              Forms.choice(Method.class),
              "`four-targets` holds F_std and the shares in every year. `stock-synthesis` holds the"
                  + " F multiplier, as that program does. `auto` is the first where there are"
                  + " shares, and else the second.")
          .orElse("four-targets");

  private static final Key<Years> BIOLOGY = years("biology_years", "M, weight and spawning output");
  private static final Key<Years> SELECTIVITY =
      years(
          "selectivity_years",
          "gear, which in years of the forecast comes with their sizes of fish");
  private static final Key<Years> SETTLEMENT =
      years("settlement_years", "spread of recruits and movement");
  private static final Key<Years> CURVE = years("curve_years", "R0");
  private static final Key<Years> RELATIVE_F =
      Key.of(
          "relative_f_years",
          OflTargetForms.SPAN,
          "The years of the benchmark's mean relative F; by default it has the forecast's.");
  private static final Key<Map<Node, Double>> STATED_F =
      Key.of(
          "relative_f",
          Forms.mapOf("fleet", Forms.number(Bounds.NOT_NEGATIVE)),
          "The benchmark's relative F, alike in every season, in place of `relative_f_years`. A"
              + " fleet that is not named has none.");
  private static final Form<Boolean> ON_VIRGIN =
      Forms.words("benchmark", "virgin").map("virgin"::equals);
  private static final Key<Boolean> STEEPNESS_OF =
      Key.of(
              "steepness_of",
              ON_VIRGIN,
              "The unfished stock to which the benchmark's curve is tied.")
          .orElse("benchmark");
  private static final Key<Boolean> TARGET_OF =
      Key.of(
              "target_of",
              ON_VIRGIN,
              "The unfished stock of whose SB a target depletion is a share.")
          .orElse("benchmark");
  private static final Key<Counted> MSY_OF =
      Key.of(
              "msy_of",
              OflTargetForms.COUNTED,
              "The catch that MSY maximises, unless `yield` is given.")
          .orElse("dead-biomass");
  private static final Key<String> MSY_SEARCH =
      Key.of(
              "msy_search",
              Forms.words("peak", "stepped"),
              "`stepped` ends where Stock Synthesis's search does: after a set number of steps,"
                  + " below three times the F of the `depletion` in `reference_points`.")
          .orElse("peak");
  private static final Key<String> SURVIVAL =
      Key.of(
              "survival_equilibrium",
              Forms.words("exact", "former"),
              "`former` gives a `survival` curve the equilibria that Stock Synthesis gave it until"
                  + " 3.30.24.1, which are off the curve.")
          .orElse("exact");
  private static final Key<List<Node>> OMITTED =
      Key.of(
          "omitted_bycatch",
          Forms.list(Forms.REFERENCE),
          "The bycatch fleets whose catch counts in neither the OFL nor MSY.");
  private static final Key<List<Node>> LAST_WEIGHTS =
      Key.of(
          "last_year_weights",
          Forms.list(Forms.REFERENCE),
          "The fleets that meet the last year's sizes of fish in the benchmark, whatever its years"
              + " of biology.");
  private static final Key<Double> MAX_MULTIPLIER =
      limit(
          "max_multiplier", "The maximum sum of F over fleets and seasons, each as a yearly rate.");
  private static final Key<Double> MAX_F =
      limit(
          "max_fleet_f",
          "The maximum F, as a yearly rate, at which one fleet takes its catch in a season. A catch"
              + " that needs more is not all taken.");
  private static final Key<Double> SHARPNESS =
      limit(
          "ramp_sharpness",
          "Rounds the control rule's corners with logistic curves of this slope in SB.");

  private static final Key<Double> PADDING =
      Key.of(
              "sb_padding",
              Forms.number(Bounds.NOT_NEGATIVE),
              "Added to each forecast year's SB before the curve gives its recruits.")
          .orElse("0");

  static final Key<Fields> CONVENTIONS =
      Key.of(
              "stock_synthesis",
              Forms.fields(
                  "Stock Synthesis conventions",
                  BIOLOGY,
                  SELECTIVITY,
                  LAST_WEIGHTS,
                  RELATIVE_F,
                  STATED_F,
                  SETTLEMENT,
                  CURVE,
                  STEEPNESS_OF,
                  TARGET_OF,
                  MSY_OF,
                  MSY_SEARCH,
                  SURVIVAL,
                  OMITTED,
                  MAX_MULTIPLIER,
                  MAX_F,
                  SHARPNESS,
                  PADDING),
              "What the method `stock-synthesis` follows. The four targets pass over it.")
          .orElse(Key.EMPTY);

  /** A method's conventions, and the catch that its MSY maximises. */
  record Choice(Ss3Conventions conventions, Counted yield) {}

  private MethodForms() {}

  private static Key<Years> years(String name, String what) {
    return Key.of(
        name,
        OflTargetForms.SPAN,
        "The years of the benchmark's mean " + what + "; by default the last of history.");
  }

  private static Key<Double> limit(String name, String meaning) {
    return Key.of(name, Forms.number(Bounds.POSITIVE), meaning);
  }

  /** By part. */
  private static double[] statedF(Fields fields, Fishery fishery, EffortForms.Efforts efforts) {
    Map<Integer, Double> byFleet =
        Forms.byPosition(fields.get(STATED_F), "fleet", fishery.model().fleetNames());
    if (byFleet.keySet().stream().anyMatch(efforts.held()::contains)
        || byFleet.values().stream().noneMatch(f -> f > 0)) {
      throw fields
          .origin(STATED_F)
          .problem("must give some fleet an F above 0, and name no bycatch fleet that is held");
    }
    return Numbers.tabulate(
        fishery.parts(), part -> byFleet.getOrDefault(fishery.fleetOf(part), 0.0));
  }

  /** Empty for the four targets. The conventions are checked under either method. */
  static Optional<Choice> read(Fields forecast, Fishery fishery, EffortForms.Efforts efforts) {
    Fields fields = forecast.get(CONVENTIONS);
    Timeline timeline = fishery.model().timeline();
    Function<Key<Years>, Years> years =
        key -> {
          int last = timeline.lastHistoricalYear();
          Years span = fields.find(key).orElse(new Years(last, last));
          if (key.equals(RELATIVE_F)) {
            FisheryForms.within(span, timeline, fields.origin(key), fishery.history());
          } else if (span.from() < timeline.firstYear() || span.to() > timeline.lastYear()) {
            throw fields
                .origin(key)
                .problem(
                    "is "
                        + span
                        + "; it must lie within the model's years, "
                        + new Years(timeline.firstYear(), timeline.lastYear()));
          }
          return span;
        };
    Set<Integer> omitted =
        Forms.positionsOf(
            fields.find(OMITTED).orElse(List.of()), "fleet", fishery.model().fleetNames());
    if (omitted.stream().anyMatch(fleet -> !fishery.fleets().get(fleet).bycatch())) {
      throw fields
          .origin(OMITTED)
          .problem("names a directed fleet; it may name only bycatch fleets");
    }
    fields.refuseIf(
        !(FormerSurvival.of(fishery.stock().curves().baseline()) instanceof FormerSurvival),
        SURVIVAL,
        "the stock's curve is not survival");
    fields.refuseIf(fields.has(RELATIVE_F), STATED_F, "relative_f_years is given too");
    Method method = forecast.get(METHOD);
    Ss3Conventions conventions =
        new Ss3Conventions(
            method == Method.AUTO,
            new BenchmarkYears(
                years.apply(BIOLOGY),
                years.apply(SELECTIVITY),
                Forms.positionsOf(
                    fields.find(LAST_WEIGHTS).orElse(List.of()),
                    "fleet",
                    fishery.model().fleetNames()),
                years.apply(SETTLEMENT),
                years.apply(CURVE),
                fields.get(STEEPNESS_OF),
                fields.get(TARGET_OF),
                fields.get(SURVIVAL).equals("former"),
                fields.has(RELATIVE_F)
                    ? EffortForms.over(years.apply(RELATIVE_F), fishery, efforts)
                    : fields.has(STATED_F)
                        ? statedF(fields, fishery, efforts)
                        : efforts.relativeF()),
            fields.get(MSY_SEARCH).equals("stepped"),
            fields.find(MAX_MULTIPLIER).orElse(Double.POSITIVE_INFINITY),
            fields.find(MAX_F).orElse(Double.POSITIVE_INFINITY),
            fields.find(SHARPNESS).orElse(Double.POSITIVE_INFINITY),
            fields.get(PADDING),
            omitted);
    return Optional.of(new Choice(conventions, fields.get(MSY_OF)))
        .filter(any -> method != Method.FOUR_TARGETS);
  }
}
