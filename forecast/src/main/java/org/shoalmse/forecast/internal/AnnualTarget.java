package org.shoalmse.forecast.internal;

import java.util.List;

/** What sets the level of one year's fishing. */
public sealed interface AnnualTarget {
  AnnualTarget CLOSED = new FMultiplier(0);

  /** An F_std, of all fleets. */
  record FStd(double f) implements AnnualTarget {}

  /** A catch in the quota's unit, of the directed fleets or of all. */
  record Catch(double amount, boolean withBycatch) implements AnnualTarget {}

  /**
   * A multiple of relative F.
   *
   * @param ofCatch the share of the catch at that F that is taken, under Stock Synthesis's method
   * @param bySeason factors on the F of the first seasons, under that method
   */
  record FMultiplier(double multiple, double ofCatch, List<Double> bySeason)
      implements AnnualTarget {
    public FMultiplier(double multiple) {
      this(multiple, 1, List.of());
    }
  }
}
