package org.shoalmse.forecast.internal;

import java.util.List;
import java.util.Optional;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** The OFL and the ABC of any year of a run, on that run's own stock. For one thread. */
public final class Limits {

  private final ManagedFishery free;
  private final Projector projector;
  private final Benchmark benchmark;
  private final Forecast.Request request;
  private final int firstUnfixed;

  public Limits(ManagedFishery managed, Benchmark benchmark, Forecast.Request request) {
    Fishery fishery = managed.fishery();
    this.benchmark = benchmark;
    this.request = request;

    free = new ManagedFishery(fishery, managed.management().unconstrained(fishery));
    projector = new Projector(free, List.of(), request.lastYear());
    firstUnfixed =
        Forecast.firstUnfixed(
            new ManagedFishery(fishery, managed.management()), request.lastYear());
  }

  /** The catch at F_OFL; NaN if there is no such F, or it cannot be reached in that year. */
  public double ofl(Run.Year year) {
    return counted(atOfl(year));
  }

  public Optional<YearOutcome> atOfl(Run.Year year) {
    return benchmark.exists()
        ? under(year, Projector.Policy.always(free.holding(benchmark.held())))
        : Optional.empty();
  }

  /** The year at the F of the run {@code recent-f}, with no buffer, rule, cap or fixed catch. */
  public Optional<YearOutcome> atRecentF(Run.Year year) {
    return under(
        year,
        Projector.Policy.always(
            new AnnualTarget.FMultiplier(free.limited(request.recentF().orElseThrow()))));
  }

  public double buffer(int year) {
    return request.harvestControl().fraction(year, firstUnfixed);
  }

  /** The OFL under the buffer alone. */
  public double abc(Run.Year year) {
    return benchmark.exists()
        ? counted(
            under(
                year,
                request
                    .harvestControl()
                    .policy(free, free::holding, benchmark.held(), firstUnfixed, false)))
        : Double.NaN;
  }

  private Optional<YearOutcome> under(Run.Year year, Projector.Policy policy) {
    return Optional.of(projector.again(year, policy))
        .filter(anew -> !anew.isOutOfReach())
        .map(Run.Year::assumed);
  }

  private double counted(Optional<YearOutcome> year) {
    return year.map(free::againstLimits).orElse(Double.NaN);
  }
}
