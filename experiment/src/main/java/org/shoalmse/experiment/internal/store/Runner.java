package org.shoalmse.experiment.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.metrics.internal.report.Report;
import org.shoalmse.metrics.internal.stats.Incidents;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.om.internal.InputException;

/** Runs an experiment into a results folder. */
public record Runner(
    Plan plan,
    Shard shard,
    Existing existing,
    Threads threads,
    Workers workers,
    Progress progress) {

  /** What is done about results that the folder already holds. */
  public enum Existing {
    REFUSE,
    OVERWRITE,
    RESUME
  }

  /**
   * How a run ended.
   *
   * @param report empty for a shard
   * @param everyProcedureRan false if some procedure failed in every simulation
   */
  public record Outcome(
      Optional<Report> report, Incidents.Counts counts, boolean everyProcedureRan) {
    static Outcome of(Optional<Report> report, Summary summary, Shard shard) {
      Incidents incidents = summary.incidents();
      int tasks = Task.all(summary.design(), shard).size();
      return new Outcome(
          report,
          incidents.total(),
          tasks == 0
              || summary.design().procedureNames().stream()
                  .allMatch(name -> incidents.of(name).failedSimulations() < tasks));
    }
  }

  public Outcome run(Path path) {
    Manifest manifest = Manifest.of(plan, shard);
    Inspection.requireRunnable(plan.study());
    try (ResultsFolder folder = new ResultsFolder(path)) {
      if (existing == Existing.REFUSE && !folder.results().isEmpty()) {
        throw new InputException(
            path
                + ": already holds results; go on with them by --resume, replace them with"
                + " --overwrite, or choose another --out");
      }
      if (existing == Existing.OVERWRITE) {
        folder.clear();
      }
      Summary summary = plan.report().summary(manifest.design());
      simulate(path, manifest, summary);
      return Outcome.of(
          shard.equals(Shard.WHOLE)
              ? Optional.of(Reports.write(summary, plan.report(), manifest, path, threads))
              : Optional.empty(),
          summary,
          shard);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + path, e);
    }
  }

  private void simulate(Path folder, Manifest manifest, Summary summary) throws IOException {
    Optional<SheetWriter.Journal> journal = SheetWriter.Journal.in(folder);
    List<Task> tasks = Task.all(manifest.design(), shard);
    journal.ifPresent(cutOff -> requireResumable(folder, cutOff, manifest, tasks.size()));
    boolean extending =
        Files.exists(folder.resolve(Manifest.FILE))
            && journal
                .map(cutOff -> cutOff.tasks() < Task.all(cutOff.manifest().design(), shard).size())
                .orElse(true);
    try (StoredRun earlier = extending ? earlier(folder, manifest) : null;
        SheetWriter writer = new SheetWriter(folder, manifest, journal)) {
      int done = journal.map(SheetWriter.Journal::tasks).orElse(0);
      try (StoredRun written = new StoredRun(manifest, writer::partial)) {
        for (Task task : tasks.subList(0, done)) {
          summary.add(written.take(task));
          if (earlier != null) {
            earlier.take(task);
          }
        }
      }
      Deque<CompletableFuture<Finished>> pending = new ArrayDeque<>();
      for (int next = done; done < tasks.size(); done++) {
        progress.advanced(done, tasks.size());
        for (; next < tasks.size() && pending.size() < workers.window(); next++) {
          pending.add(start(tasks.get(next), earlier));
        }
        Finished finished = Threads.await(pending.remove());
        writer.append(finished);
        summary.add(finished.blocks());
      }
      progress.advanced(done, tasks.size());
      if (earlier != null) {
        // Windows cannot replace a file that is open.
        earlier.release();
      }
      writer.finish(summary.incidents().total());
    }
  }

  /**
   * Simulates what the earlier run lacks of a task, and puts all its blocks in the order of a fresh
   * run.
   */
  private CompletableFuture<Finished> start(Task task, @Nullable StoredRun earlier)
      throws IOException {
    List<String> procedures = plan.study().design().procedureNames();
    List<Block> kept = earlier == null ? List.of() : earlier.take(task);
    List<String> had =
        earlier == null || kept.isEmpty()
            ? List.of()
            : earlier.manifest().design().procedureNames();
    return workers
        .start(
            new Work(
                task,
                kept.isEmpty(),
                procedures.stream().filter(name -> !had.contains(name)).toList()))
        .thenApply(
            fresh ->
                Finished.of(
                    kept.isEmpty()
                        ? fresh
                        : Stream.concat(kept.stream(), fresh.stream())
                            .sorted(
                                Comparator.comparingInt(
                                    block ->
                                        block.sheet().keys().contains("procedure")
                                            ? procedures.indexOf(block.key("procedure"))
                                            : -1))
                            .toList()));
  }

  private StoredRun earlier(Path folder, Manifest manifest) throws IOException {
    Manifest was =
        Manifest.read(folder.resolve(Manifest.FILE), Json.read(folder.resolve(Manifest.FILE)));
    requireSameProgram(folder, was, manifest);
    refuse(
        folder,
        obstacle(was, manifest)
            .or(
                () ->
                    was.design().simulations() > manifest.design().simulations()
                        ? Optional.of(
                            "it has "
                                + was.design().simulations()
                                + " simulations, some of which would be lost")
                        : Optional.empty()));
    return StoredRun.in(folder, was);
  }

  private static void requireResumable(
      Path folder, SheetWriter.Journal journal, Manifest manifest, int tasks) {
    requireSameProgram(folder, journal.manifest(), manifest);
    refuse(folder, obstacle(journal.manifest(), manifest));
    if (!journal.manifest().design().procedureNames().equals(manifest.design().procedureNames())) {
      refuse(folder, Optional.of("it must finish with its own procedures before others are added"));
    }
    if (journal.tasks() > tasks) {
      refuse(folder, Optional.of("it already has more simulations than are asked for"));
    }
  }

  private static void requireSameProgram(Path folder, Manifest was, Manifest now) {
    if (!was.sameProgram(now)) {
      throw new InputException(
          folder
              + ": cannot be resumed, because it was made by "
              + was.program()
              + ", and this is "
              + now.program()
              + ", whose results may differ. Resume it with the Shoal that made it, or start"
              + " afresh in another --out");
    }
  }

  private static Optional<String> obstacle(Manifest was, Manifest now) {
    return was.shard().equals(now.shard())
        ? was.obstacleTo(now)
        : Optional.of("it is shard " + was.shard() + ", not " + now.shard());
  }

  private static void refuse(Path folder, Optional<String> obstacle) {
    if (obstacle.isPresent()) {
      throw new InputException(
          folder
              + ": cannot be resumed, because "
              + obstacle.get()
              + "; undo that, or start afresh in another --out");
    }
  }
}
