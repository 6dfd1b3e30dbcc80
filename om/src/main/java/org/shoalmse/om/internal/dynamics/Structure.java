package org.shoalmse.om.internal.dynamics;

import java.util.List;

/**
 * What never changes about a stock. A group is a sex or a growth morph. A cell is one age of one
 * group, numbered {@code group · ages + age}; the last age is a plus group.
 *
 * @param settlement by group
 * @param maxF the maximum full F that a fleet may apply in a year
 */
public record Structure(
    int ages,
    List<Settlement> settlement,
    TimeOfYear spawning,
    double[] areaSizes,
    double[] seasonLengths,
    CatchEquation equation,
    double maxF) {

  public int groups() {
    return settlement.size();
  }

  public int areas() {
    return areaSizes.length;
  }

  public int seasons() {
    return seasonLengths.length;
  }

  public int cells() {
    return groups() * ages;
  }

  public int cell(int group, int age) {
    return group * ages + age;
  }

  /**
   * The largest share of a cell that Pope's equation removes in a season: what {@code maxF} would.
   */
  public double maxHarvestRate() {
    return 1 - Math.exp(-maxF);
  }
}
