package org.shoalmse.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Inspection;
import org.shoalmse.experiment.internal.store.Progress;
import org.shoalmse.experiment.internal.store.Runner;
import org.shoalmse.experiment.internal.store.Shard;
import org.shoalmse.experiment.internal.store.Threads;
import org.shoalmse.mp.ManagementProcedure;

/**
 * An experiment file, with any changes that a program makes to it. It is immutable. Input that is
 * wrong gives an {@link IllegalArgumentException} whose message says where, and what would be
 * right.
 */
public final class Experiment {
  private final Request request;

  private Experiment(Request request) {
    this.request = request;
  }

  /**
   * An experiment file, with the plugins whose classes it may name. It is read when checked or run.
   */
  public static Experiment of(Path file, Path... plugins) {
    return new Experiment(Request.of(file, List.of(plugins)));
  }

  public Experiment withSimulations(int count) {
    return with(OptionalInt.of(count), request.seed(), request.only(), request.added());
  }

  public Experiment withSeed(long seed) {
    return with(request.simulations(), OptionalLong.of(seed), request.only(), request.added());
  }

  /** Runs only the named procedures, whether from the file or added. */
  public Experiment withOnly(String... procedures) {
    return with(request.simulations(), request.seed(), List.of(procedures), request.added());
  }

  /** Adds a procedure that manages each stock. The source must give a new instance each time. */
  public Experiment withProcedure(String name, Supplier<? extends ManagementProcedure> source) {
    return adding(new Request.Added(name, false, source));
  }

  /** Adds a procedure that manages all stocks as one. */
  public Experiment withPooledProcedure(
      String name, Supplier<? extends ManagementProcedure> source) {
    return adding(new Request.Added(name, true, source));
  }

  /** Checks the experiment, and describes its schedules, reference points and size. */
  public String check() {
    return Inspection.describe(ExperimentForms.read(request).study());
  }

  /** Runs on all cores, into a folder that holds no results yet. */
  public Results run(Path folder) {
    Plan plan = ExperimentForms.read(request);
    try (Threads threads = new Threads(Runtime.getRuntime().availableProcessors())) {
      new Runner(
              plan,
              Shard.WHOLE,
              Runner.Existing.REFUSE,
              threads,
              threads.simulating(plan.study()),
              Progress.UNHEARD)
          .run(folder);
    }
    return Results.open(folder);
  }

  private Experiment adding(Request.Added procedure) {
    return with(
        request.simulations(),
        request.seed(),
        request.only(),
        Stream.concat(request.added().stream(), Stream.of(procedure)).toList());
  }

  private Experiment with(
      OptionalInt simulations, OptionalLong seed, List<String> only, List<Request.Added> added) {
    return new Experiment(
        new Request(request.file(), request.plugins(), simulations, seed, only, added));
  }
}
