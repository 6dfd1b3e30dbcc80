package org.shoalmse.assess.internal.production;

import java.util.OptionalDouble;

/**
 * The form of a surplus production model.
 *
 * @param shape Pella and Tomlinson's n: 2 is Schaefer's curve, and 1 is Fox's
 * @param initialDepletion biomass over K in the first year
 * @param rate the centre of a lognormal prior on MSY over B_MSY; empty for the oldest fish's M
 * @param rateLogSd that prior's SD
 */
public record ProductionSettings(
    double shape, double initialDepletion, OptionalDouble rate, double rateLogSd) {
  public static final ProductionSettings STANDARD =
      new ProductionSettings(2, 1, OptionalDouble.empty(), 1);
}
