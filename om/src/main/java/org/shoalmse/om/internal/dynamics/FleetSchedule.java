package org.shoalmse.om.internal.dynamics;

import java.util.List;

/**
 * How one fleet fishes one stock in one year.
 *
 * @param gear by season
 * @param minimumSize the size limit that the gear was built with, for sampling lengths
 * @param seasonShares the share of the year's F that falls in each season
 */
public record FleetSchedule(
    List<Gear> gear, double minimumSize, double[] seasonShares, EffortDistribution grounds) {
  /** A fleet on a {@link Structure#plain} stock. */
  public static FleetSchedule plain(Gear gear) {
    return new FleetSchedule(List.of(gear), 0, new double[] {1}, EffortDistribution.everywhere(1));
  }
}
