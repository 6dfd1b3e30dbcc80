package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, stopped as a user, a scheduler or a full disk would stop them. */
@Tag("slow")
class InterruptionTest {
  @TempDir Path folder;
  private Path file;
  private Path out;
  private Map<String, String> unbroken;

  @BeforeEach
  void runUnbroken() throws IOException {
    file =
        Small.write(
            folder, Small.TEXT.replace("simulations: 6", "simulations: 300") + Small.ONE_FIGURE);
    out = folder.resolve("out");
    Invocation.succeeding("run", file, "--out", folder.resolve("whole"));
    unbroken = Invocation.files(folder.resolve("whole"));
  }

  private Process startUntil(String sign) throws IOException {
    ProcessBuilder command =
        Invocation.process(
            List.of("-XX:TieredStopAtLevel=1"),
            "run",
            file,
            "--out",
            out,
            "--resume",
            "--threads",
            1);
    // A build that was started in the background would hand down its deafness to Ctrl-C.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process = command.start();
    assertThat(process.inputReader().lines().anyMatch(line -> line.startsWith(sign)))
        .as(sign)
        .isTrue();
    return process;
  }

  private static void pressCtrlC(Process process) throws IOException, InterruptedException {
    assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor())
        .isZero();
    assertThat(process.waitFor()).as("the status after SIGINT").isEqualTo(130);
  }

  @Test
  void killedAgainAndAgainARunEndsWithTheSameFiles() throws IOException, InterruptedException {
    for (String sign : List.of("Running", "60 of", "180 of", "300 of", "420 of", "600 of")) {
      Process process = startUntil(sign);
      if (sign.startsWith("180")) {
        process.destroy();
      } else if (sign.startsWith("60 ") || sign.startsWith("300")) {
        pressCtrlC(process);
      } else {
        process.destroyForcibly();
      }
      process.waitFor();
      if (sign.startsWith("420")) {
        assertThat(Invocation.refused("report", out)).contains("has not finished");
        assertThat(Invocation.json(out.resolve("unfinished.json")).get("tasks").asInt())
            .isGreaterThan(240);
      }
    }
    Invocation.succeeding("run", file, "--out", out, "--resume");
    assertThat(Invocation.files(out)).isEqualTo(unbroken);
  }

  @Test
  void killedWhileAddingProceduresARunLosesNothing() throws IOException, InterruptedException {
    Invocation.succeeding("run", file, "--out", out, "--procedures", "Q", "--simulations", 200);
    startUntil("240 of").destroyForcibly().waitFor();
    Invocation.succeeding("run", file, "--out", out, "--resume");
    assertThat(Invocation.files(out)).isEqualTo(unbroken);
  }

  /**
   * A limit on the size of files makes a write fail part of the way through, as a full disk does.
   */
  @Test
  void aWriteThatFailsIsExplainedAndResumed() throws IOException, InterruptedException {
    ProcessBuilder limited = Invocation.process(List.of(), "run", file, "--out", out);
    Process process =
        limited
            .command(
                Stream.concat(
                        Stream.of("bash", "-c", "ulimit -f 3000; exec \"$@\"", "bash"),
                        limited.command().stream())
                    .toList())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("cannot write in", "--resume")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(out.resolve("trajectories.csv")).doesNotExist();
    Invocation.succeeding("run", file, "--out", out, "--resume");
    assertThat(Invocation.files(out)).isEqualTo(unbroken);
  }
}
