package org.shoalmse.forecast.internal.catches;

import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.shoalmse.om.internal.dynamics.Counted;

/**
 * What brings the catch below the OFL.
 *
 * @param buffer the ABC over the OFL, by years since the first that is not fixed, and by year
 * @param onCatch false if the buffer is on F
 */
public record Precaution(
    Optional<ToDoubleBiFunction<Integer, Integer>> buffer, boolean onCatch, Optional<Rule> rule) {
  public enum Scales {
    CATCH,
    F,
    /** The factor of the ramp in catch, put on F, as Stock Synthesis does. */
    CATCH_THROUGH_F
  }

  /** A ramp between two depletions. */
  public record Rule(double lower, double upper, Scales scales) {
    double factor(double depletion) {
      if (depletion >= upper || depletion <= lower) {
        return depletion >= upper ? 1 : 0;
      }
      return (depletion - lower) / (upper - lower) * (scales == Scales.F ? 1 : upper / depletion);
    }
  }

  Projector.Policy policy(Regime regime, double limit, int firstAimed, boolean withRule) {
    Counted quota = regime.management().quota();
    return (year, trial) -> {
      double fraction =
          buffer.map(own -> own.applyAsDouble(Math.max(0, year - firstAimed), year)).orElse(1.0);
      double f = onCatch ? limit : fraction * limit;
      double ofCatch = onCatch ? fraction : 1;
      if (withRule) {
        double factor =
            rule.orElseThrow()
                .factor(
                    trial.apply(new Aim.Statistic(f)).spawningBiomass() / regime.fishery().sb0());
        f *= rule.get().scales == Scales.CATCH ? 1 : factor;
        ofCatch *= rule.get().scales == Scales.CATCH ? factor : 1;
      }
      Aim statistic = new Aim.Statistic(f);
      return ofCatch == 1
          ? statistic
          : new Aim.Catch(
              ofCatch * trial.apply(statistic).caught(quota.basis(), quota.units()), true);
    };
  }
}
