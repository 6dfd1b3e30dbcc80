package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.reports.internal.sigma.DecisionTable;
import org.shoalmse.reports.internal.sigma.SigmaReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sigma",
    description = "Finds how uncertainty grows over the years of decision tables.",
    sortOptions = false)
final class SigmaCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "CSV with stock, year, base and low, and perhaps group, catch_stream and"
              + " natural_mortality.")
  private Path file = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Sources sources = new Sources();
    List<DecisionTable> tables = DecisionTable.read(file, sources);
    warn(List.copyOf(sources.warnings()));
    Path folder = output.folder(file, "-sigma");
    return show(new SigmaReport(tables, folder).write(), folder);
  }
}
