package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
  @TempDir Path folder;

  @Test
  void theStarterRuns() throws IOException {
    Path study = folder.resolve("new/my study");
    Path file = study.resolve("experiment.yaml");
    assertThat(Invocation.succeeding("init", study).out()).contains("shoal run \"" + file + '"');
    Path out = study.resolve("its results");
    Invocation.succeeding("run", file, "--simulations", 2, "--out", out);
    assertThat(Invocation.json(out.resolve("run.json")).get("failed_simulations").asInt()).isZero();
    assertThat(out.resolve("performance.csv")).content().contains("Low steepness,P* 0.3,My stock,");
  }

  @Test
  void nothingIsWrittenWhereAFileWouldBeReplaced() throws IOException {
    Path mine = Files.writeString(folder.resolve("history.csv"), "mine");
    assertThat(Invocation.refused("init", folder)).contains("history.csv: is already there");
    assertThat(Invocation.refused("init", mine.resolve("below"))).contains("is a file");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("experiment.yaml")).doesNotExist();
  }
}
