package org.shoalmse.assess.internal.model;

import java.util.Optional;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * How a fit ended.
 *
 * @param atLimit it is used, but some year's catch was more than the fitted stock could give
 * @param failure the reason, where a built-in model failed
 */
public record FitOutcome(boolean converged, boolean atLimit, Optional<Failure> failure) {
  /** Runs any assessment, and reports how it ended. */
  public static Optional<Estimate> assess(Assessment assessment, FisheryData data) {
    return NoAdviceException.unlessNull(assessment.assess(data), "its assessment returned null")
        .map(estimate -> converged(data, estimate))
        .orElseGet(() -> failed(data, Optional.empty()));
  }

  /** Reports a good fit, and returns its estimate. */
  public static Optional<Estimate> converged(FisheryData data, Estimate estimate) {
    boolean atLimit = estimate instanceof FittedEstimate fitted && fitted.atLimit();
    new FitOutcome(true, atLimit, Optional.empty()).reportTo(data);
    return Optional.of(estimate);
  }

  /** Reports a failed fit, and returns no estimate. */
  public static Optional<Estimate> failed(FisheryData data, Optional<Failure> failure) {
    new FitOutcome(false, false, failure).reportTo(data);
    return Optional.empty();
  }

  /** An assessment that wraps another has the last word, but keeps the other's reason. */
  public FitOutcome replacedBy(FitOutcome later) {
    return later.converged || later.failure.isPresent() || converged ? later : this;
  }

  private void reportTo(FisheryData data) {
    if (data instanceof SimulatedData simulated) {
      simulated.fitted(this);
    }
  }
}
