package org.shoalmse.input.internal.forecast;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys that say what the OFL is to achieve. */
final class OflTargetForms {
  private static final Key<Double> SPR =
      Key.of(
              "spr",
              Forms.number(Bounds.OPEN_FRACTION),
              "Spawning output per recruit, over its unfished level.")
          .required();
  private static final Key<Double> DEPLETION =
      Key.of("depletion", Forms.number(Bounds.OPEN_FRACTION), "Spawning biomass over SB0.")
          .required();

  static final Form<Counted> COUNTED =
      Forms.words("retained-biomass", "dead-biomass", "retained-numbers", "dead-numbers")
          .map(
              word ->
                  new Counted(
                      word.startsWith("dead") ? Basis.DEAD : Basis.LANDINGS,
                      word.endsWith("numbers") ? Units.NUMBERS : Units.WEIGHT));

  static final Form<Years> SPAN =
      Forms.list(Forms.YEAR)
          .mapAt(
              (years, node) -> {
                if (years.size() != 2 || years.get(1) < years.get(0)) {
                  throw node.problem("must be a first and a last year, such as [2030, 2040]");
                }
                return new Years(years.get(0), years.get(1));
              });

  private record Stated(OflTarget.Kind kind, double value) {}

  static final Key<Stated> TARGET =
      Key.of(
          "target",
          Forms.oneOf(
              List.of(
                  Forms.words("msy", "fmax", "f01")
                      .map(
                          word ->
                              new Stated(
                                  OflTarget.Kind.valueOf(word.toUpperCase(Locale.ROOT)),
                                  Double.NaN)),
                  Forms.section(
                      "target SPR", fields -> new Stated(OflTarget.Kind.SPR, fields.get(SPR)), SPR),
                  Forms.section(
                      "target depletion",
                      fields -> new Stated(OflTarget.Kind.DEPLETION, fields.get(DEPLETION)),
                      DEPLETION))),
          "The benchmark; by default the SPR of the model's `reference_points`.");
  static final Key<Optional<Years>> WINDOW =
      Key.of(
          "target_years",
          Forms.<Optional<Years>>oneOf(
              List.of(
                  Forms.words("equilibrium").map(word -> Optional.empty()),
                  SPAN.map(Optional::of))),
          "The first and last year over whose mean the target is judged; by default it is judged at"
              + " equilibrium.");
  static final Key<Counted> YIELD =
      Key.of(
          "yield",
          COUNTED,
          "The catch that `msy`, `fmax` and `f01` count. Under the four targets it is the directed"
              + " fleets', by default in retained biomass.");

  private OflTargetForms() {}

  /** A target with the keys that are given laid over another. */
  static OflTarget read(Fields fields, OflTarget usual, int firstYear) {
    Stated target = fields.find(TARGET).orElse(new Stated(usual.kind(), usual.value()));
    Optional<Years> window = fields.find(WINDOW).orElse(usual.window());
    if (window.isPresent()
        && (target.kind == OflTarget.Kind.FMAX || target.kind == OflTarget.Kind.F01)) {
      throw fields
          .origin(WINDOW)
          .problem(
              "cannot judge "
                  + Forms.word(target.kind)
                  + ", which is an equilibrium per recruit; remove it, or use msy");
    }
    if (window.isPresent() && window.get().from() < firstYear) {
      throw fields
          .origin(WINDOW)
          .problem(
              "starts in " + window.get().from() + "; it must start in " + firstYear + " or later");
    }
    if (!Double.isNaN(target.value)
        && fields.has(YIELD)
        && fields.node().find(WhatIfForms.KEY.name()).isEmpty()) {
      throw fields
          .origin(YIELD)
          .problem("has no effect, because the target is not msy or fmax; remove it");
    }
    return new OflTarget(
        target.kind, target.value, window, fields.find(YIELD).orElse(usual.yield()));
  }
}
