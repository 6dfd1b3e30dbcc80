package org.shoalmse.om.internal.spec;

import java.util.Map;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.Basis;

/**
 * How a TAC is shared among fleets.
 *
 * @param byStock stated shares by stock's position; a stock without them follows recent catches
 */
public record AllocationSpec(Basis basis, Map<Integer, Shares> byStock) {

  /** Shares by fleet's position, scaled to sum to 1. */
  public record Shares(Origin origin, Map<Integer, Yearly> byFleet) {}
}
