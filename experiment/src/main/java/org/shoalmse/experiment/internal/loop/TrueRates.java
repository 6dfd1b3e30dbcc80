package org.shoalmse.experiment.internal.loop;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/** One simulation's benchmarks on demand, each solved once. */
final class TrueRates {
  private final IdentityHashMap<YieldCurve, Map<Double, Double>> bySpr = new IdentityHashMap<>();
  private final IdentityHashMap<YieldCurve, Map<Double, Double>> byF = new IdentityHashMap<>();

  /** Where no F takes SPR so low, the most F. */
  double fAtSpr(YieldCurve curve, double spr) {
    return bySpr
        .computeIfAbsent(curve, key -> new HashMap<>())
        .computeIfAbsent(
            spr,
            key -> curve.atSpr(spr).orElseGet(() -> curve.at(curve.mostMultiplier())).apicalF());
  }

  double multiplier(YieldCurve curve, double apicalF) {
    return byF.computeIfAbsent(curve, key -> new HashMap<>())
        .computeIfAbsent(apicalF, curve::multiplierFor);
  }
}
