package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.experiment.internal.store.Threads;
import org.shoalmse.numerics.internal.Numbers;
import picocli.CommandLine;

/** What the command says when no part of it expected the trouble. */
class LastResortTest {
  /** The first line of a command that does this on a worker thread. */
  private static String failure(Runnable work) {
    Runnable command =
        () -> {
          try (Threads threads = new Threads(1)) {
            Threads.await(CompletableFuture.runAsync(work, threads.pool()));
          }
        };
    StringWriter err = new StringWriter();
    CommandLine parser =
        new CommandLine(CommandLine.Model.CommandSpec.wrapWithoutInspection(command));
    assertThat(Shoal.run(parser, new PrintWriter(new StringWriter()), new PrintWriter(err)))
        .isEqualTo(1);
    return err.toString().lines().findFirst().orElseThrow();
  }

  @Test
  void anExceptionOnAWorkerIsABugWithItsPlace() {
    assertThat(failure(() -> Numbers.filled(-1, 0)))
        .containsPattern(
            "a bug in org.shoalmse.numerics.internal.Numbers.filled \\(Numbers.java:\\d+\\):"
                + " .*NegativeArraySize");
  }

  @Test
  void soIsAnError() {
    assertThat(
            failure(
                () -> {
                  throw new AssertionError("impossible");
                }))
        .containsPattern("a bug in .*\\(LastResortTest.java:\\d+\\): .*impossible");
  }

  /** The shell spells the name, so that the test's own locale does not matter. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "$@" check "$e.yaml" | The argument
          mkdir "$e"; cd "$e"; "$@" init study | The working folder
          printf 'format: 1\\nmodel: %s.yaml' "$e" >a.yaml; "$@" check a.yaml | a.yaml:2: model names
          """)
  void anAccentUnderAnAsciiLocaleGetsASentence(String script, String start, @TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "e=$(printf '\\303\\251'); "
                    + script
                    + "; s=$?; cd "
                    + folder
                    + "; rm -rf \"$e\"; exit $s",
                "sh"));
    command.addAll(Invocation.process(List.of()).command());
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isEqualTo(2);
    assertThat(said).startsWith(start).contains("LC_ALL=C.UTF-8").hasLineCount(1);
  }
}
