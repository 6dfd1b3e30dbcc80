package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.numerics.internal.roots.Search;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.HockeyStick;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/**
 * The F_std that meets a target, and the stock there: at equilibrium, or as means over the target's
 * years.
 *
 * @param held what the run {@code ofl} holds level: F_std, or a multiple of relative F. It is 0 if
 *     the target leaves no directed fishing
 * @param depletion of the spawning biomass that the target's depletion is a share of
 * @param yield the catch that the target counts
 * @param warnings what keeps the target from being met
 */
public record Benchmark(
    double held,
    double f,
    double spawningBiomass,
    double depletion,
    double spr,
    double yield,
    double dead,
    double retained,
    List<String> warnings) {

  /** Stands for one that cannot be found. */
  static Benchmark missing(String why) {
    double none = Double.NaN;
    return new Benchmark(none, none, none, none, none, none, none, none, List.of(why));
  }

  public boolean exists() {
    return !Double.isNaN(held);
  }

  static Benchmark of(Projector projector) {
    ManagedFishery managed = projector.managed();
    Feasibility.requireCatchable(managed);
    OflTarget target = managed.management().target();
    Equilibria equilibria = Equilibria.of(managed);
    return target.window().isPresent()
        ? overYears(projector, target.window().get(), equilibria)
        : atEquilibrium(equilibria, target);
  }

  private static Benchmark atEquilibrium(Equilibria equilibria, OflTarget target) {
    ManagedFishery managed = equilibria.managed();
    YieldCurve curve = equilibria.curve();
    List<String> warnings = new ArrayList<>();
    Equilibrium found =
        switch (target.kind()) {
          case SPR -> reaching(curve, Equilibrium::spr, target, warnings);
          case DEPLETION ->
              reaching(curve, at -> at.spawningBiomass() / equilibria.sb0(), target, warnings);
          case MSY -> msy(equilibria, warnings).orElseThrow(() -> noPeak(target, curve));
          case FMAX ->
              curve
                  .best(Equilibrium::yieldPerRecruit)
                  .filter(at -> at.yieldPerRecruit() > 0)
                  .orElseThrow(() -> noPeak(target, curve));
          case F01 -> f01(equilibria).orElseThrow(() -> noPeak(target, curve));
        };
    if (managed.management().ss3().filter(own -> own.benchmark().formerSurvival()).isPresent()
        && target.kind() != OflTarget.Kind.SPR) {
      warnings.add(
          "This benchmark has the run's own equilibria of the survival curve, whose formula Stock"
              + " Synthesis corrected in 3.30.24.2. For the curve's true ones, set"
              + " stock_synthesis.survival_equilibrium to exact.");
    }
    double wanted = found.multiplier() == 0 ? 0 : equilibria.held(found);
    double held = managed.limited(wanted);
    if (held < 0.999 * wanted) {
      warnings.add(
          "The limit on the F multiplier holds the OFL at "
              + Unreachable.brief(held / wanted)
              + " of the F that gives "
              + target.describe()
              + ".");
    }
    YearOutcome perRecruit = found.perRecruit();
    return new Benchmark(
        held,
        managed.fishery().statistic(perRecruit),
        found.spawningBiomass(),
        found.spawningBiomass() / equilibria.sb0(),
        found.spr(),
        found.totalYield(),
        found.recruits() * perRecruit.caught(Basis.DEAD, Units.WEIGHT),
        found.recruits() * perRecruit.caught(Basis.LANDINGS, Units.WEIGHT),
        warnings);
  }

  private static Equilibrium reaching(
      YieldCurve curve,
      ToDoubleFunction<Equilibrium> status,
      OflTarget target,
      List<String> warnings) {
    Equilibrium closed = curve.at(0);
    if (status.applyAsDouble(closed) <= target.value()) {
      warnings.add(passed(target, status.applyAsDouble(closed)));
      return closed;
    }
    return curve
        .where(status, target.value())
        .orElseThrow(() -> unmet(target, status.applyAsDouble(curve.atMaxF())));
  }

  private static Optional<Equilibrium> msy(Equilibria equilibria, List<String> warnings) {
    YieldCurve curve = equilibria.curve();
    Fishery fishery = equilibria.managed().fishery();
    Optional<Equilibrium> peak =
        curve.best(Equilibrium::totalYield).filter(at -> at.totalYield() > 0);
    if (equilibria.managed().management().ss3().filter(Ss3Conventions::steppedMsy).isEmpty()) {
      return peak;
    }
    boolean hockeyStick = fishery.stock().curves().baseline() instanceof HockeyStick;
    Optional<Equilibrium> stepped =
        curve
            .where(
                Equilibrium::spawningBiomass,
                fishery.model().reference().depletion() * equilibria.sb0())
            .map(start -> MsySearch.from(start, curve, Equilibrium::totalYield, hockeyStick));
    double ofPeak =
        stepped
            .map(at -> at.multiplier() / peak.map(Equilibrium::multiplier).orElse(Double.NaN))
            .orElse(1.0);
    if (!(Math.abs(ofPeak - 1) < 0.01)) {
      warnings.add(
          "F_MSY is where Stock Synthesis's search ends, which is at most three times the F of its"
              + " biomass target. "
              + (peak.isEmpty()
                  ? "Yield has no peak."
                  : "That is "
                      + Unreachable.brief(ofPeak)
                      + " of the F at the peak of yield; for the peak, set"
                      + " stock_synthesis.msy_search to peak."));
    }
    return stepped.or(() -> peak);
  }

  /** Stock Synthesis takes the chord to a multiplier of 0.001 for the slope at the origin. */
  private static Optional<Equilibrium> f01(Equilibria equilibria) {
    return equilibria.managed().management().ss3().isPresent()
        ? equilibria.curve().f01FromChord(1e-3 / equilibria.multiplierPerLevel())
        : equilibria.curve().f01();
  }

  private static String passed(OflTarget target, double closed) {
    return "The stock cannot have "
        + target.describe()
        + ": with no directed fishing at all it reaches "
        + Unreachable.brief(closed)
        + ". The directed fleets therefore get no catch.";
  }

  private static Unreachable unmet(OflTarget target, double hardest) {
    return new Unreachable(
        Unreachable.Setting.TARGET,
        "The stock cannot have "
            + target.describe()
            + ": the hardest fishing that the fleets and their shares allow leaves "
            + Unreachable.brief(hardest)
            + ". Choose a target above that.");
  }

  private static Unreachable noPeak(OflTarget target, YieldCurve curve) {
    Equilibrium hardest = curve.atMaxF();
    return new Unreachable(
        Unreachable.Setting.TARGET,
        "There is no F that gives "
            + target.describe()
            + ": "
            + (hardest.yieldPerRecruit() > 0 && curve.at(0).recruits() > 0
                ? "it still rises at the hardest fishing that the fleets allow, where SPR is "
                    + Unreachable.brief(hardest.spr())
                    + ". Choose an SPR or a depletion as the target."
                : "the stock gives the directed fleets none."));
  }

  /** An outer search over whole projections. One that leaves reach counts as fishing too hard. */
  private static Benchmark overYears(Projector whole, Years window, Equilibria equilibria) {
    Projector projector = whole.to(window.to());
    ManagedFishery managed = projector.managed();
    Fishery fishery = managed.fishery();
    OflTarget target = managed.management().target();
    ToDoubleFunction<Run.Year> spr = year -> fishery.spr(year.year(), year.outcome());
    ToDoubleFunction<Run.Year> yield = year -> managed.yieldOf(year.outcome());
    ToDoubleFunction<Run.Year> judged =
        switch (target.kind()) {
          case SPR -> spr;
          case DEPLETION -> year -> year.outcome().spawningBiomass() / fishery.sb0();
          case MSY, FMAX, F01 -> yield;
        };
    DoubleFunction<Run> at = f -> projector.run("", Projector.Policy.always(managed.holding(f)));
    DoubleUnaryOperator mean =
        f ->
            Optional.of(at.apply(f))
                .filter(run -> run.firstOutOfReach().isEmpty())
                .map(run -> run.mean(window, judged))
                .orElse(0.0);
    Run closed = Feasibility.requireFixedTaken(at.apply(0), managed);
    double most = 2 * equilibria.held(equilibria.curve().atMaxF());
    List<String> warnings = new ArrayList<>();
    double f;
    if (target.kind() == OflTarget.Kind.MSY) {
      // Where bycatch is heavy, all the yield lies in a narrow band above the F that it takes.
      double floor =
          managed.management().ss3().isPresent()
              ? 0
              : closed.years().stream()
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
                + target.describe()
                + ": the catch in those years has no peak below the hardest fishing. Choose later"
                + " years.");
      }
    } else if (mean.applyAsDouble(0) <= target.value()) {
      f = 0;
      warnings.add(passed(target, mean.applyAsDouble(0)));
    } else {
      f = Search.firstRoot(x -> mean.applyAsDouble(x) - target.value(), most, 1e-12).orElse(most);
      if (Math.abs(mean.applyAsDouble(f) / target.value() - 1) > 1e-9) {
        throw unmet(target, mean.applyAsDouble(f * (1 - 1e-6)));
      }
    }
    Run run = at.apply(f);
    double biomass = run.mean(window, year -> year.outcome().spawningBiomass());
    return new Benchmark(
        f,
        f > 0 && managed.management().ss3().isEmpty()
            ? f
            : run.mean(window, year -> fishery.statistic(year.outcome())),
        biomass,
        biomass / fishery.sb0(),
        run.mean(window, spr),
        run.mean(window, yield),
        run.mean(window, year -> year.outcome().caught(Basis.DEAD, Units.WEIGHT)),
        run.mean(window, year -> year.outcome().caught(Basis.LANDINGS, Units.WEIGHT)),
        warnings);
  }
}
