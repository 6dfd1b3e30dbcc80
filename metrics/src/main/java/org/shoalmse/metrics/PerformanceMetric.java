package org.shoalmse.metrics;

/**
 * Scores one stock in one simulation. Shoal reports the mean score over the simulations, with its
 * standard error. One instance scores them all, one at a time, so it should keep no state.
 */
public interface PerformanceMetric {
  /** The score; NaN leaves this simulation out. */
  double of(Trajectory trajectory);
}
