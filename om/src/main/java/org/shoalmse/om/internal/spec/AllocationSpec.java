package org.shoalmse.om.internal.spec;

import java.util.List;
import java.util.Map;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;

/**
 * The allocation of a catch limit.
 *
 * @param units what the sectors' shares are counted in
 * @param sectors empty if each fleet has a share of its own
 * @param from the first year of the stated shares
 * @param byStock stated shares by stock's position; a stock without them follows recent catches
 */
public record AllocationSpec(
    Basis basis, Units units, List<Sector> sectors, int from, Map<Integer, Shares> byStock) {
  /** Fleets, by position, that have one share and keep their relative F. */
  public record Sector(String name, List<Integer> fleets) {}

  /** Shares by the position of a sector, or else of a fleet, scaled to sum to 1. */
  public record Shares(Origin origin, Map<Integer, Yearly> byHolder) {}

  public Counted counted() {
    return new Counted(basis, units);
  }
}
