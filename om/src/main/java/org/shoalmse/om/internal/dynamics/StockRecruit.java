package org.shoalmse.om.internal.dynamics;

/** Expected recruits as a function of spawning biomass. */
public sealed interface StockRecruit
    permits BevertonHolt,
        Ricker,
        HockeyStick,
        ShapedCurve,
        ScaledCurve,
        FormerSurvival,
        UsersCurve {
  double recruits(double spawningBiomass);

  /** The recruits that replace themselves at this spawning biomass per recruit; 0 if none can. */
  double equilibriumRecruits(double spawningPerRecruit);

  default double equilibriumBiomass(double spawningPerRecruit) {
    return equilibriumRecruits(spawningPerRecruit) * spawningPerRecruit;
  }

  enum Form {
    BEVERTON_HOLT,
    RICKER;

    public StockRecruit curve(double r0, double sb0, double steepness) {
      return this == RICKER ? new Ricker(r0, sb0, steepness) : new BevertonHolt(r0, sb0, steepness);
    }
  }
}
