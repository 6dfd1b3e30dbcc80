package org.shoalmse.assess.internal.age;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.assess.internal.search.FittedModel;
import org.shoalmse.om.FisheryData;

/** The catch-at-age model in a closed loop. Each fit starts from the last one that converged. */
public final class CatchAtAge implements FittedModel {
  private final AgeSettings settings;
  private final FirstFits firstFits;
  private @Nullable AgeFit last;
  private Optional<Failure> failure = Optional.empty();

  public CatchAtAge(AgeSettings settings, FirstFits firstFits) {
    this.settings = settings;
    this.firstFits = firstFits;
  }

  @Override
  public Optional<Estimate> assess(FisheryData fishery) {
    AgeData data = AgeData.of(fishery, settings);
    failure = last == null ? AgeFit.lacking(data) : Optional.empty();
    if (failure.isPresent()) {
      return Optional.empty();
    }
    AgeFit fit = last == null ? firstFits.of(data, settings) : last.updated(data);
    failure = fit.failure();
    if (failure.isPresent()) {
      return Optional.empty();
    }
    last = fit;
    return Optional.of(fit.estimate());
  }

  @Override
  public Optional<Failure> lastFailure() {
    return failure;
  }
}
