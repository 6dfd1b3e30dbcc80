package org.shoalmse.om.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.numerics.internal.Numbers;

/** All that the dynamics know of one stock in one year. Years that are alike share one schedule. */
public record Schedule(Structure structure, Biology biology, List<FleetSchedule> fleets) {

  public Gear gear(int fleet, int season) {
    return fleets.get(fleet).gear().get(season);
  }

  /** The maximum full F that a fleet may apply in the year. */
  public double maxF(int fleet) {
    return switch (structure.equation()) {
      case BARANOV -> structure.maxF();
      case POPE -> structure.maxHarvestRate() / Numbers.max(fleets.get(fleet).seasonShares());
    };
  }

  /** Whether closures leave a fleet nowhere to fish. */
  public boolean isShutOut(int fleet) {
    return fleets.get(fleet).grounds().areShut();
  }

  /**
   * This schedule with each season of each fleet as a fleet, numbered {@code fleet · seasons +
   * season}.
   */
  public Schedule bySeason() {
    int seasons = structure.seasons();
    if (seasons == 1) {
      return this;
    }
    List<FleetSchedule> parts = new ArrayList<>();
    for (FleetSchedule fleet : fleets) {
      for (int season = 0; season < seasons; season++) {
        double[] only = new double[seasons];
        only[season] = 1;
        parts.add(new FleetSchedule(fleet.gear(), fleet.minimumSize(), only, fleet.grounds()));
      }
    }
    return new Schedule(structure, biology, parts);
  }
}
