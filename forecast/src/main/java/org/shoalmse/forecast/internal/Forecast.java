package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The benchmark and the runs under one allocation.
 *
 * @param runs the OFL first, if the benchmark exists
 * @param notes what a reader of the runs should know
 */
public record Forecast(
    ManagedFishery managed,
    Request request,
    Benchmark benchmark,
    List<Run> runs,
    Optional<Rebuilding> rebuilding,
    List<String> notes) {
  /**
   * The runs that are wanted beside the OFL.
   *
   * @param advisesRecentF whether the run {@code recent-f} is the advice, with the buffer and rule
   */
  public record Request(
      int lastYear,
      HarvestControl harvestControl,
      Optional<Rebuilding.Request> rebuild,
      boolean noFishing,
      OptionalDouble constantCatch,
      OptionalDouble recentF,
      boolean advisesRecentF) {
    public static Request oflTo(int lastYear) {
      return new Request(
          lastYear,
          new HarvestControl(Optional.empty(), false, Optional.empty(), 0),
          Optional.empty(),
          false,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          false);
    }

    private boolean hasRunWithoutBenchmark() {
      return noFishing || constantCatch.isPresent() || recentF.isPresent();
    }
  }

  public static Forecast solve(Fishery fishery, Management management, Request request) {
    ManagedFishery managed = new ManagedFishery(fishery, management);
    Projector projector = new Projector(managed, List.of(), request.lastYear);
    Benchmark benchmark = benchmark(projector, request);
    List<Run> runs = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    int firstUnfixed = firstUnfixed(managed, request.lastYear);
    if (benchmark.exists()) {
      runs.addAll(limits(projector, benchmark.held(), request.harvestControl, firstUnfixed));
      if (request.harvestControl.rule().isPresent()
          && !runs.get(runs.size() - 1).name().equals("acl")) {
        notes.add(
            "The stock stays above the control rule's ramp, so the rule changes nothing and"
                + " there is no run acl.");
      }
    }
    Optional<Rebuilding> rebuilding =
        request
            .rebuild
            .filter(asked -> benchmark.exists())
            .map(asked -> Rebuilding.of(projector, benchmark, asked));
    rebuilding.ifPresent(plan -> runs.addAll(plan.runs()));
    if (request.noFishing || rebuilding.isPresent()) {
      runs.add(
          Feasibility.requireFixedTaken(
              projector.run("no-fishing", Projector.Policy.always(AnnualTarget.CLOSED)), managed));
    }
    request.constantCatch.ifPresent(
        amount -> runs.add(Feasibility.constantCatch(projector, "constant-catch", amount)));
    request.recentF.ifPresent(
        multiple ->
            runs.add(
                Feasibility.requireReached(
                    projector.run(
                        "recent-f",
                        request.advisesRecentF
                            ? request.harvestControl.policy(
                                managed,
                                AnnualTarget.FMultiplier::new,
                                managed.limited(multiple),
                                firstUnfixed,
                                true)
                            : Projector.Policy.always(
                                new AnnualTarget.FMultiplier(managed.limited(multiple)))),
                    managed,
                    Unreachable.Setting.RECENT_F)));
    if (benchmark.spawningBiomass() == 0) {
      notes.add("At this target the stock cannot replace itself, and dwindles to nothing.");
    }
    return new Forecast(managed, request, benchmark, runs, rebuilding, notes);
  }

  private static Benchmark benchmark(Projector projector, Request request) {
    try {
      return Benchmark.of(projector);
    } catch (Unreachable e) {
      if (e.setting() != Unreachable.Setting.TARGET || !request.hasRunWithoutBenchmark()) {
        throw e;
      }
      return Benchmark.missing(e.getMessage() + " There is no OFL, and no run that needs F_OFL.");
    }
  }

  /** The first year that has fishing left to set; a P* buffer grows from it. */
  static int firstUnfixed(ManagedFishery managed, int lastYear) {
    int first = managed.fishery().firstYear();
    return IntStream.rangeClosed(first, lastYear)
        .filter(year -> !managed.fixesEveryDirectedFleet(year))
        .findFirst()
        .orElse(first);
  }

  /** The run {@code ofl}, and {@code abc} and {@code acl} where a buffer or the rule acts. */
  private static List<Run> limits(
      Projector projector, double held, HarvestControl harvestControl, int firstUnfixed) {
    ManagedFishery managed = projector.managed();
    BiFunction<String, Boolean, Run> careful =
        (name, withRule) ->
            Feasibility.requireReached(
                projector.run(
                    name,
                    harvestControl.policy(managed, managed::holding, held, firstUnfixed, withRule)),
                managed,
                Unreachable.Setting.ABC);
    List<Run> runs = new ArrayList<>();
    runs.add(
        Feasibility.requireReached(
            projector.run("ofl", Projector.Policy.always(managed.holding(held))),
            managed,
            Unreachable.Setting.TARGET));
    if (harvestControl.buffer().isPresent()) {
      runs.add(careful.apply("abc", false));
    }
    if (harvestControl.rule().isPresent()) {
      Run ruled = careful.apply("acl", true);
      if (!ruled.catchesAs(runs.get(runs.size() - 1))) {
        runs.add(ruled);
      }
    }
    return runs;
  }

  /** The run whose catches are the advice. With no benchmark, it is the last that there is. */
  public Run advice() {
    List<String> wanted =
        request.advisesRecentF ? List.of("recent-f") : List.of("acl", "abc", "ofl");
    return wanted.stream()
        .flatMap(name -> runs.stream().filter(run -> run.name().equals(name)))
        .findFirst()
        .orElse(runs.get(runs.size() - 1));
  }

  public Run ofl() {
    return runs.get(0);
  }
}
