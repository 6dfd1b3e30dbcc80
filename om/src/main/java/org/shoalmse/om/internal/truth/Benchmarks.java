package org.shoalmse.om.internal.truth;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.YieldCurve;
import org.shoalmse.om.internal.spec.ReferenceSpec;

/**
 * A stock's reference points under one year's biology, gear and recruitment. Each F is apical. One
 * that does not exist below the most F is NaN.
 *
 * @param msyMultiplier the factor on relative F that gives MSY
 * @param statisticDivisor what divides F_std
 */
public record Benchmarks(
    YieldCurve curve,
    double b0,
    double sb0,
    double spawningPerRecruit,
    double msy,
    double sbMsy,
    double fMsy,
    double msyMultiplier,
    double sprMsy,
    double fSpr,
    double fDepletion,
    double f01,
    double fmax,
    double statisticDivisor) {

  static Benchmarks of(
      Schedule schedule, StockRecruit recruitment, RecentFishing recent, ReferenceSpec spec) {
    YieldCurve curve =
        new YieldCurve(schedule, recruitment, recent.relativeF(), recent.bycatchF(), spec.basis());
    Optional<Equilibrium> msy = Optional.of(curve.msy()).filter(best -> best.totalYield() > 0);
    Optional<Equilibrium> spr = curve.atSpr(spec.spr());
    Optional<Equilibrium> depletion = curve.atDepletion(spec.depletion());
    ToDoubleFunction<Equilibrium> statistic = at -> spec.statistic().of(at.perRecruit());
    double divisor =
        switch (spec.statisticOver()) {
          case NONE -> 1;
          case MSY -> orNaN(msy, statistic);
          case SPR -> orNaN(spr, statistic);
          case DEPLETION -> orNaN(depletion, statistic);
        };
    Equilibrium unfished = curve.unfished();
    return new Benchmarks(
        curve,
        unfished.biomass(),
        unfished.spawningBiomass(),
        unfished.perRecruit().spawningBiomass(),
        orNaN(msy, Equilibrium::totalYield),
        orNaN(msy, Equilibrium::spawningBiomass),
        orNaN(msy, Equilibrium::apicalF),
        orNaN(msy, Equilibrium::multiplier),
        orNaN(msy, Equilibrium::spr),
        orNaN(spr, Equilibrium::apicalF),
        orNaN(depletion, Equilibrium::apicalF),
        orNaN(curve.f01(), Equilibrium::apicalF),
        orNaN(curve.fmax(), Equilibrium::apicalF),
        divisor);
  }

  private static double orNaN(
      Optional<Equilibrium> benchmark, ToDoubleFunction<Equilibrium> quantity) {
    return benchmark.map(quantity::applyAsDouble).orElse(Double.NaN);
  }
}
