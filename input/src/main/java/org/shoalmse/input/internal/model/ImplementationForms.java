package org.shoalmse.input.internal.model;

import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ImplementationSpec;
import org.shoalmse.om.internal.spec.Parameter;

/** The keys of implementation error. */
final class ImplementationForms {
  private static final Key<Parameter> BIAS =
      Key.of(
              "bias",
              Uncertain.form(Bounds.NOT_NEGATIVE),
              "What is done over what was advised, on average.")
          .orElse("1");
  private static final Key<Parameter> COMPLIANCE =
      Key.of(
              "compliance",
              Uncertain.form(Bounds.FRACTION),
              "The share of effort that keeps out of areas that advice closes.")
          .orElse("1");
  private static final Key<Parameter> CV =
      Key.of(
              "cv",
              Uncertain.form(Bounds.NOT_NEGATIVE),
              "The CV of a yearly lognormal factor on that.")
          .orElse("0");
  private static final Form<ImplementationSpec.Deviation> ERROR =
      Forms.section(
          "implementation error",
          fields -> new ImplementationSpec.Deviation(fields.get(BIAS), fields.get(CV)),
          BIAS,
          CV);
  private static final Key<ImplementationSpec.Deviation> TAC =
      Key.of("tac", ERROR, "How a TAC is followed.").orElse(Key.EMPTY);
  private static final Key<ImplementationSpec.Deviation> EFFORT =
      Key.of("effort", ERROR, "How advised effort is followed.").orElse(Key.EMPTY);
  private static final Key<ImplementationSpec.Deviation> SIZE_LIMIT =
      Key.of("size_limit", ERROR, "How an advised size limit is followed.").orElse(Key.EMPTY);
  private static final Key<ImplementationSpec.Deviation> CLOSURE =
      Key.of(
              "closure",
              Forms.section(
                  "closure error",
                  fields ->
                      new ImplementationSpec.Deviation(fields.get(COMPLIANCE), fields.get(CV)),
                  COMPLIANCE,
                  CV),
              "How an advised closure is followed.")
          .orElse(Key.EMPTY);

  static final Key<Fields> KEY =
      Key.of(
              "implementation",
              Forms.fields("implementation", TAC, EFFORT, SIZE_LIMIT, CLOSURE),
              "How advice is followed; by default exactly. A fleet's own parts replace the"
                  + " model's.")
          .orElse(Key.EMPTY);

  private ImplementationForms() {}

  static ImplementationSpec read(Fields fields) {
    return new ImplementationSpec(
        fields.get(TAC), fields.get(EFFORT), fields.get(SIZE_LIMIT), fields.get(CLOSURE));
  }
}
