package org.shoalmse.forecast.internal;

import java.util.Optional;
import java.util.Set;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * What Stock Synthesis's way of forecasting needs to know. It holds one multiplier of relative F
 * level, and then applies the buffer on catch, the caps and the shares to that year's catches.
 *
 * @param onlyWithoutShares whether shares bring the four targets in its place
 * @param steppedMsy whether MSY is where that program's search ends, and not at the peak
 * @param maxMultiplier the maximum sum of the fleets' rates; infinite for no limit
 * @param maxF the maximum rate at which one fleet takes a catch in a season; infinite for no limit
 * @param rampSharpness of the control rule's corners, per unit of SB; infinite for sharp ones
 * @param padding added to SB before the curve gives a forecast year's recruits
 * @param omittedBycatch the fleets whose catch counts in neither the OFL nor MSY
 */
public record Ss3Conventions(
    boolean onlyWithoutShares,
    BenchmarkYears benchmark,
    boolean steppedMsy,
    double maxMultiplier,
    double maxF,
    double rampSharpness,
    double padding,
    Set<Integer> omittedBycatch) {
  private static final double LIMIT_SHARPNESS = 30;

  /** Under continuous F, a fleet's rate jumps to the limit from this share of it. */
  private static final double NEAR_LIMIT = 0.95;

  /** These conventions, unless shares displace them. */
  public Optional<Ss3Conventions> under(SectorAllocation allocation) {
    return Optional.of(this).filter(own -> !onlyWithoutShares || allocation.holders().isEmpty());
  }

  /** The OFL is a catch at a given F, so no limit on the F that takes a catch touches it. */
  Ss3Conventions withoutMaxF() {
    return new Ss3Conventions(
        onlyWithoutShares,
        benchmark,
        steppedMsy,
        maxMultiplier,
        Double.POSITIVE_INFINITY,
        rampSharpness,
        padding,
        omittedBycatch);
  }

  double limitedMultiplier(double multiplier) {
    return limited(multiplier, maxMultiplier, maxMultiplier);
  }

  double limitedRate(double rate, CatchEquation equation) {
    return limited(rate, (equation == CatchEquation.POPE ? 1 : NEAR_LIMIT) * maxF, maxF);
  }

  private static double limited(double value, double turn, double most) {
    double weight = below(value - turn, LIMIT_SHARPNESS);
    return weight == 1 ? value : weight * value + (1 - weight) * most;
  }

  /** Stock Synthesis's differentiable stand-in for "is below zero": a logistic from 1 to 0. */
  static double below(double excess, double sharpness) {
    return 1 / (1 + Math.exp(sharpness * excess));
  }
}
