package org.shoalmse.forecast.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.dynamics.Counted;

/**
 * How a stock is fished, whatever the level. Arrays are by part.
 *
 * @param quota what shares and constant catches are counted in
 * @param relativeF of the parts that are scaled
 * @param heldF of the bycatch fleets that are not
 * @param changes by fleet
 * @param ss3 present under Stock Synthesis's method; empty under the four targets
 */
public record Management(
    OflTarget target,
    Counted quota,
    SectorAllocation allocation,
    double[] relativeF,
    double[] heldF,
    List<Fixed> fixed,
    Caps caps,
    Map<Integer, GearChange> changes,
    Optional<Ss3Conventions> ss3) {

  /**
   * This management as the OFL knows it: with no cap and no fixed directed catch. Stock Synthesis's
   * OFL has no shares of catch and no fixed bycatch either.
   */
  Management unconstrained(Fishery fishery) {
    return new Management(
        target,
        quota,
        ss3.isPresent() && !allocation.inF()
            ? new SectorAllocation(allocation.from(), List.of(), false)
            : allocation,
        relativeF,
        heldF,
        fixed.stream()
            .filter(one -> ss3.isEmpty() && fishery.fleets().get(one.fleet).bycatch())
            .toList(),
        new Caps(caps.from, caps.counted, Map.of(), Map.of()),
        changes,
        ss3.map(Ss3Conventions::withoutMaxF));
  }

  /**
   * A catch or an F that is known in advance.
   *
   * @param season empty for the whole year
   * @param counted null for full F
   */
  public record Fixed(
      int year, int fleet, OptionalInt season, @Nullable Counted counted, double amount) {}

  /** The most that a fleet or an area may give in a year. */
  public record Caps(
      int from, Counted counted, Map<Integer, Double> byFleet, Map<Integer, Double> byArea) {}
}
