package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.store.Reports;
import org.shoalmse.experiment.internal.store.Threads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Makes the tables, figures and page again from stored results.",
    sortOptions = false)
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "YAML whose metrics, more_metrics, trade_off and figures replace the run's. A metric"
              + " keeps the definition that the run gave it.")
  private @Nullable Path config;

  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    try (Threads pool = threads.open()) {
      show(Reports.redo(folder, Optional.ofNullable(config), plugins.paths, pool), folder);
    }
    return Shoal.DONE;
  }
}
