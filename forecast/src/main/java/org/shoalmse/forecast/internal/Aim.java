package org.shoalmse.forecast.internal;

import java.util.List;

/** What sets the level of one year's fishing. */
public sealed interface Aim {
  Aim CLOSED = new Level(0);

  /** An F_std, of all fleets. */
  record Statistic(double f) implements Aim {}

  /** A catch in the quota's unit, of the directed fleets or of all. */
  record Catch(double amount, boolean withBycatch) implements Aim {}

  /**
   * A multiple of relative F.
   *
   * @param ofCatch the share of the catch at that F that is taken, under Stock Synthesis's method
   * @param bySeason factors on the F of the first seasons, under that method
   */
  record Level(double multiple, double ofCatch, List<Double> bySeason) implements Aim {
    public Level(double multiple) {
      this(multiple, 1, List.of());
    }
  }
}
