package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchCap;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;

/** Projects a managed fishery, solving each year in turn. For one thread. */
public final class Projector {
  private final ManagedFishery managed;
  private final Fishery fishery;
  private final List<Run.Year> settled;
  private final int lastYear;
  private final IntToDoubleFunction deviation;
  private @Nullable SectorSolver solver;
  private List<Object> solving = List.of();

  /** Gives a year's target. It may try others first. */
  interface Policy {
    AnnualTarget in(int year, Function<AnnualTarget, YearOutcome> trial);

    static Policy always(AnnualTarget annualTarget) {
      return (year, trial) -> annualTarget;
    }
  }

  /** Every run starts with the {@code settled} years, and goes on to {@code lastYear}. */
  Projector(ManagedFishery managed, List<Run.Year> settled, int lastYear) {
    this(managed, settled, lastYear, year -> 1);
  }

  private Projector(
      ManagedFishery managed, List<Run.Year> settled, int lastYear, IntToDoubleFunction deviation) {
    this.managed = managed;
    this.settled = settled;
    this.lastYear = lastYear;
    this.deviation = deviation;
    fishery = managed.fishery();
  }

  ManagedFishery managed() {
    return managed;
  }

  Projector to(int year) {
    return new Projector(managed, settled, year, deviation);
  }

  /** With each year's recruits multiplied by a factor. */
  Projector deviating(IntToDoubleFunction factor) {
    return new Projector(managed, settled, lastYear, factor);
  }

  /** The run, which stops early after a year that is out of reach. */
  Run run(String name, Policy policy) {
    return run(name, policy, Run.Year::isOutOfReach);
  }

  Run run(String name, Policy policy, Predicate<Run.Year> isLast) {
    List<Run.Year> years = new ArrayList<>(settled);
    for (int year = fishery.firstYear() + years.size(); year <= lastYear; year++) {
      Optional<Run.Year> before =
          Optional.ofNullable(years.isEmpty() ? null : years.get(years.size() - 1));
      years.add(
          fished(
              year,
              before.map(last -> last.outcome().next()).orElseGet(fishery::start),
              before.map(last -> last.assumed().next()).orElseGet(fishery::start),
              policy));
      if (isLast.test(years.get(years.size() - 1))) {
        break;
      }
    }
    return new Run(name, years);
  }

  /** A year of some run, fished anew from the same start. */
  Run.Year again(Run.Year year, Policy policy) {
    return fished(year.year(), year.outcome().start(), year.assumed().start(), policy);
  }

  private Run.Year fished(int year, Population start, Population assumedStart, Policy policy) {
    Optional<Ss3Conventions> ss3 = managed.management().ss3();
    Function<Fishing, YearOutcome> step = step(year, start, fishery.recruitment(year));
    Optional<Function<Fishing, YearOutcome>> other =
        ss3.flatMap(any -> fishery.assumedRecruitment())
            .map(curves -> step(year, assumedStart, curves.apply(year)));
    Function<Fishing, YearOutcome> assumed = other.orElse(step);
    FishingPattern pattern = managed.pattern(year);
    SectorSolver own = solver(managed.schedule(year), pattern);
    AnnualTarget annualTarget =
        policy.in(year, tried -> solve(own, pattern, assumed, tried).year());
    SectorSolver.Solution solution = solve(own, pattern, assumed, annualTarget);
    if (ss3.isEmpty()) {
      YearOutcome kept = CatchCap.keep(managed.caps(year, solution.year()), solution.year(), step);
      return new Run.Year(
          year,
          kept,
          kept,
          annualTarget,
          pattern,
          solution.result(),
          !kept.equals(solution.year()));
    }
    CatchSetting catches =
        new CatchSetting(managed, ss3.get(), year, solution.year(), annualTarget);
    YearOutcome set = catches.takenBy(assumed, true);
    // A last loop takes those catches again, from the stock with its deviations.
    YearOutcome taken = catches.takenBy(step, other.isEmpty());
    SectorSolver.Result result = catches.result(solution.result());
    return new Run.Year(
        year,
        taken,
        other.isPresent() ? set : taken,
        annualTarget,
        pattern,
        result,
        catches.isCapped());
  }

  private Function<Fishing, YearOutcome> step(int year, Population start, StockRecruit curve) {
    Schedule schedule = managed.schedule(year);
    double factor = deviation.applyAsDouble(year);
    double padding = managed.management().ss3().map(Ss3Conventions::padding).orElse(0.0);
    DoubleUnaryOperator recruits =
        fishery.stock().withSeasons(year, sb -> factor * curve.recruits(sb + padding));
    return fishing -> YearStep.run(schedule, start, fishing, recruits);
  }

  private SectorSolver solver(Schedule schedule, FishingPattern pattern) {
    if (solver == null || !solving.get(0).equals(schedule) || !solving.get(1).equals(pattern)) {
      solver = new SectorSolver(schedule, pattern);
      solving = List.of(schedule, pattern);
    }
    return solver;
  }

  private SectorSolver.Solution solve(
      SectorSolver own,
      FishingPattern pattern,
      Function<Fishing, YearOutcome> step,
      AnnualTarget annualTarget) {
    Counted quota = managed.management().quota();
    if (annualTarget instanceof AnnualTarget.FStd statistic) {
      return own.reach(step, fishery::statistic, statistic.f());
    }
    if (annualTarget instanceof AnnualTarget.Catch caught) {
      return own.reach(
          step,
          year ->
              caught.withBycatch()
                  ? year.caught(quota.basis(), quota.units())
                  : managed.directedCatch(quota, year),
          caught.amount());
    }
    AnnualTarget.FMultiplier level = (AnnualTarget.FMultiplier) annualTarget;
    IntToDoubleFunction factor =
        part ->
            pattern.relativeF()[part] > 0 && fishery.seasonOf(part) < level.bySeason().size()
                ? level.bySeason().get(fishery.seasonOf(part))
                : 1;
    return own.at(
        fishing ->
            step.apply(
                Fishing.at(
                    Numbers.tabulate(
                        fishery.parts(),
                        part -> factor.applyAsDouble(part) * fishing.fullF()[part]))),
        level.multiple());
  }
}
