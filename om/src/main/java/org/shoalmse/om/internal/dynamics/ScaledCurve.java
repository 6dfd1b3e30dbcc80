package org.shoalmse.om.internal.dynamics;

/** A stock-recruit curve whose recruits are all multiplied by a factor. */
public record ScaledCurve(StockRecruit curve, double factor) implements StockRecruit {
  @Override
  public double recruits(double spawningBiomass) {
    return factor * curve.recruits(spawningBiomass);
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    return factor * curve.equilibriumRecruits(factor * spawningPerRecruit);
  }
}
