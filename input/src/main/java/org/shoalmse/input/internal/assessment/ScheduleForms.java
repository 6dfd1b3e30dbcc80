package org.shoalmse.input.internal.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.age.Spawning;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.model.RecruitmentForms;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.MaturityOgive;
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
              Forms.integer(2, DataForms.MAX_AGE),
              "The plus group; by default the last age of the weights, or else of the age counts.")
          .in("years");
  private static final Key<Double> A = Key.of("a", POSITIVE, "The factor in a·L^b.").required();
  private static final Key<Double> B = Key.of("b", POSITIVE, "The exponent.").required();
  private static final Key<Double> L50 =
      Key.of("l50", POSITIVE, "The length at which half are mature.").in("length").required();
  private static final Key<Double> L95 =
      Key.of("l95", POSITIVE, "The length at which 95% are.").in("length").required();
  private static final Key<MaturityOgive> OGIVE =
      Key.of(
              "ogive",
              Forms.choice(MaturityOgive.class),
              "`openmse` holds A50 to half the plus group and rescales to a maximum of 1, as"
                  + " SAMtool does.")
          .orElse("exact");

  /** Values by age, which may have to be built from growth. */
  sealed interface AtAge {
    record Given(double[] values) implements AtAge {}

    record FromGrowth(BiFunction<VonBertalanffy, Integer, double[]> build) implements AtAge {}
  }

  private static final Form<AtAge> BY_AGE_OR_POWER =
      Forms.<AtAge>oneOf(
          List.of(
              DataForms.byAge(Bounds.NOT_NEGATIVE).map(AtAge.Given::new),
              Forms.section("known weight at length", ScheduleForms::weight, A, B)));
  static final Key<AtAge> WEIGHT =
      Key.of("weight", BY_AGE_OR_POWER, "At the start of the year: by age, or from length.");
  static final Key<AtAge> CATCH_WEIGHT =
      Key.of(
          "catch_weight",
          BY_AGE_OR_POWER,
          "The mean weight of a fish in the catch; by default `weight`.");
  static final Key<AtAge> FECUNDITY =
      Key.of(
          "fecundity",
          BY_AGE_OR_POWER,
          "What a mature fish adds to spawning biomass: by age, or from its length at spawning. By"
              + " default `weight`.");
  static final Key<Double> SPAWNING_TIME =
      Key.of(
              "spawning_time",
              Forms.number(Bounds.atLeast(0).below(1)),
              "When spawning biomass is counted.")
          .in("fraction of the year")
          .orElse("0");
  static final Key<Double> SETTLEMENT_TIME =
      Key.of(
              "settlement_time",
              Forms.number(Bounds.atLeast(0).below(2)),
              "When recruits join the stock, from the start of the year of spawning; by default at"
                  + " spawning. With 1 they recruit at age 1.")
          .in("years");
  static final Key<AtAge> MATURITY =
      Key.of(
          "maturity",
          Forms.<AtAge>oneOf(
              List.of(
                  DataForms.byAge(Bounds.FRACTION).map(AtAge.Given::new),
                  Forms.section(
                      "known maturity at length", ScheduleForms::maturity, L50, L95, OGIVE))),
          "By age, or from length.");

  private ScheduleForms() {}

  static Spawning spawning(Fields fields, int ages) {
    double time = fields.get(SPAWNING_TIME);
    double settlement = RecruitmentForms.settlementTime(fields, SETTLEMENT_TIME, time);
    double[] maturity = atAge(fields, MATURITY, ages, 0);
    double[] fecundity = atAge(fields, fields.has(FECUNDITY) ? FECUNDITY : WEIGHT, ages, time);
    Spawning spawning =
        new Spawning(
            maturity,
            Numbers.tabulate(ages, age -> maturity[age] * fecundity[age]),
            time,
            settlement);
    if (maturity[0] != 0
        || Arrays.stream(spawning.output(), spawning.firstFishedAge(), ages).sum() <= 0) {
      throw fields
          .origin(MATURITY)
          .problem("must start at age 0 with 0, and be above 0 at some older age");
    }
    return spawning;
  }

  /** Ages below the first in a file get 0. Lengths are those at a fraction of the year. */
  static double[] atAge(Fields fields, Key<AtAge> key, int ages, double time) {
    if (fields.get(key) instanceof AtAge.FromGrowth curve) {
      Growth growth = fields.get(GROWTH);
      return curve.build.apply(
          new VonBertalanffy(growth.linf(), growth.k(), growth.t0() - time), ages);
    }
    double[] values = ((AtAge.Given) fields.get(key)).values;
    int first = DataForms.firstAge(values);
    if (values.length != ages || ages < 3) {
      throw fields
          .origin(key)
          .problem(
              "has "
                  + (values.length - first)
                  + " values; it needs one for each age from "
                  + first
                  + " to "
                  + Math.max(2, ages - 1));
    }
    return DataForms.extended(values, ages, 0);
  }

  /** Refuses sampled fish of an age that has no weight in the catch, or that has yet to recruit. */
  static void requireCatchable(Fields fields, Spawning spawning, double[][] counts) {
    Key<AtAge> weight = fields.has(CATCH_WEIGHT) ? CATCH_WEIGHT : WEIGHT;
    if (fields.get(weight) instanceof AtAge.Given given
        && AgeData.shareBelow(DataForms.firstAge(given.values), counts) > 0) {
      throw fields
          .origin(weight)
          .problem(
              "starts at age "
                  + DataForms.firstAge(given.values)
                  + ", but age_counts has younger fish; give their weight too");
    }
    if (AgeData.shareBelow(spawning.firstFishedAge(), counts) > 0) {
      throw fields
          .origin(fields.has(SETTLEMENT_TIME) ? SETTLEMENT_TIME : SPAWNING_TIME)
          .problem(
              "has recruits first fished at age "
                  + spawning.firstFishedAge()
                  + ", but age_counts has younger fish; make it "
                  + (spawning.firstFishedAge() - 1)
                  + ", or count those fish with age "
                  + spawning.firstFishedAge());
    }
  }

  private static AtAge weight(Fields fields) {
    PowerLaw law = new PowerLaw(fields.get(A), fields.get(B));
    return new AtAge.FromGrowth(
        (growth, ages) -> Numbers.tabulate(ages, age -> law.at(growth.length(age))));
  }

  private static AtAge maturity(Fields fields) {
    MaturityOgive ogive = fields.get(OGIVE);
    Logistic atLength = new Logistic(fields.get(L50), fields.get(L95));
    return new AtAge.FromGrowth(
        (growth, ages) -> {
          if (atLength.x95() <= atLength.x50() || atLength.x95() >= growth.linf()) {
            throw fields
                .origin(L95)
                .problem("must lie between l50 and linf, and be in the same unit");
          }
          return ogive.atAge(atLength, growth, ages);
        });
  }
}
