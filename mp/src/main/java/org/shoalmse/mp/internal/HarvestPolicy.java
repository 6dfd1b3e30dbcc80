package org.shoalmse.mp.internal;

import java.util.function.DoubleUnaryOperator;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Outlook;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.dynamics.Search;

/** The steps from an estimate to catch limits: a limit rate, a buffer and a control rule. */
public record HarvestPolicy(Limit limit, Buffer buffer, ControlRule rule, Status statusBetween) {

  /** What the rule reads as status in the years after an assessment's first. */
  public enum Status {
    SPAWNING_BIOMASS,
    /** Mid-year vulnerable biomass over its unfished level at the start of the year. */
    VULNERABLE_BIOMASS
  }

  private record YearOutlook(
      DoubleUnaryOperator catchAtFraction, double depletion, double ofl, double abc)
      implements Outlook {
    @Override
    public double abcAt(double fractionOfLimitF) {
      return abc > 0
          ? abc * catchAtFraction.applyAsDouble(fractionOfLimitF) / catchAtFraction.applyAsDouble(1)
          : 0;
    }
  }

  /** The limits for the year that an estimate has been projected to. */
  public Trace.Limits limits(
      Estimate estimate, double limitF, int yearsSinceAssessment, double naturalMortality) {
    DoubleUnaryOperator status =
        statusBetween == Status.VULNERABLE_BIOMASS && yearsSinceAssessment > 0
            ? removals -> ((AgeEstimate) estimate).vulnerableStatus()
            : estimate::depletionGiven;
    double ofl = limit.ofl(estimate, limitF, yearsSinceAssessment);
    requireSense("the assessment's OFL", ofl);
    double abc = ofl * buffer.fraction(yearsSinceAssessment, naturalMortality);
    DoubleUnaryOperator aclAt =
        depletion ->
            rule.acl(
                new YearOutlook(
                    fraction -> limit.catchAt(estimate, limitF, fraction), depletion, ofl, abc));
    double depletion = status.applyAsDouble(abc);
    requireSense("the assessment's depletion", depletion);
    double acl = aclAt.applyAsDouble(depletion);
    requireSense("the rule's ACL", acl);
    // Where fish spawn after fishing has begun, depletion and the ACL depend on each other. A
    // user's
    // rule may keep state, so it is asked only once, with the depletion at the ABC.
    if (rule instanceof Ramp && acl < abc && status.applyAsDouble(acl) != depletion) {
      acl =
          Search.root(
              taken -> aclAt.applyAsDouble(status.applyAsDouble(taken)) - taken, 0, abc, 1e-12);
      depletion = status.applyAsDouble(acl);
    }
    return new Trace.Limits(
        yearsSinceAssessment,
        depletion,
        ofl,
        abc,
        acl,
        buffer instanceof Buffer.ByRisk byRisk
            ? byRisk.sigmaAfter(yearsSinceAssessment, naturalMortality)
            : Double.NaN,
        limit.reach(estimate, limitF));
  }

  private static void requireSense(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new NoAdviceException(what + " is " + value + "; it must be finite and at least 0");
    }
  }
}
