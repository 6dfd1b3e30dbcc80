package org.shoalmse.om.internal.dynamics;

/**
 * {@code R = SB·(R0/SB0)·(5h)^(1.25·(1 − SB/SB0))}.
 *
 * @param r0 recruits at {@code sb0}
 * @param sb0 unfished spawning biomass
 * @param steepness h, the share of R0 that a fifth of SB0 gives; above 0.2
 */
public record Ricker(double r0, double sb0, double steepness) implements StockRecruit {

  @Override
  public double recruits(double spawningBiomass) {
    return spawningBiomass * r0 / sb0 * Math.pow(5 * steepness, 1.25 * (1 - spawningBiomass / sb0));
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    double depletion =
        1 + Math.log(spawningPerRecruit * r0 / sb0) / (1.25 * Math.log(5 * steepness));
    return depletion > 0 ? depletion * sb0 / spawningPerRecruit : 0;
  }
}
