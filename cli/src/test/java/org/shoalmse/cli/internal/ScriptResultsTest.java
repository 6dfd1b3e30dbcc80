package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.experiment.Experiment;

/** Procedures in R and Python give what the same procedure in Java gives. It needs both. */
@Tag("slow")
class ScriptResultsTest {
  @TempDir Path folder;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void theTutorialsScriptsGiveTheJavaExamplesResults() throws IOException {
    List<String> java = tutorial("single-stock.yaml", "IndexTarget.java");
    assertThat(java).hasSizeGreaterThanOrEqualTo(2 * 2 * 30);
    ScriptRuns.assertSameNumbers(tutorial("in-r.yaml", "index_target.R"), java);
    ScriptRuns.assertSameNumbers(tutorial("in-r.yaml", "index_target.py"), java);
  }

  private List<String> tutorial(String experiment, String plugin) throws IOException {
    Path tutorial = Path.of("configs/tutorial");
    Experiment.of(tutorial.resolve(experiment), tutorial.resolve(plugin))
        .withSimulations(2)
        .withOnly("Target 0.4", "Target 0.6")
        .run(folder.resolve(plugin));
    return ScriptRuns.rows(folder.resolve(plugin), "trajectories");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale: 1.1",
        "scale: {A: 1.0, B: 1.2}, interval: 2, max_change: 0.3",
        "scale: 1.1, unit: pooled"
      })
  void everyFieldAndSharedKeyActsAsInJava(String settings) throws IOException {
    ScriptRuns runs = new ScriptRuns(folder);
    String rest = ", weights: [1.5, 0.5], " + settings + "}";
    Path out =
        runs.run(
            "out",
            runs.experiment(
                "{name: J, type: Everything" + rest,
                "{name: R, type: 'rules.R:everything'" + rest,
                "{name: P, type: 'rules.py:everything'" + rest),
            "");
    assertThat(ScriptRuns.rows(out, "failures")).isEmpty();
    for (String table : List.of("trajectories", "recorded")) {
      List<String> java = ScriptRuns.rows(out, table, "J");
      ScriptRuns.assertSameNumbers(ScriptRuns.rows(out, table, "R"), java);
      ScriptRuns.assertSameNumbers(ScriptRuns.rows(out, table, "P"), java);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules.R", "rules.py"})
  void stateAndRandomNumbersBelongToTheSimulationAndUnit(String script) throws IOException {
    ScriptRuns runs = new ScriptRuns(folder);
    Path file =
        runs.experiment(
            "{name: X, type: stateful}",
            "{name: Sum, type: stateful, unit: pooled, combine: sum}",
            "{name: Y, type: stateful}");
    Path whole = runs.run("whole", file, script, "--threads", 1);
    assertThat(ScriptRuns.rows(whole, "failures")).isEmpty();
    assertThat(ScriptRuns.trajectories(whole, "Y")).isEqualTo(ScriptRuns.trajectories(whole, "X"));
    int tac =
        List.of(Files.readAllLines(whole.resolve("trajectories.csv")).get(0).split(","))
                .indexOf("tac")
            - 2;
    assertThat(ScriptRuns.trajectories(whole, "X").stream().map(row -> row.split(",")[tac]))
        .hasSize(4 * 3 * 4)
        .doesNotHaveDuplicates();

    runs.run("parts", file, script, "--threads", 2, "--procedures", "Y", "--simulations", 2);
    Path parts = runs.run("parts", file, script, "--threads", 2, "--resume");
    assertThat(Invocation.files(parts)).isEqualTo(Invocation.files(whole));
  }

  @Test
  void aPackageThatDrawsAsItIsLoadedDoesNotSetTheFirstSimulationApart() throws IOException {
    ScriptRuns runs = new ScriptRuns(folder);
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("noisy.py"),
        "import random; random.random()");
    Path script =
        Files.writeString(
            folder.resolve("rule.py"),
            """
            import os, random, sys
            sys.path.append(os.path.abspath("lib"))
            import noisy
            def rule(data): return 20 + random.random()
            """);
    Path out =
        runs.run(
            "out",
            runs.experiment("{name: X, type: rule}", "{name: Y, type: rule}"),
            script.toString());
    assertThat(ScriptRuns.trajectories(out, "X"))
        .isNotEmpty()
        .isEqualTo(ScriptRuns.trajectories(out, "Y"));
  }

  @Test
  void aRunIsNotResumedWithAChangedScript() throws IOException {
    ScriptRuns runs = new ScriptRuns(folder);
    Path file = runs.experiment("{name: X, type: rule}");
    Path script = Files.writeString(folder.resolve("rule.py"), "def rule(data): return 20");
    Path out = runs.run("out", file, script.toString(), "--simulations", 1);
    Files.writeString(script, "def rule(data): return 21");
    assertThat(Invocation.refused("run", file, "--plugin", script, "--out", out, "--resume"))
        .contains("plugin");
  }
}
