package org.shoalmse.input.internal.advice;

import java.util.List;
import java.util.OptionalDouble;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.internal.production.ProductionSettings;
import org.shoalmse.assess.internal.production.SurplusProduction;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.spec.Bounds;

/** The settings of the surplus production model. */
final class ProductionForms {
  private static final Key<Double> SHAPE =
      Key.of(
              "shape",
              Forms.number(Bounds.atLeast(0.2).atMost(10)),
              "Pella and Tomlinson's n: 2 is Schaefer's curve, and 1 is Fox's.")
          .orElse("2");
  private static final Key<Double> INITIAL_DEPLETION =
      Key.of(
              "initial_depletion",
              Forms.number(Bounds.above(0).atMost(1)),
              "Biomass over K in the first year.")
          .orElse("1");
  private static final Key<Double> RATE =
      Key.of(
              "msy_rate_prior",
              Forms.number(Bounds.OPEN_FRACTION),
              "The centre of a lognormal prior on MSY over B_MSY; by default M.")
          .in("per year");
  private static final Key<Double> RATE_SD =
      Key.of("msy_rate_prior_log_sd", Forms.number(Bounds.POSITIVE), "That prior's SD.")
          .orElse("1");
  private static final List<Key<?>> KEYS = List.of(SHAPE, INITIAL_DEPLETION, RATE, RATE_SD);

  static final AssessmentType TYPE =
      new AssessmentType(
          "surplus-production",
          "A Pella-Tomlinson model.",
          KEYS,
          List.of(),
          (fields, data) -> {
            Assessment model = new SurplusProduction(settings(fields));
            return () -> model;
          });

  private ProductionForms() {}

  private static ProductionSettings settings(Fields fields) {
    return new ProductionSettings(
        fields.get(SHAPE),
        fields.get(INITIAL_DEPLETION),
        fields.find(RATE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        fields.get(RATE_SD));
  }
}
