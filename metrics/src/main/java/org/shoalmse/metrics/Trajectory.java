package org.shoalmse.metrics;

/**
 * One stock's projection years in one simulation. Shoal implements this interface; users call it.
 */
public interface Trajectory {
  /** The stock's name, or {@code All stocks} for the complex. */
  String stock();

  int firstYear();

  /**
   * A copy of a numeric column of {@code trajectories.csv}, such as {@code sb_sb0}, by year. A
   * ratio that is undefined in a year has the cautious value that built-in metrics use.
   */
  double[] values(String column);
}
