package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalmse.experiment.internal.store.Merger;
import org.shoalmse.experiment.internal.store.Runner;
import org.shoalmse.experiment.internal.store.Threads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Joins the shards of a run, and reports it.",
    sortOptions = false)
final class MergeCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Every shard's folder, in any order.")
  private List<Path> shards = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The results folder.")
  private Path folder = Path.of("");

  @Option(names = "--overwrite", description = "Replaces the folder's results.")
  private boolean overwrite;

  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    try (Threads pool = threads.open()) {
      Runner.Outcome outcome = Merger.merge(shards, folder, overwrite, plugins.paths, pool);
      outcome.report().ifPresent(report -> show(report, folder));
      return outcome.everyProcedureRan() ? Shoal.DONE : Shoal.FAILED;
    }
  }
}
