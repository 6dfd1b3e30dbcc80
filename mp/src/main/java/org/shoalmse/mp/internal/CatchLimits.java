package org.shoalmse.mp.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shoalmse.om.internal.dynamics.LimitRate;

/**
 * One year's limits for a unit or a stock.
 *
 * @param limit that gave the OFL, and by which it is judged
 * @param sigma the σ of the buffer; NaN if it has none
 */
public record CatchLimits(
    LimitRule limit,
    int yearsSinceAssessment,
    double depletion,
    double ofl,
    double abc,
    double acl,
    double sigma,
    LimitRate.Reach reach) {

  /**
   * The limits of several stocks as one. Its age and σ are those of the oldest assessment, and a
   * miss of any limit is a miss of all.
   *
   * @param total makes the complex's OFL, ABC or ACL from the way to read a stock's
   */
  public static CatchLimits combined(
      List<CatchLimits> all,
      double depletion,
      ToDoubleFunction<ToDoubleFunction<CatchLimits>> total) {
    CatchLimits oldest =
        Collections.max(all, Comparator.comparingInt(CatchLimits::yearsSinceAssessment));
    return new CatchLimits(
        oldest.limit,
        oldest.yearsSinceAssessment,
        depletion,
        total.applyAsDouble(CatchLimits::ofl),
        total.applyAsDouble(CatchLimits::abc),
        total.applyAsDouble(CatchLimits::acl),
        oldest.sigma,
        Collections.max(all.stream().map(CatchLimits::reach).toList()));
  }

  /** A stock's share of a complex's limits, with the status that is known of it. */
  public CatchLimits share(double share, CatchLimits own) {
    return new CatchLimits(
        own.limit,
        yearsSinceAssessment,
        own.depletion,
        share * ofl,
        share * abc,
        share * acl,
        sigma,
        own.reach);
  }
}
