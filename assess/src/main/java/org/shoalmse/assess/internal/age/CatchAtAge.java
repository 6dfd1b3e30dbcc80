package org.shoalmse.assess.internal.age;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.om.FisheryData;

/** The catch-at-age model in a closed loop. Each fit starts from the last one that converged. */
public final class CatchAtAge implements Assessment {
  private final AgeSettings settings;
  private final FirstFits firstFits;
  private @Nullable AgeFit last;

  public CatchAtAge(AgeSettings settings, FirstFits firstFits) {
    this.settings = settings;
    this.firstFits = firstFits;
  }

  @Override
  public Optional<Estimate> assess(FisheryData fishery) {
    AgeData data = AgeData.of(fishery, settings);
    if (last == null && !AgeFit.isPossible(data)) {
      return Optional.empty();
    }
    AgeFit fit = last == null ? firstFits.of(data, settings) : last.updated(data);
    if (!fit.converged()) {
      return Optional.empty();
    }
    last = fit;
    return Optional.of(fit.estimate());
  }
}
