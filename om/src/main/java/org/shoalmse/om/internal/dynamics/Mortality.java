package org.shoalmse.om.internal.dynamics;

import org.shoalmse.numerics.internal.Numbers;

/**
 * The rates of one season.
 *
 * @param spread the season's F for a yearly full F of 1, by fleet and area
 * @param fishing dead F summed over fleets, by area and cell
 * @param survival by area and cell
 * @param exposure by area and cell; see {@link CatchEquation}
 */
record Mortality(double[][] spread, double[][] fishing, double[][] survival, double[][] exposure) {

  /** Where each fleet puts a season's effort, given the fish that are there as it starts. */
  static double[][] spread(Schedule schedule, int season, double[][] numbers) {
    double[][] spread = new double[schedule.fleets().size()][];
    for (int f = 0; f < spread.length; f++) {
      FleetSchedule fleet = schedule.fleets().get(f);
      spread[f] =
          fleet
              .grounds()
              .spread(
                  schedule.structure().areaSizes(),
                  numbers,
                  fleet.gear().get(season).weight().selected());
      for (int area = 0; area < numbers.length; area++) {
        spread[f][area] *= fleet.seasonShares()[season];
      }
    }
    return spread;
  }

  static Mortality of(Schedule schedule, int season, Fishing effort, double[][] spread) {
    Structure structure = schedule.structure();
    int areas = structure.areas();
    Mortality rates =
        new Mortality(spread, new double[areas][], new double[areas][], new double[areas][]);
    for (int area = 0; area < areas; area++) {
      double[] dead = new double[structure.cells()];
      for (int fleet = 0; fleet < spread.length; fleet++) {
        addDeadF(
            dead,
            schedule.gear(fleet, season),
            effort.fullF()[fleet] * spread[fleet][area],
            effort.withinQuota()[fleet]);
      }
      rates.fishing[area] = dead;
      rates.survival[area] = new double[dead.length];
      rates.exposure[area] = new double[dead.length];
      structure
          .equation()
          .apply(
              structure,
              schedule.biology().mortalityIn(season, area),
              dead,
              rates.survival[area],
              rates.exposure[area]);
    }
    return rates;
  }

  static void addDeadF(double[] total, Gear gear, double f, double withinQuota) {
    if (f == 0) {
      return;
    }
    Numbers.addScaled(total, f * withinQuota, gear.numbers().dead());
    if (withinQuota < 1) {
      Numbers.addScaled(total, f * (1 - withinQuota), gear.numbers().deadIfReleased());
    }
  }
}
