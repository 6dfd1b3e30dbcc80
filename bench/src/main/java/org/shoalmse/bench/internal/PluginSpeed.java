package org.shoalmse.bench.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.shoalmse.plot.internal.tables.Tidy;

/** The kind of work that a plugin does, under the launcher's options and under plain Java's. */
public final class PluginSpeed {
  private static final int ROUNDS = 8;
  private static final List<String> LAUNCHER =
      List.of("@cli/src/main/dist/jvm.options", "@cli/src/main/dist/compiler.options");
  private static final SplittableRandom RANDOM = new SplittableRandom(1);

  private PluginSpeed() {}

  /** Both processes run at once, so that they meet the same load. */
  static Tidy measure() throws IOException, InterruptedException {
    Tidy table = Tidy.of("options", "work", "all rounds (s)", "best round (ms)");
    List<Process> both = List.of(start(List.of()), start(LAUNCHER));
    for (Process process : both) {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException("the plugin's work failed");
      }
      for (String line : output.lines().toList()) {
        String[] cells = line.split(" ", -1);
        table.add(
            both.indexOf(process) == 0 ? "plain Java" : "launcher",
            cells[0],
            Double.parseDouble(cells[1]) / 1e9,
            Double.parseDouble(cells[2]) / 1e6);
      }
    }
    return table;
  }

  private static Process start(List<String> options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), PluginSpeed.class.getName()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  public static void main(String[] none) {
    time("matrices", PluginSpeed::matrices);
    time("collections", PluginSpeed::collections);
  }

  /** Prints the thread's CPU time in nanoseconds, and a result, so that no work can be dropped. */
  private static void time(String name, DoubleSupplier work) {
    long all = 0;
    long best = Long.MAX_VALUE;
    double result = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      result += work.getAsDouble();
      long taken = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      all += taken;
      best = Math.min(best, taken);
    }
    System.out.println(name + " " + all + " " + best + " " + result);
  }

  private static double matrices() {
    double sum = 0;
    for (int repeat = 0; repeat < 1500; repeat++) {
      double[][] cells = new double[30][30];
      for (double[] row : cells) {
        Arrays.setAll(row, column -> RANDOM.nextDouble());
      }
      RealMatrix matrix = MatrixUtils.createRealMatrix(cells);
      sum += new LUDecomposition(matrix).getSolver().getInverse().multiply(matrix).getTrace();
    }
    return sum;
  }

  private static double collections() {
    double sum = 0;
    for (int repeat = 0; repeat < 1500; repeat++) {
      Map<Integer, Double> byYear = new HashMap<>();
      for (int i = 0; i < 1000; i++) {
        byYear.merge(RANDOM.nextInt(1900, 2200), RANDOM.nextDouble(), Double::sum);
      }
      sum += new TreeMap<>(byYear).tailMap(2000).values().stream().sorted().toList().get(0);
    }
    return sum;
  }
}
