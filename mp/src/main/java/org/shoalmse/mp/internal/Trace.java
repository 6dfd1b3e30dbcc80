package org.shoalmse.mp.internal;

import java.util.Collection;
import java.util.Collections;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.om.internal.dynamics.LimitRate;

/** Where a procedure shows its workings, for the results folder. */
public interface Trace {
  /** How a fit ended. */
  enum Fit {
    CONVERGED,
    /**
     * It converged and is used, but some year's catch was more than the fitted stock could give.
     */
    AT_LIMIT,
    FAILED
  }

  /**
   * One year's limits for a unit or a stock.
   *
   * @param sigma the σ of the buffer; NaN if it has none
   */
  record Limits(
      int yearsSinceAssessment,
      double depletion,
      double ofl,
      double abc,
      double acl,
      double sigma,
      LimitRate.Reach reach) {
    /** A miss of any one is a miss of all. */
    public static LimitRate.Reach reachOfAll(Collection<Limits> all) {
      return Collections.max(all.stream().map(Limits::reach).toList());
    }
  }

  void fitted(String unit, int year, Fit fit);

  /** Why a built-in model's fit failed. */
  default void explained(String unit, int year, Failure failure) {}

  void advised(String unit, int year, Limits limits);
}
