package org.shoalmse.om.internal.dynamics;

/**
 * The segmented regression of Barrowman and Myers (2000): a straight line up to R0 at the
 * breakpoint, and R0 above.
 *
 * @param breakpoint in spawning biomass
 * @param floor the share of R0 at which the line starts. It is 0 but in Stock Synthesis's form
 */
public record HockeyStick(double r0, double breakpoint, double floor) implements StockRecruit {
  @Override
  public double recruits(double spawningBiomass) {
    return spawningBiomass > 0
        ? r0 * Math.min(1, floor + (1 - floor) * spawningBiomass / breakpoint)
        : 0;
  }

  /** The share of R0 that a fifth of SB0 gives, kept above the 0.2 that other curves exclude. */
  public double steepness(double unfishedSpawningPerRecruit) {
    return Math.max(0.201, recruits(r0 * unfishedSpawningPerRecruit / 5) / r0);
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    double reach = r0 * spawningPerRecruit / breakpoint;
    // The tolerance keeps the unfished stock when the breakpoint is SB0 itself.
    if (reach >= 1 - 1e-12) {
      return r0;
    }
    return spawningPerRecruit > 0 ? r0 * floor / (1 - (1 - floor) * reach) : 0;
  }
}
