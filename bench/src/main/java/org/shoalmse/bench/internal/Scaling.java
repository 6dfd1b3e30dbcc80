package org.shoalmse.bench.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.experiment.internal.loop.Simulation;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.plot.internal.tables.Tidy;

/** The time and memory of one simulation, as the stocks, fleets or years grow tenfold. */
final class Scaling {
  private static final long MEASURED_NANOS = 3_000_000_000L;

  private record Cost(double milliseconds, double megabytes) {}

  private Scaling() {}

  static Tidy measure() throws IOException {
    cost(2, 2, 50);
    Cost base = cost(2, 2, 50);
    Tidy table = Tidy.of("model", "ms", "MB", "time ratio", "memory ratio");
    BiConsumer<String, Cost> row =
        (name, cost) ->
            table.add(
                name,
                cost.milliseconds,
                cost.megabytes,
                cost.milliseconds / base.milliseconds,
                cost.megabytes / base.megabytes);
    row.accept("2 stocks, 2 fleets, 50 + 50 years", base);
    row.accept("20 stocks", cost(20, 2, 50));
    row.accept("20 fleets", cost(2, 20, 50));
    row.accept("500 + 500 years", cost(2, 2, 500));
    return table;
  }

  private static Cost cost(int stocks, int fleets, int years) throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile("shoal-scaling", ".yaml"), experiment(stocks, fleets, years));
    Study study = ExperimentForms.read(Request.of(file, List.of())).study();
    Files.delete(file);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long elapsed = 0;
    int count = 0;
    while (elapsed < MEASURED_NANOS) {
      simulate(study, ++count);
      elapsed = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }
    long before = heapInUse();
    List<List<Object>> held =
        IntStream.rangeClosed(1, 5).mapToObj(simulation -> simulate(study, simulation)).toList();
    try {
      return new Cost(elapsed / 1e6 / count, (heapInUse() - before) / 1e6 / held.size());
    } finally {
      Reference.reachabilityFence(held);
    }
  }

  /** All that a simulation keeps until its rows are written. */
  private static List<Object> simulate(Study study, int number) {
    Simulation simulation = new Simulation(study, 0, number);
    return List.of(simulation, simulation.shared(), simulation.project(study.procedures().get(0)));
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static String experiment(int stocks, int fleets, int years) {
    return "format: 1\nsimulations: 1\nfirst_year: 1001\nlast_year: "
        + (1000 + years)
        + "\nprojection_years: "
        + years
        + "\nrecruitment_correlation: 0.3\nmixed_fishery: choke\nstocks:\n"
        + IntStream.range(0, stocks)
            .mapToObj(
                i ->
                    "  - {name: S"
                        + i
                        + ", max_age: 30, natural_mortality: [0.12, 0.2], growth: {linf: 50, k:"
                        + " 0.2}, weight: {a: 1.0e-5, b: 3}, maturity: {l50: 28, l95: 35},"
                        + " recruitment: {r0: 1000, steepness: 0.7, sigma: 0.5}}\n")
            .collect(Collectors.joining())
        + "fleets:\n"
        + IntStream.range(0, fleets)
            .mapToObj(
                i ->
                    "  - {name: F"
                        + i
                        + ", selectivity: {l50: [22, 30], l95: 35}, history: {f: "
                        + 0.1 / fleets
                        + "}}\n")
            .collect(Collectors.joining())
        + "procedures: [{name: P, type: average-catch, fraction: 0.8}]\n";
  }
}
