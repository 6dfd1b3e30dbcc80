package org.shoalmse.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The case study under ten scenarios of 1,000 simulations, and its report, in a heap of 1 GB. */
final class LargeJob {
  private LargeJob() {}

  static void measure() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("shoal-bench");
    try {
      Path configs = Path.of("configs").toAbsolutePath();
      String scenarios =
          IntStream.range(0, 10)
              .mapToObj(
                  i ->
                      "  - {name: S"
                          + i
                          + ", change: {stocks: {'*': {recruitment: {steepness: 0."
                          + (55 + 3 * i)
                          + "}}}}}\n")
              .collect(Collectors.joining("", "\nscenarios:\n", ""));
      Path experiment =
          Files.writeString(
              folder.resolve("large.yaml"),
              Files.readString(configs.resolve("blue-deacon.yaml"))
                      .replace(
                          "blue-deacon-model.yaml",
                          "'" + configs.resolve("blue-deacon-model.yaml") + "'")
                  + scenarios);
      Path out = folder.resolve("results");
      System.out.println(
          "run: "
              + WholeRun.in(
                  out,
                  "1g",
                  "run",
                  experiment.toString(),
                  "--simulations",
                  "1000",
                  "--out",
                  out.toString()));
      System.out.println("report: " + WholeRun.in(out, "1g", "report", out.toString()));
    } finally {
      WholeRun.remove(folder);
    }
  }
}
