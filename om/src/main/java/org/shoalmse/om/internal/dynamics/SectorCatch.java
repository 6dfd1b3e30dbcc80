package org.shoalmse.om.internal.dynamics;

import java.util.List;
import org.shoalmse.numerics.internal.Numbers;

/**
 * A sector's catch while Z is held still: {@code fixed + multiplier · perMultiplier}.
 *
 * @param share of all sectors' catch
 * @param weight of its multiplier in the level of fishing, which is their weighted mean
 * @param fixed the catch of its fleets whose F is not solved for
 */
record SectorCatch(double share, double weight, double perMultiplier, double fixed) {

  /**
   * The multipliers that give each sector its share at a level. A sector whose fixed catch alone
   * passes its share gets zero, and the others share the level again.
   */
  static double[] multipliers(List<SectorCatch> sectors, double level) {
    boolean[] overShare = new boolean[sectors.size()];
    while (true) {
      double total = totalCatch(sectors, overShare, level);
      double[] multipliers =
          Numbers.tabulate(
              sectors.size(), i -> overShare[i] ? 0 : sectors.get(i).multiplierFor(total));
      boolean anyNegative = false;
      for (int i = 0; i < multipliers.length; i++) {
        overShare[i] |= multipliers[i] < 0;
        anyNegative |= multipliers[i] < 0;
      }
      if (!anyNegative) {
        return multipliers;
      }
    }
  }

  /** The multiplier at which this sector takes its share of a total catch. */
  private double multiplierFor(double total) {
    return (share * total - fixed) / perMultiplier;
  }

  /** Solves {@code level = Σ weight · multiplierFor(total)}, which is linear in the total. */
  private static double totalCatch(List<SectorCatch> sectors, boolean[] overShare, double level) {
    double levelPerCatch = 0;
    double levelOfFixedCatch = 0;
    for (int i = 0; i < sectors.size(); i++) {
      SectorCatch sector = sectors.get(i);
      if (!overShare[i]) {
        levelPerCatch += sector.weight * sector.share / sector.perMultiplier;
        levelOfFixedCatch += sector.weight * sector.fixed / sector.perMultiplier;
      }
    }
    return (level + levelOfFixedCatch) / levelPerCatch;
  }
}
