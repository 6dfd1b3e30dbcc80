package org.shoalmse.experiment.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.internal.age.AgeSettings;
import org.shoalmse.assess.internal.age.CatchAtAge;
import org.shoalmse.assess.internal.production.ProductionFit;
import org.shoalmse.assess.internal.production.ProductionSettings;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.input.internal.advice.AssessmentForms;
import org.shoalmse.input.internal.advice.PolicyForms;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.input.internal.plugins.Plugins;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.Outlook;
import org.shoalmse.mp.internal.AssessedProcedure;
import org.shoalmse.mp.internal.AssumedCatch;
import org.shoalmse.mp.internal.Buffer;
import org.shoalmse.mp.internal.HarvestPolicy;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys of the procedures that rest on an assessment. */
final class AssessedForms {
  private static final Key<Double> BIAS =
      Key.of(
              "bias",
              Forms.number(Bounds.POSITIVE),
              "A lasting factor on biomass, and so on status and OFL.")
          .orElse("1");
  private static final Key<Double> CV =
      Key.of("cv", Forms.number(Bounds.NOT_NEGATIVE), "The CV of a yearly lognormal factor.")
          .orElse("0");
  private static final Key<Double> AUTOCORRELATION =
      Key.of("autocorrelation", Forms.number(Bounds.AUTOCORRELATION), "Of that factor's logarithm.")
          .orElse("0");
  private static final Key<HarvestPolicy.Status> STATUS =
      Key.of(
              "status_between",
              Forms.choice(HarvestPolicy.Status.class),
              "What the rule reads as status between assessments. The case study's code in openMSE"
                  + " reads vulnerable biomass.")
          .orElse("spawning-biomass");
  private static final Key<AssumedCatch.Between> CATCH =
      Key.of(
              "catch_between",
              Forms.choice(AssumedCatch.Between.class),
              "The catch that is assumed between assessments. The case study's code in openMSE"
                  + " assumes the OFL.")
          .orElse("acl");

  private static final Key<LagCatch> CATCH_IN_LAG =
      Key.of(
          "catch_in_lag",
          Forms.choice(LagCatch.class),
          "The catch that is assumed between the last year of data and the year of advice: the"
              + " TACs, the last reported catch, or the catches that will be reported. By default"
              + " `known` for the shortcut, and otherwise `tac`.");

  private enum LagCatch {
    TAC,
    LAST_REPORTED,
    KNOWN
  }

  /** What an assessment is known to offer. */
  private enum Offers {
    POPE_AGES,
    AGES,
    TRUTH,
    BIOMASS,
    UNKNOWN
  }

  private interface Maker {
    Assessment of(ProcedurePlan.Surroundings surroundings, String unit, LagCatch lag);
  }

  private record Estimator(Offers offers, Maker maker) {}

  private final Needs needs;
  private final PolicyForms policy;
  private final Key<Estimator> assessment;

  AssessedForms(Plugins plugins, Needs needs) {
    this.needs = needs;
    policy = new PolicyForms(plugins);
    Types<Estimator> types =
        new Types<Estimator>("assessment")
            .add(
                "catch-at-age",
                "A statistical catch-at-age model.",
                this::catchAtAge,
                Stream.concat(
                        AssessmentForms.AGE_KEYS.stream(), Stream.of(AssessmentForms.CATCH_LOG_SD))
                    .toList())
            .add(
                "surplus-production",
                "A Pella-Tomlinson model.",
                this::production,
                AssessmentForms.PRODUCTION_KEYS)
            .add(
                "shortcut",
                "No assessment: the truth, with bias and autocorrelated error.",
                AssessedForms::shortcut,
                List.of(BIAS, CV, AUTOCORRELATION));
    assessment =
        Key.of(
                "assessment",
                types.orOwn(
                    List.of(),
                    (node, type) -> {
                      Supplier<Assessment> instances =
                          PolicyForms.own(plugins, Assessment.class, node, types.names());
                      return new Estimator(
                          Offers.UNKNOWN, (surroundings, unit, lag) -> instances.get());
                    }),
                "How the stock's state is estimated.")
            .orElse("catch-at-age");
  }

  List<Key<?>> pstarKeys() {
    return Stream.of(
            List.<Key<?>>of(assessment),
            policy.keys(),
            List.<Key<?>>of(STATUS, CATCH, CATCH_IN_LAG))
        .flatMap(List::stream)
        .toList();
  }

