package org.shoalmse.experiment.internal.loop;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.om.internal.dynamics.LimitRate;
import org.shoalmse.om.internal.truth.Benchmarks;

/** One simulation's limit rates on demand, each solved once. */
final class TrueRates {
  private record Asked(LimitRule limit, double fraction) {}

  private final IdentityHashMap<Benchmarks, Map<Asked, LimitRate>> solved = new IdentityHashMap<>();

  /** A fraction of the F that meets a limit at equilibrium. */
  LimitRate of(Benchmarks benchmarks, LimitRule limit, double fraction) {
    Map<Asked, LimitRate> known = solved.computeIfAbsent(benchmarks, key -> new HashMap<>());
    LimitRate whole =
        known.computeIfAbsent(
            new Asked(limit, 1),
            key ->
                limit instanceof LimitRule.Spr spr
                    ? benchmarks.sprRate(spr.spr())
                    : benchmarks.msyRate());
    return known.computeIfAbsent(
        new Asked(limit, fraction),
        key -> new LimitRate(benchmarks.scaled(whole.multiplier(), fraction), whole.reach()));
  }
}
