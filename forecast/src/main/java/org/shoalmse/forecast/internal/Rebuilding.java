package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.shoalmse.numerics.internal.roots.Search;

/**
 * The constant F that brings spawning biomass to a target in a year, with F_OFL after.
 *
 * @param f as F_std, at equilibrium if a multiple of relative F is held level
 * @param belowLimit false if the stock rebuilds at F_OFL, which is never passed
 * @param earliestYear the first at the target with no directed fishing
 * @param runs at this F and then at that of the chosen chance, both without random recruitment
 */
public record Rebuilding(
    int year,
    double target,
    double f,
    boolean belowLimit,
    int earliestYear,
    List<Run> runs,
    Optional<StochasticRebuilding> stochastic) {
  private static final int LONGEST_SEARCH = 1000;

  /**
   * What a user asks for.
   *
   * @param depletion empty for that of the benchmark
   */
  public record Request(
      int year, OptionalDouble depletion, Optional<StochasticRebuilding.Request> chance) {}

  static Rebuilding of(Projector projector, Benchmark benchmark, Request request) {
    Fishery fishery = projector.managed().fishery();
    double target =
        request.depletion.isPresent()
            ? request.depletion.getAsDouble() * fishery.sb0()
            : benchmark.spawningBiomass();
    Predicate<Run.Year> rebuilt = year -> year.outcome().spawningBiomass() >= target;
    Run closed =
        Feasibility.requireFixedTaken(
            projector
                .to(fishery.firstYear() + LONGEST_SEARCH)
                .run(
                    "",
                    Projector.Policy.always(AnnualTarget.CLOSED),
                    rebuilt.or(Run.Year::isOutOfReach)),
            projector.managed());
    Run.Year earliest = closed.in(closed.lastYear());
    if (!rebuilt.test(earliest)) {
      throw new Unreachable(
          Unreachable.Setting.REBUILD,
          "The stock never rebuilds to a depletion of "
              + Unreachable.brief(target / fishery.sb0())
              + ": with no directed fishing it settles at "
              + Unreachable.brief(earliest.outcome().spawningBiomass() / fishery.sb0())
              + ". Choose a target below that.");
    }
    OptionalDouble f = largestF(projector, request.year, target, benchmark.held());
    if (f.isEmpty()) {
      Run far =
          projector
              .to(fishery.firstYear() + LONGEST_SEARCH)
              .run(
                  "",
                  Projector.Policy.always(AnnualTarget.CLOSED),
                  year -> year.year() > request.year && rebuilt.test(year));
      throw new Unreachable(
          Unreachable.Setting.REBUILD,
          "The stock cannot rebuild by "
              + request.year
              + ": with no directed fishing its depletion is then "
              + Unreachable.brief(far.in(request.year).outcome().spawningBiomass() / fishery.sb0())
              + ", against a target of "
              + Unreachable.brief(target / fishery.sb0())
              + (rebuilt.test(far.in(far.lastYear()))
                  ? ". The earliest year is " + far.lastYear() + "."
                  : "."));
    }
    BiFunction<String, Double, Run> run =
        (name, level) ->
            Feasibility.requireReached(
                projector.run(
                    name,
                    (now, trial) ->
                        projector
                            .managed()
                            .holding(now <= request.year ? level : benchmark.held())),
                projector.managed(),
                Unreachable.Setting.REBUILD);
    List<Run> runs = new ArrayList<>(List.of(run.apply("rebuild", f.getAsDouble())));
    Optional<StochasticRebuilding> stochastic =
        request.chance.map(
            chance ->
                StochasticRebuilding.of(
                    projector, chance, request.year, target, f.getAsDouble(), benchmark.held()));
    stochastic.ifPresent(found -> runs.add(run.apply("chance", found.held())));
    return new Rebuilding(
        request.year,
        target,
        Equilibria.of(projector.managed()).statistic(f.getAsDouble()),
        f.getAsDouble() < benchmark.held(),
        earliest.year(),
        runs,
        stochastic);
  }

  /** The largest F up to a limit that leaves the target in the year; empty if none does. */
  static OptionalDouble largestF(Projector projector, int year, double target, double limit) {
    Projector until = projector.to(year);
    DoubleUnaryOperator surplus =
        f ->
            until
                        .run(
                            "",
                            Projector.Policy.always(projector.managed().holding(f)),
                            never -> false)
                        .in(year)
                        .outcome()
                        .spawningBiomass()
                    / target
                - 1;
    if (surplus.applyAsDouble(limit) >= 0) {
      return OptionalDouble.of(limit);
    }
    return surplus.applyAsDouble(0) < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Search.root(surplus, 0, limit, 1e-12));
  }
}
