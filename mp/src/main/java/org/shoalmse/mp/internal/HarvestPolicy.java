package org.shoalmse.mp.internal;

import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Outlook;

/** The steps from an estimate to catch limits: a limit rate, a buffer and a control rule. */
public record HarvestPolicy(Limit limit, Buffer buffer, ControlRule rule, Status statusBetween) {

  /** What the rule reads as status in the years after an assessment's first. */
  public enum Status {
    SPAWNING_BIOMASS,
    /** Mid-year vulnerable biomass over its unfished level at the start of the year. */
    VULNERABLE_BIOMASS
  }

  private record YearOutlook(
      Estimate estimate, double limitF, double depletion, double ofl, double abc)
      implements Outlook {
    @Override
    public double abcAt(double fractionOfLimitF) {
      return abc > 0
          ? abc * estimate.catchAt(fractionOfLimitF * limitF) / estimate.catchAt(limitF)
          : 0;
    }
  }

  /** The limits for the year that an estimate has been projected to. */
  public Trace.Limits limits(
      Estimate estimate, double limitF, int yearsSinceAssessment, double naturalMortality) {
    double depletion =
        statusBetween == Status.VULNERABLE_BIOMASS && yearsSinceAssessment > 0
            ? ((AgeEstimate) estimate).vulnerableStatus()
            : estimate.depletion();
    double ofl = limit.ofl(estimate, limitF, yearsSinceAssessment);
    requireSense("the assessment's depletion", depletion);
    requireSense("the assessment's OFL", ofl);
    double abc = ofl * buffer.fraction(yearsSinceAssessment, naturalMortality);
    double acl = rule.acl(new YearOutlook(estimate, limitF, depletion, ofl, abc));
    requireSense("the rule's ACL", acl);
    return new Trace.Limits(
        yearsSinceAssessment,
        depletion,
        ofl,
        abc,
        acl,
        buffer instanceof Buffer.ByRisk byRisk
            ? byRisk.sigmaAfter(yearsSinceAssessment, naturalMortality)
            : Double.NaN);
  }

  private static void requireSense(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          what + " is " + value + "; it must be finite and at least 0");
    }
  }
}
