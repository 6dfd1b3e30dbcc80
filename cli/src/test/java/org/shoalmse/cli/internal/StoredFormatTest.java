package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files as format 1 stored them. They must open in every later version, so never regenerate them.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("test-data", "format-1");
  @TempDir Path folder;

  @Test
  void theExperimentAndModelStillRun() throws IOException {
    Invocation.succeeding("run", STORED.resolve("experiment.yaml"), "--out", folder);
    assertThat(Files.readAllLines(folder.resolve("trajectories.csv"))).hasSize(1 + 2 * 2 * 2 * 3);
  }

  @Test
  void theResultsStillOpenWhole() throws IOException {
    try (Stream<Path> files = Files.list(STORED.resolve("results"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    List<String> scores = Files.readAllLines(folder.resolve("performance.csv"));
    Files.delete(folder.resolve("performance.csv"));
    Invocation.succeeding("report", folder);
    // Later columns may follow those that format 1 began with.
    int columns = scores.get(0).split(",").length;
    assertThat(Files.readAllLines(folder.resolve("performance.csv")))
        .map(line -> String.join(",", List.of(line.split(",")).subList(0, columns)))
        .containsAll(scores);
  }
}
