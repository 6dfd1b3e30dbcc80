package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.shoalmse.mp.internal.Ramp;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.TimeOfYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * The ABC buffer and the harvest control rule, which bring the catch below the OFL.
 *
 * @param buffer the ABC over the OFL, by years since the first that is not fixed, and by year
 * @param onCatch false if the buffer is on F
 * @param protection the depletion below which directed fishing stops; 0 for none
 */
public record HarvestControl(
    Optional<ToDoubleBiFunction<Integer, Integer>> buffer,
    boolean onCatch,
    Optional<Ramp> rule,
    double protection) {
  /** Stock Synthesis leaves this share of F at the foot of its ramp. */
  private static final double FOOT = 1e-4;

  /** Of its step at the protection level, per unit of SB. */
  private static final double STEP_SHARPNESS = 20;

  /** With Stock Synthesis's rounded corners, whose sharpness is per unit of depletion. */
  private static double factor(Ramp ramp, double depletion, double sharpness) {
    if (Double.isInfinite(sharpness) || ramp.upper() == ramp.lower() || depletion == 0) {
      return ramp.factor(depletion);
    }
    double closed = Ss3Conventions.below(depletion - ramp.lower(), sharpness);
    double ramped = Ss3Conventions.below(depletion - ramp.upper(), sharpness);
    double foot = ramp.lower() > 0 ? FOOT * depletion / ramp.lower() : 0;
    double low = closed * foot + (1 - closed) * (FOOT + (1 - FOOT) * ramp.unbounded(depletion));
    return Math.max(0, ramped * low + 1 - ramped);
  }

  /** What the protection level leaves of {@code f}, which is a share of the limit. */
  private double guarded(double f, double biomass, double sb0, boolean rounded) {
    if (protection == 0 || !rounded) {
      return biomass < protection * sb0 ? 0 : f;
    }
    double closed = Ss3Conventions.below(biomass - protection * sb0, STEP_SHARPNESS);
    return FOOT * closed + (1 - FOOT) * (1 - closed) * f;
  }

  double fraction(int year, int firstUnfixed) {
    return buffer.map(own -> own.applyAsDouble(Math.max(0, year - firstUnfixed), year)).orElse(1.0);
  }

  private static double spawners(YearOutcome year, int season) {
    Structure structure = year.schedule().structure();
    TimeOfYear spawning = new TimeOfYear(season, structure.spawning().fraction());
    double[] output = year.schedule().biology().seasonalOutput().get(season);
    return IntStream.range(0, structure.areas())
        .mapToDouble(area -> Numbers.dot(year.numbers(spawning, area), output))
        .sum();
  }

  /**
   * Fishing at {@code limit} in the terms of {@code annualTarget}, with the buffer and perhaps the
   * rule.
   */
  Projector.Policy policy(
      ManagedFishery managed,
      DoubleFunction<AnnualTarget> annualTarget,
      double limit,
      int firstUnfixed,
      boolean withRule) {
    Counted quota = managed.management().quota();
    Optional<Ss3Conventions> ss3 = managed.management().ss3();
    double sb0 = managed.fishery().sb0();
    double sharpness =
        sb0 * ss3.map(Ss3Conventions::rampSharpness).orElse(Double.POSITIVE_INFINITY);
    boolean rounded = Double.isFinite(sharpness);
    return (year, trial) -> {
      double fraction = fraction(year, firstUnfixed);
      double ofF = onCatch ? 1 : fraction;
      double f = ofF * limit;
      double ofCatch = onCatch ? fraction : 1;
      if (withRule
          && ss3.isPresent()
          && rule.filter(own -> own.on() != Ramp.On.CATCH).isPresent()
          && managed.schedule(year).biology().spawnsEachSeason()) {
        // Such a stock's seasons were years to Stock Synthesis, so its rule acts on each.
        List<Double> factors = new ArrayList<>();
        for (int season = 0; season < managed.fishery().seasons(); season++) {
          YearOutcome soFar = trial.apply(new AnnualTarget.FMultiplier(f, 1, List.copyOf(factors)));
          double biomass = spawners(soFar, season);
          double factor = factor(rule.orElseThrow(), biomass / sb0, sharpness);
          factors.add(guarded(ofF * factor, biomass, sb0, rounded) / ofF);
        }
        return new AnnualTarget.FMultiplier(f, ofCatch, factors);
      }
      if (withRule && rule.isPresent()) {
        // Where fish spawn late, Stock Synthesis's rule sees the spawners that the OFL would leave.
        double biomass =
            trial.apply(annualTarget.apply(ss3.isPresent() ? limit : f)).spawningBiomass();
        double factor = factor(rule.get(), biomass / sb0, sharpness);
        f *=
            guarded(ofF * (rule.get().on() == Ramp.On.CATCH ? 1 : factor), biomass, sb0, rounded)
                / ofF;
        ofCatch *= rule.get().on() == Ramp.On.CATCH ? factor : 1;
      }
      if (ss3.isPresent()) {
        return new AnnualTarget.FMultiplier(f, ofCatch, List.of());
      }
      return ofCatch == 1
          ? annualTarget.apply(f)
          : new AnnualTarget.Catch(
              ofCatch * trial.apply(annualTarget.apply(f)).caught(quota.basis(), quota.units()),
              true);
    };
  }
}
