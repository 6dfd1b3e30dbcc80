package org.shoalmse.forecast.internal.catches;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shoalmse.metrics.internal.stats.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.Search;
import org.shoalmse.om.internal.dynamics.SharedCurve;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * The F_std that meets a goal, and the stock there: at equilibrium, or as means over the goal's
 * years.
 *
 * @param yield the directed fleets' catch, as the goal counts it
 */
public record Benchmark(
    double f, double spawningBiomass, double spr, double yield, double dead, double retained) {
  static Benchmark of(Projector projector) {
    Regime regime = projector.regime();
    regime.requireCatchable();
    Goal goal = regime.management().goal();
    int year = regime.lastingYear();
    SharedCurve curve =
        new SharedCurve(
            regime.schedule(year),
            regime.fishery().lastingRecruitment(),
            regime.pattern(year),
            outcome -> regime.directedCatch(goal.yield(), outcome));
    return goal.window().isPresent()
        ? overYears(projector, goal.window().get(), curve)
        : atEquilibrium(regime.fishery(), goal, curve);
  }

  private static Benchmark atEquilibrium(Fishery fishery, Goal goal, SharedCurve curve) {
    ToDoubleFunction<Equilibrium> status =
        goal.kind() == Goal.Kind.SPR
            ? Equilibrium::spr
            : at -> at.spawningBiomass() / fishery.sb0();
    Equilibrium found =
        switch (goal.kind()) {
          case SPR, DEPLETION ->
              curve
                  .where(status, goal.value())
                  .orElseThrow(
                      () ->
                          unmet(
                              goal,
                              status.applyAsDouble(curve.at(0)),
                              status.applyAsDouble(curve.hardest())));
          case MSY ->
              curve
                  .best(Equilibrium::totalYield)
                  .filter(at -> at.totalYield() > 0)
                  .orElseThrow(() -> noPeak(goal, curve));
          case FMAX ->
              curve
                  .best(Equilibrium::yieldPerRecruit)
                  .filter(at -> at.yieldPerRecruit() > 0)
                  .orElseThrow(() -> noPeak(goal, curve));
        };
    YearOutcome perRecruit = found.perRecruit();
    return new Benchmark(
        fishery.statistic(perRecruit),
        found.spawningBiomass(),
        found.spr(),
        found.totalYield(),
        found.recruits() * perRecruit.caught(Basis.DEAD, Units.WEIGHT),
        found.recruits() * perRecruit.caught(Basis.LANDINGS, Units.WEIGHT));
  }

  private static Unreachable unmet(Goal goal, double closed, double hardest) {
    return new Unreachable(
        Unreachable.Setting.TARGET,
        "The stock cannot have "
            + goal.describe()
            + ": "
            + (closed <= goal.value()
                ? "with no directed fishing at all it reaches "
                    + Unreachable.brief(closed)
                    + ". Choose a target below that."
                : "the hardest fishing that the fleets and their shares allow leaves "
                    + Unreachable.brief(hardest)
                    + ". Choose a target above that."));
  }

  private static Unreachable noPeak(Goal goal, SharedCurve curve) {
    Equilibrium hardest = curve.hardest();
    return new Unreachable(
        Unreachable.Setting.TARGET,
        "There is no F that gives "
            + goal.describe()
            + ": "
            + (hardest.yieldPerRecruit() > 0 && curve.at(0).recruits() > 0
                ? "it still rises at the hardest fishing that the fleets allow, where SPR is "
                    + Unreachable.brief(hardest.spr())
                    + ". Choose an SPR or a depletion as the target."
                : "the stock gives the directed fleets none."));
  }

  /** An outer search over whole projections. One that leaves reach counts as fishing too hard. */
  private static Benchmark overYears(Projector whole, Years window, SharedCurve curve) {
    Projector projector = whole.to(window.to());
    Regime regime = projector.regime();
    Fishery fishery = regime.fishery();
    Goal goal = regime.management().goal();
    ToDoubleFunction<Run.Year> spr = year -> fishery.spr(year.year(), year.outcome());
    ToDoubleFunction<Run.Year> yield = year -> regime.directedCatch(goal.yield(), year.outcome());
    ToDoubleFunction<Run.Year> judged =
        switch (goal.kind()) {
          case SPR -> spr;
          case DEPLETION -> year -> year.outcome().spawningBiomass() / fishery.sb0();
          case MSY, FMAX -> yield;
        };
    DoubleFunction<Run> at = f -> projector.run("", Projector.Policy.always(new Aim.Statistic(f)));
    DoubleUnaryOperator mean =
        f ->
            Optional.of(at.apply(f))
                .filter(run -> run.firstOutOfReach().isEmpty())
                .map(run -> run.mean(window, judged))
                .orElse(0.0);
    Run closed = Refusals.requireFixedTaken(at.apply(0), regime);
    double most = 2 * fishery.statistic(curve.hardest().perRecruit());
    double f;
    if (goal.kind() == Goal.Kind.MSY) {
      // Where bycatch is heavy, all the yield lies in a narrow band above the F that it takes.
      double floor =
          closed.years().stream()
              .mapToDouble(year -> fishery.statistic(year.outcome()))
              .min()
              .orElseThrow();
      f = floor + Search.peak(more -> mean.applyAsDouble(floor + more), most - floor);
      if (!(mean.applyAsDouble(1.001 * f) > 0)
          || f > 0.999 * most
          || mean.applyAsDouble(0) >= mean.applyAsDouble(f)) {
        throw new Unreachable(
            Unreachable.Setting.TARGET,
            "There is no F that gives "
                + goal.describe()
                + ": the catch in those years has no peak below the hardest fishing. Choose later"
                + " years.");
      }
    } else {
      f =
          Search.firstRoot(x -> mean.applyAsDouble(x) - goal.value(), most, 1e-12)
              .orElse(mean.applyAsDouble(0) > goal.value() ? most : 0);
      if (Math.abs(mean.applyAsDouble(f) / goal.value() - 1) > 1e-9) {
        throw unmet(goal, mean.applyAsDouble(0), mean.applyAsDouble(f * (1 - 1e-6)));
      }
    }
    Run run = at.apply(f);
    return new Benchmark(
        f,
        run.mean(window, year -> year.outcome().spawningBiomass()),
        run.mean(window, spr),
        run.mean(window, yield),
        run.mean(window, year -> year.outcome().caught(Basis.DEAD, Units.WEIGHT)),
        run.mean(window, year -> year.outcome().caught(Basis.LANDINGS, Units.WEIGHT)));
  }
}
