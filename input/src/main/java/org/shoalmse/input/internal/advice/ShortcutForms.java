package org.shoalmse.input.internal.advice;

import java.util.List;
import org.shoalmse.assess.Assessment;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.spec.Bounds;

/** The settings of the shortcut, which only a simulation can serve. */
final class ShortcutForms {
  private static final Key<Double> BIAS =
      Key.of(
              "bias",
              Forms.number(Bounds.POSITIVE),
              "A persistent factor on biomass, and so on status and OFL.")
          .orElse("1");
  private static final Key<Double> CV =
      Key.of("cv", Forms.number(Bounds.NOT_NEGATIVE), "The CV of a yearly lognormal factor.")
          .orElse("0");
  private static final Key<Double> AUTOCORRELATION =
      Key.of("autocorrelation", Forms.number(Bounds.AUTOCORRELATION), "Of that factor's logarithm.")
          .orElse("0");

  static final AssessmentType TYPE =
      new AssessmentType(
          "shortcut",
          "No assessment: the truth, with bias and autocorrelated error.",
          List.of(BIAS, CV, AUTOCORRELATION),
          List.of(),
          (fields, data) -> {
            double cv = fields.get(CV);
            Assessment shortcut =
                Assessment.shortcut(fields.get(BIAS), cv, cv > 0 ? fields.get(AUTOCORRELATION) : 0);
            return () -> shortcut;
          });

  private ShortcutForms() {}
}
