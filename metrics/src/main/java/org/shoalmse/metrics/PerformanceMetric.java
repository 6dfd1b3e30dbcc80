package org.shoalmse.metrics;

/**
 * Scores one stock in one simulation. Shoal reports the mean score over the simulations, with its
 * standard error. One instance scores them all, one at a time, so it should keep no state.
 */
public interface PerformanceMetric {
  /**
   * The score. NaN leaves this simulation out of the mean; its years are then counted as undefined,
   * and a limit on the metric is not met.
   */
  double of(Trajectory trajectory);
}
