package org.shoalmse.om.internal.dynamics;

import java.util.function.DoubleUnaryOperator;

/**
 * A year's recruits as a function of spawning biomass, for a stock that spawns in every season.
 *
 * @param multipliers by season, on the recruits that are spawned in it
 */
public record SeasonalRecruitment(DoubleUnaryOperator yearly, double[] multipliers)
    implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double spawningBiomass) {
    return yearly.applyAsDouble(spawningBiomass);
  }
}
