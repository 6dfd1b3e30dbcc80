package org.shoalmse.bench.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.shoalmse.experiment.internal.loop.Simulation;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.input.internal.scripts.Interpreters;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.plot.internal.tables.Tidy;

/**
 * What a call of the tutorial's procedure costs in R and Python beyond its cost in Java, in CPU
 * time of the thread and its interpreter together.
 */
final class ScriptCalls {
  private static final Path TUTORIAL = Path.of("configs/tutorial");
  private static final int SIMULATIONS = 40;
  private static final int CALLS_PER_SIMULATION = 50;

  private ScriptCalls() {}

  static Tidy measure() throws IOException {
    Tidy table = Tidy.of("plugin", "ms a year", "ms beyond Java");
    double java = milliseconds("single-stock.yaml", "IndexTarget.java");
    table.add("IndexTarget.java", java, 0.0);
    for (String script : List.of("index_target.R", "index_target.py")) {
      double each = milliseconds("in-r.yaml", script);
      table.add(script, each, each - java);
    }
    return table;
  }

  private static double milliseconds(String experiment, String plugin) throws IOException {
    // The case study's 50 years of projection, which take its data to 167 years.
    Path file = Files.createTempFile("shoal-bench", ".yaml");
    Files.writeString(
        file,
        Files.readString(TUTORIAL.resolve(experiment))
            .replace("projection_years: 30", "projection_years: " + CALLS_PER_SIMULATION)
            .replace("model: ..", "model: " + Path.of("configs").toAbsolutePath()));
    Study study = ExperimentForms.read(Request.of(file, List.of(TUTORIAL.resolve(plugin)))).study();
    try {
      simulate(study);
      long start = cpuNanoseconds();
      simulate(study);
      return (cpuNanoseconds() - start) / 1e6 / (SIMULATIONS * CALLS_PER_SIMULATION);
    } finally {
      Interpreters.close(Thread.currentThread()::equals);
      Files.delete(file);
    }
  }

  private static void simulate(Study study) {
    for (int simulation = 1; simulation <= SIMULATIONS; simulation++) {
      if (new Simulation(study, 0, simulation)
          .project(study.procedures().get(0)).stream()
              .anyMatch(block -> block.sheet() == Sheet.FAILURES)) {
        throw new IllegalStateException("the procedure failed, so it was not called every year");
      }
    }
  }

  private static long cpuNanoseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        + ProcessHandle.current()
            .descendants()
            .mapToLong(child -> child.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
            .sum();
  }
}
