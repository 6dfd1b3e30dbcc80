package org.shoalmse.om.internal.dynamics;

import java.util.function.DoubleUnaryOperator;
import org.shoalmse.numerics.internal.roots.Search;

/**
 * A stock-recruit curve with a third parameter. With {@code s = SB/SB0}, each gives R0 at s = 1.
 *
 * @param steepness h, the share of R0 that a fifth of SB0 gives
 */
public record ShapedCurve(Kind kind, double r0, double sb0, double steepness, double shape)
    implements StockRecruit {
  private static final double FIFTH = 0.2;
  private static final double LEAST_DEPLETION = 1e-9;
  private static final double MAX_DEPLETION = 1e4;

  public enum Kind {
    /** Beverton-Holt up to SB0, and R0 above. It has no use for a shape. */
    FLAT_TOP,
    /** Shepherd (1982); the shape is his exponent. */
    SHEPHERD,
    /** Taylor et al. (2013): {@code R/R0 = s·(5h)^((1 − s^shape)/(1 − 0.2^shape))}. */
    SURVIVAL,
    /** Punt and Cope (2019): {@code R/R0 = s·(5h)^(((1 − s)/0.8)^shape)}, and R0 above SB0. */
    RICKER_POWER
  }

  @Override
  public double recruits(double spawningBiomass) {
    return spawningBiomass > 0 ? r0 * relative(spawningBiomass / sb0) : 0;
  }

  private double relative(double s) {
    double h = steepness;
    double capped = Math.min(s, 1);
    double atFifth = Math.pow(FIFTH, shape);
    return switch (kind) {
      case FLAT_TOP -> 4 * h * capped / (1 - h + capped * (5 * h - 1));
      case SHEPHERD ->
          5 * h * (1 - atFifth) * s / (1 - 5 * h * atFifth + (5 * h - 1) * Math.pow(s, shape));
      case SURVIVAL -> s * Math.pow(5 * h, (1 - Math.pow(s, shape)) / (1 - atFifth));
      case RICKER_POWER -> capped * Math.pow(5 * h, Math.pow((1 - capped) / (1 - FIFTH), shape));
    };
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    double spr = spawningPerRecruit * r0 / sb0;
    DoubleUnaryOperator surplus = s -> spr * relative(s) / s - 1;
    if (!(surplus.applyAsDouble(LEAST_DEPLETION) > 0)) {
      return 0;
    }
    double depletion =
        surplus.applyAsDouble(MAX_DEPLETION) >= 0
            ? MAX_DEPLETION
            : Search.nonZeroRoot(surplus, LEAST_DEPLETION, MAX_DEPLETION, 1e-15);
    return depletion * sb0 / spawningPerRecruit;
  }
}
