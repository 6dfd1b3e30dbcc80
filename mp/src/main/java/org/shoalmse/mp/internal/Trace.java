package org.shoalmse.mp.internal;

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
      double sigma) {}

  void fitted(String unit, int year, Fit fit);

  void advised(String unit, int year, Limits limits);
}
