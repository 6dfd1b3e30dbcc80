package org.shoalmse.forecast.internal.catches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The benchmark and the runs under one allocation.
 *
 * @param runs the OFL first
 * @param notes what a reader of the runs should know
 */
public record Forecast(
    Regime regime,
    Benchmark benchmark,
    List<Run> runs,
    Optional<Rebuilding> rebuilding,
    List<String> notes) {
  /** The runs that are wanted beside the OFL. */
  public record Request(
      int lastYear,
      Precaution precaution,
      Optional<Rebuilding.Request> rebuild,
      boolean noFishing,
      OptionalDouble constantCatch,
      OptionalDouble recentF) {
    public static Request oflTo(int lastYear) {
      return new Request(
          lastYear,
          new Precaution(Optional.empty(), false, Optional.empty()),
          Optional.empty(),
          false,
          OptionalDouble.empty(),
          OptionalDouble.empty());
    }
  }

  public static Forecast solve(Fishery fishery, Management management, Request request) {
    Regime regime = new Regime(fishery, management);
    Projector projector = new Projector(regime, List.of(), request.lastYear);
    Benchmark benchmark = Benchmark.of(projector);
    Run ofl =
        Refusals.requireMet(
            projector.run("ofl", Projector.Policy.always(new Aim.Statistic(benchmark.f()))),
            regime,
            Unreachable.Setting.TARGET);
    List<Run> runs = new ArrayList<>(List.of(ofl));
    List<String> notes = new ArrayList<>();
    Precaution precaution = request.precaution;
    int firstAimed = ofl.firstAimed().map(Run.Year::year).orElse(fishery.firstYear());
    if (precaution.buffer().isPresent()) {
      runs.add(
          Refusals.requireMet(
              projector.run("abc", precaution.policy(regime, benchmark.f(), firstAimed, false)),
              regime,
              Unreachable.Setting.ABC));
    }
    precaution
        .rule()
        .ifPresent(
            rule -> {
              if (runs.get(runs.size() - 1).years().stream()
                  .anyMatch(
                      year ->
                          year.isAimed()
                              && year.outcome().spawningBiomass() < rule.upper() * fishery.sb0())) {
                runs.add(
                    Refusals.requireReached(
                        projector.run(
                            "acl", precaution.policy(regime, benchmark.f(), firstAimed, true)),
                        regime,
                        Unreachable.Setting.ABC));
              } else {
                notes.add(
                    "The stock stays above the control rule's ramp, so the rule changes nothing and"
                        + " there is no run acl.");
              }
            });
    Optional<Rebuilding> rebuilding =
        request.rebuild.map(asked -> Rebuilding.of(projector, benchmark, asked));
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
                    projector.run("recent-f", Projector.Policy.always(new Aim.Level(multiple))),
                    regime,
                    Unreachable.Setting.RECENT_F)));
    if (benchmark.spawningBiomass() == 0) {
      notes.add("At this target the stock cannot replace itself, and dwindles to nothing.");
    }
    return new Forecast(regime, benchmark, runs, rebuilding, notes);
  }

  public Run ofl() {
    return runs.get(0);
  }
}
