package org.shoalmse.om.internal.truth;

import java.util.Map;

/**
 * The rules for one management unit in one year.
 *
 * @param stocks positions among the model's stocks
 * @param byFleet rules that replace the general ones; their closures add to the general ones
 */
public record Regulation(
    String unit, int[] stocks, TacSplit split, Rules general, Map<Integer, Rules> byFleet) {

  /** How a TAC for several stocks falls on each. */
  public enum TacSplit {
    /** One effort on all of them, until their catches sum to it. */
    COMMON_F,
    /** A quota for each, by its share of vulnerable biomass in the last historical year. */
    FROZEN_SHARES
  }
}
