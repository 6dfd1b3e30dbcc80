package org.shoalmse.forecast.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Other management from some year on. Earlier years stay as the OFL run has them.
 *
 * @param to the year that the runs must reach
 * @param management empty if it is unchanged
 */
public record WhatIf(int from, int to, Optional<Management> management, Applied applied) {
  /** The fishing that is applied. */
  public sealed interface Applied {
    record Fraction(double ofOptimum) implements Applied {}

    record Catch(double amount) implements Applied {}
  }

  /** The run that meets the changed target, and the one that is applied. */
  public record Outcome(
      int from, ManagedFishery managed, Benchmark benchmark, Run optimal, Run applied) {}

  public Outcome solve(Forecast base) {
    ManagedFishery managed =
        new ManagedFishery(
            base.managed().fishery(), management.orElse(base.managed().management()));
    Run ofl = base.ofl();
    Projector projector =
        new Projector(
            managed, ofl.years().subList(0, from - managed.fishery().firstYear()), ofl.lastYear());
    Benchmark benchmark = management.isPresent() ? Benchmark.of(projector) : base.benchmark();
    DoubleFunction<Run> at = f -> projector.run("", Projector.Policy.always(managed.holding(f)));
    Run optimal =
        management.isPresent()
            ? Feasibility.requireReached(
                at.apply(benchmark.held()), managed, Unreachable.Setting.TARGET)
            : ofl;
    Run fished;
    if (applied instanceof Applied.Fraction fraction) {
      fished =
          fraction.ofOptimum == 1
              ? optimal
              : fraction.ofOptimum == 0
                  ? projector.run("", Projector.Policy.always(AnnualTarget.CLOSED))
                  : Feasibility.requireReached(
                      at.apply(fraction.ofOptimum * benchmark.held()),
                      managed,
                      Unreachable.Setting.FRACTION);
    } else {
      fished = Feasibility.constantCatch(projector, "", ((Applied.Catch) applied).amount);
    }
    return new Outcome(from, managed, benchmark, optimal.named("optimal"), fished.named("applied"));
  }
}
