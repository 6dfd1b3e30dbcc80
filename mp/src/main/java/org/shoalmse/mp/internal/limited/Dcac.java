package org.shoalmse.mp.internal.limited;

import org.jspecify.annotations.Nullable;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;

/**
 * MacCall's (2009) depletion-corrected average catch, as a constant TAC: {@code ΣC/(n + Δ/(b·c·M))}
 * over the last n years before the first advice.
 */
public final class Dcac implements ManagementProcedure {
  /**
   * What the method assumes.
   *
   * @param decline Δ, the fall in biomass over those years as a share of the unfished level
   * @param bmsyB0 b, B_MSY over unfished biomass
   * @param fmsyM c, F_MSY over M
   */
  public record Settings(int years, double decline, double bmsyB0, double fmsyM) {}

  private final Settings settings;
  private @Nullable Advice advice;

  public Dcac(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Advice advise(FisheryData data) {
    if (advice == null) {
      int years = Math.min(settings.years, data.removals().toArray().length);
      LifeHistory life = data.lifeHistory();
      double windfallYears =
          settings.decline
              / (settings.bmsyB0 * settings.fmsyM * life.naturalMortality(life.maxAge()));
      advice =
          Advice.tac(
              data.tacFor(data.removals().meanOfLast(years) * years / (years + windfallYears)));
    }
    return advice;
  }
}
