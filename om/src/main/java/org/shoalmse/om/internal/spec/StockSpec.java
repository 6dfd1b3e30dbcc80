package org.shoalmse.om.internal.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.Origin;

/**
 * One stock.
 *
 * @param depletion what the fleets' effort patterns are scaled to reach
 */
public record StockSpec(
    Origin origin,
    String name,
    int maxAge,
    List<GroupSpec> groups,
    RecruitmentSpec recruitment,
    List<Transfer> sexChanges,
    List<Movement> movement,
    @Nullable Depletion depletion) {

  /** A share of the fish that passes from one group or area to another. */
  public record Transfer(Origin origin, int from, int to, Curve share) {}

  /** A transfer between areas as a season ends. */
  public record Movement(int season, Transfer transfer) {}

  /**
   * Spawning biomass in the last historical year.
   *
   * @param dynamic true if it is a share of dynamic SB0, not of SB0
   */
  public record Depletion(Origin origin, Parameter level, boolean dynamic) {}
}
