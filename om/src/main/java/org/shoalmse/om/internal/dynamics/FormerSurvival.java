package org.shoalmse.om.internal.dynamics;

/**
 * The survival curve with the equilibria that Stock Synthesis gave it until 3.30.24.1
 * (Equil_Spawn_Recr_Fxn in SS_recruit.tpl): {@code SB/SB0 = 1 + ln(SPR) / z^(1/shape)}, where the
 * curve itself has {@code SB/SB0 = (1 + ln(SPR) / z)^(1/shape)}. Here z is the log of survival at
 * the origin over survival at SB0. The two agree only for a shape of 1.
 */
public record FormerSurvival(ShapedCurve curve) implements StockRecruit {
  /** Any other curve is left as it is. */
  public static StockRecruit of(StockRecruit curve) {
    return curve instanceof ShapedCurve shaped && shaped.kind() == ShapedCurve.Kind.SURVIVAL
        ? new FormerSurvival(shaped)
        : curve;
  }

  @Override
  public double recruits(double spawningBiomass) {
    return curve.recruits(spawningBiomass);
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    return recruits(equilibriumBiomass(spawningPerRecruit));
  }

  /** These recruits do not replace this biomass, so it is not their product with SB per recruit. */
  @Override
  public double equilibriumBiomass(double spawningPerRecruit) {
    double z = Math.log(5 * curve.steepness()) / (1 - Math.pow(0.2, curve.shape()));
    double spr = spawningPerRecruit * curve.r0() / curve.sb0();
    return curve.sb0() * Math.max(0, 1 + Math.log(spr) / Math.pow(z, 1 / curve.shape()));
  }
}
