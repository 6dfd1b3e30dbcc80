package org.shoalmse.om.internal.dynamics;

import java.util.function.DoubleUnaryOperator;

/**
 * A stock's year before the catch limits are fished.
 *
 * @param recruitment recruits as a function of spawning biomass
 * @param givenF by fleet: the full F of the fleets that have no quota
 */
public record StockYear(
    Schedule schedule, Population start, DoubleUnaryOperator recruitment, double[] givenF) {

  public YearOutcome fish(Fishing fishing) {
    return YearStep.run(schedule, start, fishing, recruitment);
  }
}
