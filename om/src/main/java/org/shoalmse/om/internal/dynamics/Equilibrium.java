package org.shoalmse.om.internal.dynamics;

/**
 * A stock at equilibrium under constant fishing.
 *
 * @param multiplier the factor on the fleets' relative F
 * @param spr spawning biomass per recruit over its unfished value
 * @param yieldPerRecruit in weight, by the fleets that the multiplier scales
 */
public record Equilibrium(
    double multiplier,
    YearOutcome perRecruit,
    double recruits,
    double spr,
    double yieldPerRecruit,
    double spawningBiomass) {
  public double biomass() {
    return recruits * perRecruit.biomass();
  }

  public double totalYield() {
    return recruits * yieldPerRecruit;
  }

  public double apicalF() {
    return FAtAge.apical(perRecruit);
  }
}
