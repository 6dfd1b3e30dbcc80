package org.shoalmse.om.internal.dynamics;

/**
 * {@code R = 4h·R0·SB / (SB0·(1 − h) + SB·(5h − 1))}.
 *
 * @param r0 recruits at {@code sb0}
 * @param sb0 unfished spawning biomass
 * @param steepness h, the share of R0 that a fifth of SB0 gives; 0.2 &lt; h ≤ 1
 */
public record BevertonHolt(double r0, double sb0, double steepness) implements StockRecruit {

  @Override
  public double recruits(double spawningBiomass) {
    double h = steepness;
    return spawningBiomass > 0
        ? 4 * h * r0 * spawningBiomass / (sb0 * (1 - h) + spawningBiomass * (5 * h - 1))
        : 0;
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    double h = steepness;
    double surplus = 4 * h * r0 * spawningPerRecruit - sb0 * (1 - h);
    return surplus > 0 ? surplus / (spawningPerRecruit * (5 * h - 1)) : 0;
  }
}
