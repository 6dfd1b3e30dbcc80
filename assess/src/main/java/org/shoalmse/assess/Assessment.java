package org.shoalmse.assess;

import java.util.Optional;
import org.shoalmse.assess.internal.age.AgeSettings;
import org.shoalmse.assess.internal.age.CatchAtAge;
import org.shoalmse.assess.internal.model.Shortcut;
import org.shoalmse.assess.internal.production.ProductionSettings;
import org.shoalmse.assess.internal.production.SurplusProduction;
import org.shoalmse.om.FisheryData;

/**
 * Estimates a management unit's state from its data. One instance serves one unit of one
 * simulation, so it may keep state between calls.
 */
public interface Assessment {
  /** The state at the start of the year after the last year of catch; empty if the fit failed. */
  Optional<Estimate> assess(FisheryData data);

  /**
   * A new statistical catch-at-age model, with the defaults of {@code assessment: catch-at-age}.
   */
  static Assessment catchAtAge() {
    return new CatchAtAge(AgeSettings.STANDARD);
  }

  /** A new Schaefer model, with the defaults of {@code assessment: surplus-production}. */
  static Assessment surplusProduction() {
    return new SurplusProduction(ProductionSettings.STANDARD);
  }

  /**
   * No assessment: the true state of a simulation, with an error in biomass.
   *
   * @param bias a persistent factor, above 0
   * @param cv of a yearly lognormal factor with mean 1; at least 0
   * @param autocorrelation of that factor's logarithm, between −1 and 1
   */
  static Assessment shortcut(double bias, double cv, double autocorrelation) {
    return new Shortcut(bias, cv, autocorrelation);
  }
}
