package org.shoalmse.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.metrics.internal.report.Report;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.plot.internal.drawing.Fonts;
import org.shoalmse.reports.internal.Outputs;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's streams, and the messages that several commands end with. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  final PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  final void warn(List<String> warnings) {
    warnings.forEach(warning -> err().println("Warning: " + warning));
  }

  final int show(Outputs.Outcome outcome, Path folder) {
    warn(outcome.warnings());
    warn(Fonts.warnings());
    out().println(outcome.text());
    out().println();
    out().println("Report: " + folder.resolve(Report.PAGE));
    return outcome.succeeded() ? Shoal.DONE : Shoal.FAILED;
  }

  static double checked(String flag, double value, Bounds bounds) {
    if (!bounds.contains(value)) {
      throw new InputException(
          flag + " is " + Numbers.show(value) + "; it must be " + bounds.describe());
    }
    return value;
  }

  final void show(Report report, Path folder) {
    warn(report.warnings());
    warn(Fonts.warnings());
    out().println(report.table());
    out().println(report.answer());
    out().println();
    out().println("Report:  " + folder.resolve(Report.PAGE));
    out().println("Figures: " + folder.resolve(Report.FIGURES));
    out().println("Tables:  " + folder);
  }

  /**
   * A folder under {@code results} that is named after a file; with {@code fresh}, one that is not
   * there yet.
   */
  static Path usualFolder(Path file, String suffix, boolean fresh) {
    String name =
        String.valueOf(file.toAbsolutePath().normalize().getFileName())
                .replaceFirst("\\.(ya?ml|json|csv)$", "")
            + suffix;
    return Stream.iterate(1, number -> number + 1)
        .map(number -> Path.of("results", number == 1 ? name : name + "-" + number))
        .filter(folder -> !fresh || !Files.exists(folder))
        .findFirst()
        .orElseThrow();
  }
}
