package org.shoalmse.mp.internal;

import java.util.function.DoubleUnaryOperator;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.model.BuiltInAssessment;
import org.shoalmse.assess.internal.model.PopeEstimate;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Limit;
import org.shoalmse.mp.Outlook;
import org.shoalmse.numerics.internal.roots.Search;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.NoAdviceException;

/** The steps from an estimate to catch limits: a limit rate, a buffer and a control rule. */
public record HarvestPolicy(
    LimitRule limit, Buffer buffer, ControlRule rule, Status statusBetween) {
  /** What is wrong with a limit, where {@link #lacksAges}. */
  public static final String NO_AGES =
      "needs ages, which surplus production does not have; use msy or {f: ...}";

  /** What is wrong with an assessment, where {@link #lacksPope}. */
  public static final String NO_POPE =
      "must be catch-at-age with Pope's equation, for openmse-grid or vulnerable-biomass";

  /** What the rule reads as status in the years after an assessment's first. */
  public enum Status {
    SPAWNING_BIOMASS,
    /** Mid-year vulnerable biomass over its unfished level at the start of the year. */
    VULNERABLE_BIOMASS
  }

  private record YearOutlook(
      LimitRule limit,
      Assessed assessed,
      FisheryData data,
      double depletion,
      double ofl,
      double abc)
      implements Outlook {
    @Override
    public double abcAt(double fractionOfLimitF) {
      return abc > 0
          ? abc
              * limit.catchAt(estimate(), limitF(), fractionOfLimitF)
              / limit.catchAt(estimate(), limitF(), 1)
          : 0;
    }

    @Override
    public Estimate estimate() {
      return assessed.estimate();
    }

    @Override
    public double limitF() {
      return assessed.limitF();
    }

    @Override
    public int yearsSinceAssessment() {
      return assessed.yearsSince();
    }
  }

  public static HarvestPolicy of(Limit limit, Buffer buffer, ControlRule rule) {
    return new HarvestPolicy(LimitRule.of(limit), buffer, rule, Status.SPAWNING_BIOMASS);
  }

  /** A user's assessment is given the benefit of the doubt. */
  public boolean lacksAges(Assessment assessment) {
    return limit.needsAges() && assessment instanceof BuiltInAssessment model && !model.hasAges();
  }

  public boolean lacksPope(Assessment assessment) {
    return (limit.needsPope() || statusBetween == Status.VULNERABLE_BIOMASS)
        && !(assessment instanceof BuiltInAssessment model && model.usesPope());
  }

  /** The limits for the year that an assessment has been projected to. */
  public CatchLimits limits(Assessed assessed, FisheryData data) {
    Estimate estimate = assessed.estimate();
    int age = assessed.yearsSince();
    DoubleUnaryOperator status =
        statusBetween == Status.VULNERABLE_BIOMASS && age > 0
            ? removals -> PopeEstimate.of(estimate).vulnerableStatus()
            : estimate::depletionGiven;
    double ofl = checked("the assessment's OFL", limit.ofl(estimate, assessed.limitF(), age));
    double abc = ofl * checked("the buffer", buffer.fraction(age, assessed.naturalMortality()));
    DoubleUnaryOperator aclAt =
        depletion -> rule.acl(new YearOutlook(limit, assessed, data, depletion, ofl, abc));
    double depletion = checked("the assessment's depletion", status.applyAsDouble(abc));
    double acl = checked("the rule's ACL", aclAt.applyAsDouble(depletion));
    // Where fish spawn after fishing has begun, depletion and the ACL depend on each other. A
    // user's rule may keep state, so it is asked only once, with the depletion at the ABC.
    if (rule instanceof Ramp && acl < abc && status.applyAsDouble(acl) != depletion) {
      acl =
          Search.root(
              taken -> aclAt.applyAsDouble(status.applyAsDouble(taken)) - taken, 0, abc, 1e-12);
      depletion = status.applyAsDouble(acl);
    }
    return new CatchLimits(
        limit,
        age,
        depletion,
        ofl,
        abc,
        acl,
        buffer instanceof RiskBuffer byRisk
            ? byRisk.sigmaAfter(age, assessed.naturalMortality())
            : Double.NaN,
        limit.reach(estimate, assessed.limitF()));
  }

  static double checked(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new NoAdviceException(what + " is " + value + "; it must be finite and at least 0");
    }
    return value;
  }
}
