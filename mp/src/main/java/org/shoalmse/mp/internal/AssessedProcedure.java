package org.shoalmse.mp.internal;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;
import org.shoalmse.assess.internal.search.FittedModel;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.dynamics.LimitRate;

/**
 * The P* procedure and its relatives: assess at an interval, project the fit between assessments,
 * and set each year's TAC so that removals come to the policy's ACL.
 *
 * <p>When a fit fails, the last good one is projected on, and its buffer keeps growing. With no
 * good fit yet, the TAC stays as it was. Either way the next assessment comes when it was due.
 */
public final class AssessedProcedure implements ManagementProcedure {

  /** The assessment in force, projected to the start of {@code year}. */
  private record Standing(
      Estimate estimate, int year, int firstAdviceYear, double limitF, double naturalMortality) {}

  private final Assessment assessment;
  private final HarvestPolicy policy;
  private final int interval;
  private final AssumedCatch assumedCatch;
  private final Trace trace;
  private final NavigableMap<Integer, Double> expected = new TreeMap<>();
  private @Nullable Standing standing;

  public AssessedProcedure(
      Assessment assessment,
      HarvestPolicy policy,
      int interval,
      AssumedCatch assumedCatch,
      Trace trace) {
    this.assessment = assessment;
    this.policy = policy;
    this.interval = interval;
    this.assumedCatch = assumedCatch;
    this.trace = trace;
  }

  @Override
  public Advice advise(FisheryData data) {
    boolean due = expected.size() % interval == 0;
    expected.put(data.year() - 1, data.expectedRemovals());
    if (due) {
      assess(data);
    }
    if (standing == null) {
      return Advice.tac(data.lastTac());
    }
    Estimate estimate = standing.estimate;
    for (int year = standing.year; year < data.year(); year++) {
      estimate =
          after(
              estimate,
              assumedCatch.between() == AssumedCatch.Between.OFL
                  ? policy.limit().catchAt(estimate, standing.limitF, 1)
                  : underTac(year));
    }
    standing =
        new Standing(
            estimate,
            data.year(),
            standing.firstAdviceYear,
            standing.limitF,
            standing.naturalMortality);
    Trace.Limits limits =
        policy.limits(
            estimate,
            standing.limitF,
            data.year() - standing.firstAdviceYear,
            standing.naturalMortality);
    trace.advised(data.unit(), data.year(), limits);
    return Advice.tac(limits.reach() == LimitRate.Reach.PASSED ? 0 : data.tacFor(limits.acl()));
  }

  /** Years before the first advice had no TAC, and are taken to be like the last one known. */
  private double underTac(int year) {
    return requireNonNull(expected.ceilingEntry(year)).getValue();
  }

  private static Estimate after(Estimate estimate, double removals) {
    return NoAdviceException.unlessNull(
        estimate.after(removals), "its estimate was projected to null");
  }

  private Estimate throughLag(Estimate fitted, FisheryData data) {
    Estimate estimate = fitted;
    for (int year = data.removals().lastYear() + 1; year < data.year(); year++) {
      estimate = after(estimate, assumedCatch.inLag().removals(data, year, underTac(year)));
    }
    return estimate;
  }

  private void assess(FisheryData data) {
    Optional<Estimate> result =
        NoAdviceException.unlessNull(assessment.assess(data), "its assessment returned null");
    if (result.isEmpty()) {
      trace.fitted(data.unit(), data.year(), Trace.Fit.FAILED);
      if (assessment instanceof FittedModel model) {
        model
            .lastFailure()
            .ifPresent(failure -> trace.explained(data.unit(), data.year(), failure));
      }
      return;
    }
    Estimate estimate = result.get();
    trace.fitted(
        data.unit(),
        data.year(),
        estimate instanceof AgeEstimate ages && ages.atLimit()
            ? Trace.Fit.AT_LIMIT
            : Trace.Fit.CONVERGED);
    LifeHistory life = data.lifeHistory();
    standing =
        new Standing(
            throughLag(estimate, data),
            data.year(),
            data.year(),
            policy.limit().f(estimate),
            life.geometricMeanMortality()
                * (estimate instanceof AgeEstimate ages
                    ? ages.naturalMortality() / life.naturalMortality(life.maxAge())
                    : 1));
  }
}
