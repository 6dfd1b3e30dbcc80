package org.shoalmse.forecast.internal.catches;

import java.util.List;
import java.util.Map;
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
 */
public record Management(
    Goal goal,
    Counted quota,
    Sharing sharing,
    double[] relativeF,
    double[] heldF,
    List<Fixed> fixed,
    Caps caps,
    Map<Integer, GearChange> changes) {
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
