package org.shoalmse.bench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalmse.plot.internal.tables.WholeFiles;

/**
 * The cost of one {@code ./shoal} process, Java's start included. It needs bash and Linux's /proc.
 *
 * @param cpu seconds, user and system, of all its threads
 */
record WholeRun(double wall, double cpu, long peakMegabytes, long diskMegabytes) {
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  /** Runs a command with a new folder as its --out, and then removes that. */
  static WholeRun of(String heap, String... arguments) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("shoal-bench");
    try {
      return in(
          out,
          heap,
          Stream.concat(Arrays.stream(arguments), Stream.of("--out", out.toString()))
              .toArray(String[]::new));
    } finally {
      remove(out);
    }
  }

  /** Runs a command that writes in a folder. */
  static WholeRun in(Path out, String heap, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        "bash", "-c", "./shoal \"$@\" >/dev/null 2>&1 && LC_ALL=C times", "bash"),
                    Arrays.stream(arguments))
                .toList());
    builder.environment().put("SHOAL_JAVA_OPTIONS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(250, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, process.children().mapToLong(WholeRun::peakKilobytes).max().orElse(0));
    }
    double wall = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException("shoal " + String.join(" ", arguments) + " failed");
    }
    double cpu =
        TIME.matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
            .results()
            .mapToDouble(
                time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
            .sum();
    try (Stream<Path> files = Files.walk(out)) {
      return new WholeRun(
          wall, cpu, peak >> 10, files.mapToLong(file -> file.toFile().length()).sum() >> 20);
    }
  }

  static void remove(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(WholeFiles::delete);
    }
  }

  private static long peakKilobytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.1f s wall, %.1f s CPU, %d MB of memory, %d MB on disk",
        wall,
        cpu,
        peakMegabytes,
        diskMegabytes);
  }
}