  List<Key<?>> constantFKeys() {
    return List.of(PolicyForms.F, assessment, CATCH_IN_LAG);
  }

  Recipe pstar(Fields fields, int interval) {
    Estimator estimator = fields.get(assessment);
    Limit limit =
        PolicyForms.limit(
            fields, estimator.offers != Offers.BIOMASS && estimator.offers != Offers.UNKNOWN);
    if (estimator.offers == Offers.BIOMASS && limit.needsAges()) {
      throw fields
          .origin(PolicyForms.LIMIT)
          .problem("needs ages, which surplus production does not have; use msy or {f: ...}");
    }
    fields.refuseIf(interval == 1, STATUS, "there is an assessment every year");
    fields.refuseIf(interval == 1, CATCH, "there is an assessment every year");
    HarvestPolicy.Status status = fields.get(STATUS);
    if (estimator.offers != Offers.POPE_AGES
        && (limit instanceof Limit.SprOnGrid
            || status == HarvestPolicy.Status.VULNERABLE_BIOMASS)) {
      throw fields
          .origin(assessment)
          .problem(
              "must be catch-at-age with Pope's equation, for openmse-grid or vulnerable-biomass");
    }
    Buffer buffer = PolicyForms.buffer(fields);
    Supplier<ControlRule> rule = policy.rule(fields);
    return new Recipe(
        procedure(fields, interval, () -> new HarvestPolicy(limit, buffer, rule.get(), status)),
        interval,
        Optional.of(limit),
        Optional.of(buffer));
  }

  Recipe constantF(Fields fields, int interval) {
    HarvestPolicy constant =
        new HarvestPolicy(
            new Limit.ConstantF(fields.get(PolicyForms.F)),
            new Buffer.Fixed(1),
            Outlook::abc,
            HarvestPolicy.Status.SPAWNING_BIOMASS);
    return new Recipe(
        procedure(fields, interval, () -> constant),
        interval,
        Optional.of(constant.limit()),
        Optional.empty());
  }

  private BiFunction<ProcedurePlan.Surroundings, String, ManagementProcedure> procedure(
      Fields fields, int interval, Supplier<HarvestPolicy> policies) {
    Estimator estimator = fields.get(assessment);
    fields.refuseIf(
        needs.scenarios().stream().allMatch(model -> model.observation().lag() == 0),
        CATCH_IN_LAG,
        "observation.lag is 0");
    LagCatch lag =
        fields
            .find(CATCH_IN_LAG)
            .orElse(estimator.offers == Offers.TRUTH ? LagCatch.KNOWN : LagCatch.TAC);
    AssumedCatch.Between between = fields.get(CATCH);
    return (surroundings, unit) ->
        new AssessedProcedure(
            estimator.maker.of(surroundings, unit, lag),
            policies.get(),
            interval,
            new AssumedCatch(
                switch (lag) {
                  case TAC -> AssumedCatch.InLag.TAC;
                  case LAST_REPORTED -> AssumedCatch.InLag.LAST_REPORTED;
                  case KNOWN -> surroundings.knownCatch();
                },
                between),
            surroundings.trace());
  }

  private Estimator catchAtAge(Fields fields) {
    AgeSettings settings = AssessmentForms.age(fields, fields);
    if (settings.samples().usesAges()) {
      needs.ages(fields.origin());
    }
    if (settings.samples().usesLengths()) {
      needs.lengths(fields.origin());
    }
    return new Estimator(
        settings.equation() == CatchEquation.POPE ? Offers.POPE_AGES : Offers.AGES,
        (surroundings, unit, lag) -> new CatchAtAge(settings, surroundings.firstFits()));
  }

  private Estimator production(Fields fields) {
    needs.index(fields.origin(), Optional.empty());

    ProductionSettings settings = AssessmentForms.production(fields);
    return new Estimator(
        Offers.BIOMASS, (surroundings, unit, lag) -> ProductionFit.assessment(settings));
  }

  private static Estimator shortcut(Fields fields) {
    double bias = fields.get(BIAS);
    double cv = fields.get(CV);
    double autocorrelation = cv > 0 ? fields.get(AUTOCORRELATION) : 0;
    return new Estimator(
        Offers.TRUTH,
        (surroundings, unit, lag) ->
            surroundings.truth().shortcut(unit, bias, cv, autocorrelation, lag == LagCatch.KNOWN));
  }
}
