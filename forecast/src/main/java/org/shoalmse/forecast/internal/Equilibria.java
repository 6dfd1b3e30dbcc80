package org.shoalmse.forecast.internal;

import java.util.List;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/**
 * The equilibria among which a managed fishery's benchmark is sought.
 *
 * @param sb0 what a target depletion is a share of
 * @param multiplierPerLevel Stock Synthesis's F multiplier at a level of 1 on the curve
 */
record Equilibria(ManagedFishery managed, YieldCurve curve, double sb0, double multiplierPerLevel) {
  static Equilibria of(ManagedFishery managed) {
    Fishery fishery = managed.fishery();
    Management management = managed.management();
    int year = managed.equilibriumYear();
    if (management.ss3().isEmpty()) {
      return new Equilibria(
          managed,
          new YieldCurve(
              managed.schedule(year),
              fishery.longTermRecruitment(),
              managed.pattern(year),
              managed::yieldOf),
          fishery.sb0(),
          Double.NaN);
    }
    BenchmarkYears years = management.ss3().get().benchmark();
    Schedule schedule = years.schedule(fishery, management.changes());
    StockRecruit recruitment = years.recruitment(fishery, schedule);
    List<FishingPattern.Sector> sharesOfF = managed.pattern(year).sectors();
    return new Equilibria(
        managed,
        new YieldCurve(
            schedule,
            recruitment,
            new FishingPattern(years.relativeF(), management.heldF(), List.of(), sharesOfF, null),
            managed::yieldOf),
        years.sb0(fishery.stock(), schedule, recruitment),
        fishery.multiplier(years.relativeF()));
  }

  private double levelPerMultiple() {
    return managed.fishery().multiplier(managed.management().relativeF()) / multiplierPerLevel;
  }

  /** What a forecast holds level to fish as at this equilibrium, before any limit. */
  double held(Equilibrium at) {
    return managed.management().ss3().isPresent()
        ? at.multiplier() / levelPerMultiple()
        : managed.fishery().statistic(at.perRecruit());
  }

  /** The F_std at equilibrium of what a forecast holds level. */
  double statistic(double held) {
    return managed.management().ss3().isPresent()
        ? managed.fishery().statistic(curve.at(held * levelPerMultiple()).perRecruit())
        : held;
  }
}
