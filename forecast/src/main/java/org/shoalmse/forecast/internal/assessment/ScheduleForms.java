package org.shoalmse.forecast.internal.assessment;

import java.util.List;
import java.util.function.BiFunction;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.AssessedMaturity;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.PowerLaw;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys of an assessment's growth, weight and maturity. */
final class ScheduleForms {
  private static final Form<Double> POSITIVE = Forms.number(Bounds.POSITIVE);
  private static final Key<Double> LINF =
      Key.of("linf", POSITIVE, "The mean length that old fish approach.").in("length").required();
  private static final Key<Double> K =
      Key.of("k", POSITIVE, "Von Bertalanffy's K.").in("per year").required();
  private static final Key<Double> T0 =
      Key.of("t0", Forms.number(Bounds.ANY), "The age at length zero.").in("years").orElse("0");
  private static final Key<Double> CV =
      Key.of(
              "cv",
              Forms.number(Bounds.above(0).atMost(0.5)),
              "The CV of length at age, for length samples.")
          .orElse("0.1");
  static final Key<Growth> GROWTH =
      Key.of(
          "growth",
          Forms.section(
              "known growth",
              fields -> new Growth(fields.get(LINF), fields.get(K), fields.get(T0), fields.get(CV)),
              LINF,
              K,
              T0,
              CV),
          "For length samples, and for weight and maturity given at length.");
  static final Key<Integer> MAX_AGE =
      Key.of(
              "max_age",
              Forms.integer(2, 300),
              "The plus group; by default the last age of the weights, or else of the age counts.")
          .in("years");
  private static final Key<Double> A = Key.of("a", POSITIVE, "The factor in a·L^b.").required();
  private static final Key<Double> B = Key.of("b", POSITIVE, "The exponent.").required();
  private static final Key<Double> L50 =
      Key.of("l50", POSITIVE, "The length at which half are mature.").in("length").required();
  private static final Key<Double> L95 =
      Key.of("l95", POSITIVE, "The length at which 95% are.").in("length").required();

  /** Values by age, which may have to be built from growth. */
  sealed interface AtAge {
    record Given(double[] values) implements AtAge {}

    record FromGrowth(BiFunction<VonBertalanffy, Integer, double[]> build) implements AtAge {}
  }

  static final Key<AtAge> WEIGHT =
      Key.of(
          "weight",
          Forms.<AtAge>oneOf(
              List.of(
                  DataForms.byAge(Bounds.NOT_NEGATIVE).map(AtAge.Given::new),
                  Forms.section("known weight at length", ScheduleForms::weight, A, B))),
          "At the start of the year: by age, or from length.");
  static final Key<AtAge> MATURITY =
      Key.of(
          "maturity",
          Forms.<AtAge>oneOf(
              List.of(
                  DataForms.byAge(Bounds.FRACTION).map(AtAge.Given::new),
                  Forms.section("known maturity at length", ScheduleForms::maturity, L50, L95))),
          "By age, or from length.");

  private ScheduleForms() {}

  static double[] atAge(Fields fields, Key<AtAge> key, int ages) {
    if (fields.get(key) instanceof AtAge.FromGrowth curve) {
      return curve.build.apply(
          new VonBertalanffy(
              fields.get(GROWTH).linf(), fields.get(GROWTH).k(), fields.get(GROWTH).t0()),
          ages);
    }
    double[] values = ((AtAge.Given) fields.get(key)).values;
    if (values.length != ages || ages < 3) {
      throw fields
          .origin(key)
          .problem(
              "has "
                  + values.length
                  + " values; it needs one for each age from 0 to "
                  + Math.max(2, ages - 1));
    }
    return values;
  }

  private static AtAge weight(Fields fields) {
    PowerLaw law = new PowerLaw(fields.get(A), fields.get(B));
    return new AtAge.FromGrowth(
        (growth, ages) -> Numbers.tabulate(ages, age -> law.at(growth.length(age))));
  }

  private static AtAge maturity(Fields fields) {
    Logistic atLength = new Logistic(fields.get(L50), fields.get(L95));
    return new AtAge.FromGrowth(
        (growth, ages) -> {
          if (atLength.x95() <= atLength.x50() || atLength.x95() >= growth.linf()) {
            throw fields
                .origin(L95)
                .problem("must lie between l50 and linf, and be in the same unit");
          }
          return AssessedMaturity.atAge(atLength, growth, ages);
        });
  }
}
