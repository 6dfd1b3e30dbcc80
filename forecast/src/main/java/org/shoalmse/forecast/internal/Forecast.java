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
    Regime regime,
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
      Precaution precaution,
      Optional<Rebuilding.Request> rebuild,
      boolean noFishing,
      OptionalDouble constantCatch,
      OptionalDouble recentF,
      boolean advisesRecentF) {
    public static Request oflTo(int lastYear) {
      return new Request(
          lastYear,
          new Precaution(Optional.empty(), false, Optional.empty(), 0),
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
    Regime regime = new Regime(fishery, management);
    Projector projector = new Projector(regime, List.of(), request.lastYear);
    Benchmark benchmark = benchmark(projector, request);
    List<Run> runs = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    int firstAimed = firstAimed(regime, request.lastYear);
    if (benchmark.exists()) {
      runs.addAll(limits(projector, benchmark.held(), request.precaution, firstAimed));
      if (request.precaution.rule().isPresent()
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
          Refusals.requireFixedTaken(
              projector.run("no-fishing", Projector.Policy.always(Aim.CLOSED)), regime));
    }
    request.constantCatch.ifPresent(
        amount -> runs.add(Refusals.constantCatch(projector, "constant-catch", amount)));
    request.recentF.ifPresent(
        multiple ->
            runs.add(
                Refusals.requireReached(
                    projector.run(
                        "recent-f",
                        request.advisesRecentF
                            ? request.precaution.policy(
                                regime, Aim.Level::new, regime.limited(multiple), firstAimed, true)
                            : Projector.Policy.always(new Aim.Level(regime.limited(multiple)))),
                    regime,
                    Unreachable.Setting.RECENT_F)));
    if (benchmark.spawningBiomass() == 0) {
      notes.add("At this target the stock cannot replace itself, and dwindles to nothing.");
    }
    return new Forecast(regime, request, benchmark, runs, rebuilding, notes);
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
  static int firstAimed(Regime regime, int lastYear) {
    int first = regime.fishery().firstYear();
    return IntStream.rangeClosed(first, lastYear)
        .filter(year -> !regime.fixesEveryDirectedFleet(year))
        .findFirst()
        .orElse(first);
  }

  /** The run {@code ofl}, and {@code abc} and {@code acl} where a buffer or the rule acts. */
  private static List<Run> limits(
      Projector projector, double held, Precaution precaution, int firstAimed) {
    Regime regime = projector.regime();
    BiFunction<String, Boolean, Run> careful =
        (name, withRule) ->
            Refusals.requireReached(
                projector.run(
                    name, precaution.policy(regime, regime::holding, held, firstAimed, withRule)),
                regime,
                Unreachable.Setting.ABC);
    List<Run> runs = new ArrayList<>();
    runs.add(
        Refusals.requireReached(
            projector.run("ofl", Projector.Policy.always(regime.holding(held))),
            regime,
            Unreachable.Setting.TARGET));
    if (precaution.buffer().isPresent()) {
      runs.add(careful.apply("abc", false));
    }
    if (precaution.rule().isPresent()) {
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
