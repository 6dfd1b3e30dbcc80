package org.shoalmse.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.shoalmse.experiment.internal.store.Bug;
import org.shoalmse.input.internal.files.FileNames;
import org.shoalmse.metrics.internal.stats.Measure;
import org.shoalmse.metrics.internal.tables.BlockReader;
import org.shoalmse.om.internal.InputException;
import picocli.CommandLine;

/** The class that {@code spark-submit} starts. Its exit statuses are those of {@code shoal}. */
public final class SparkRun {
  static final int DONE = 0;
  static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private SparkRun() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    int status = run(writer(System.out), writer(System.err), arguments);
    // Some cluster managers take any call of exit for a failure.
    if (status != DONE) {
      System.exit(status);
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      FileNames.requireLegible(List.of(arguments));
      return new CommandLine(new SubmitCommand(out, err))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((problem, command, parsed) -> explain(problem, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "The driver ran out of memory. Give it more, as in --driver-memory 4g, and go on with"
              + " --resume.");
      return FAILED;
    } catch (InputException | Error e) {
      return explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(Throwable problem, PrintWriter err) {
    if (problem instanceof InputException || problem instanceof BlockReader.DamagedException) {
      err.println(problem.getMessage());
      return BAD_INPUT;
    }
    if (problem instanceof InvalidPathException path) {
      err.println(path.getInput() + " " + FileNames.fault(path));
      return BAD_INPUT;
    }
    String kept = "What had finished is kept; the run goes on with --resume.";
    if (problem instanceof UncheckedIOException io) {
      err.println("Shoal " + io.getMessage() + ": " + requireNonNull(io.getCause()).getMessage());
      err.println(kept);
    } else if (problem instanceof Cluster.FailedException) {
      err.println("Spark stopped the run: " + problem.getMessage());
      err.println(kept);
    } else if (problem instanceof Reply.BugException) {
      err.println(problem.getMessage());
    } else if (problem instanceof Measure.Custom.FailedException) {
      err.println("Stopped, because " + problem.getMessage() + ". What had finished is kept.");
    } else {
      err.println(Bug.of(problem).report());
    }
    return FAILED;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
