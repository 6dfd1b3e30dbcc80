package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes wrong in a script spoils one simulation, or is refused before the run. */
@Tag("slow")
class ScriptFailuresTest {
  private static final List<String> FAULTS =
      List.of("error", "hang", "quit", "crash", "nothing", "negative", "misspelt");

  @TempDir Path folder;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"rules.R, 39, 37, non-numeric argument", "rules.py, 53, 51, ValueError"})
  void aFaultSpoilsOnlyItsOwnSimulation(String script, int line, int definition, String error)
      throws IOException {
    ScriptRuns runs = new ScriptRuns(folder);
    Path file =
        runs.experiment(
            "{name: '{fault}', type: faulty, below: 1.5, time_limit: 2, grid: {fault: ["
                + String.join(", ", FAULTS)
                + ", chatter]}}",
            "{name: Java, type: constant-catch, tac: {A: 20, B: 20}}");
    Path out = runs.run("out", file, script, "--threads", 1);
    List<String> failures = ScriptRuns.rows(out, "failures");
    String own = " (" + script + ":" + definition + ")";
    Map<String, List<String>> messages =
        Map.of(
            "error", List.of(error, script + ":" + line),
            "hang", List.of("still running after 2 s", script + ":" + (line + 1)),
            "quit", List.of("the script called", script + ":" + (line + 2)),
            "crash", List.of("ended with status 137" + own),
            "nothing", List.of("the advice is empty", own),
            "negative", List.of("the TAC is -1.0", own),
            "misspelt", List.of("did you mean tac?" + own));
    List<String> sound = ScriptRuns.trajectories(out, "Java");
    assertThat(failures).hasSize(FAULTS.size());
    for (String fault : FAULTS) {
      assertThat(failures)
          .filteredOn(row -> row.startsWith("Base," + fault + ","))
          .singleElement()
          .asString()
          .contains(messages.get(fault));
      assertThat(ScriptRuns.trajectories(out, fault))
          .hasSize(sound.size() * 3 / 4)
          .isSubsetOf(sound);
    }
    assertThat(ScriptRuns.trajectories(out, "chatter")).isEqualTo(sound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.R  | x <- 1~rule <- function(data) 1 +* 2 | ''       | a.R:2:
          a.py | x = 1~def rule(data) return 1        | ''       | a.py:2: SyntaxError
          a.R  | rule <- function(data) 1~library(no) | ''       | a.R:2: there is no package
          a.py | def rule(data): pass~import no       | ''       | a.py:2: ModuleNotFoundError
          a.R  | rules <- function(data) 1            | ''       | did you mean rules?
          a.py | rule = 3                             | ''       | which is not a function in
          a.R  | rule <- function() 1                 | ''       | must take the data
          a.R  | rule <- function(data, gain = 1) 1   | gai: 2   | did you mean gain?
          a.py | def rule(data): pass                 | gain: 2  | is not an argument of rule (a.py:1)
          a.R  | rule <- function(data, gain) gain    | ''       | needs gain
          a.py | def rule(data, *, gain): pass        | ''       | needs gain
          a.py | def rule(data): pass                 | time_limit: 0 | time_limit
          """)
  void aMistakeIsRefusedBeforeTheRun(String name, String text, String keys, String message)
      throws IOException {
    Path script = Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    Path file = new ScriptRuns(folder).experiment("{name: X, type: rule, " + keys + "}");
    assertThat(Invocation.refused("run", file, "--plugin", script, "--out", folder.resolve("out")))
        .contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void onlyAScriptThatIsBothGivenAndNamedIsRun() throws IOException {
    Path ran = folder.resolve("ran");
    Files.writeString(folder.resolve("a.py"), "open('ran', 'w')\ndef rule(data): return 1");
    ScriptRuns runs = new ScriptRuns(folder);
    Invocation.succeeding(
        "check", runs.experiment("{name: X, type: constant-effort}"), "--plugin", folder);
    Path file = runs.experiment("{name: X, type: 'a.py:rule'}");
    assertThat(Invocation.refused("check", file)).contains("--plugin");
    assertThat(ran).doesNotExist();
    Invocation.succeeding("check", file, "--plugin", folder);
    assertThat(ran).exists();
  }

  @Test
  void aMissingInterpreterIsNamed() throws IOException, InterruptedException {
    Path file = new ScriptRuns(folder).experiment("{name: X, type: stateful}");
    ProcessBuilder command =
        Invocation.process(
            List.of(), "check", file, "--plugin", ScriptRuns.SCRIPTS.resolve("rules.R"));
    command.environment().put("PATH", folder.toString());
    command.environment().remove("SHOAL_RSCRIPT");
    Process process = command.start();
    assertThat(process.inputReader().lines().toList())
        .anyMatch(line -> line.contains("needs Rscript") && line.contains("SHOAL_RSCRIPT"));
    assertThat(process.waitFor()).isEqualTo(2);
  }

  /** Ctrl-C and schedulers signal the interpreter too, which must not count as its failure. */
  @ParameterizedTest
  @CsvSource({"R, KILL", "py, KILL", "R, INT", "py, TERM"})
  void aStoppedRunLeavesNoProcessAndNoFailure(String ending, String signal)
      throws IOException, InterruptedException {
    Path script =
        Files.writeString(
            folder.resolve("a." + ending),
            ending.equals("R")
                ? "rule <- function(data) { if (file.exists('go')) return(1); system('echo busy;"
                    + " sleep 600') }"
                : "import os\n"
                    + "def rule(data): return 1 if os.path.exists('go') else os.system('echo"
                    + " busy; sleep 600')");
    ScriptRuns runs = new ScriptRuns(folder);
    Path file = runs.experiment("{name: X, type: rule}");
    ProcessBuilder command =
        Invocation.process(
            List.of("-XX:TieredStopAtLevel=1"),
            "run",
            file,
            "--plugin",
            script,
            "--threads",
            1,
            "--out",
            folder.resolve("out"));
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process = command.start();
    assertThat(process.inputReader().lines().anyMatch(line -> line.contains("busy"))).isTrue();
    List<ProcessHandle> children = process.descendants().toList();
    assertThat(children).isNotEmpty();
    List<String> kill = new ArrayList<>(List.of("sh", "-c", "kill -s $0 $@", signal));
    if (!signal.equals("KILL")) {
      children.forEach(child -> kill.add("" + child.pid()));
    }
    kill.add("" + process.pid());
    new ProcessBuilder(kill).start().waitFor();
    process.waitFor();
    // A process that has ended has no command, even if nothing has reaped it yet.
    for (int i = 0;
        i < 600 && children.stream().anyMatch(child -> child.info().command().isPresent());
        i++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    assertThat(children).noneMatch(child -> child.info().command().isPresent());
    Files.createFile(folder.resolve("go"));
    assertThat(ScriptRuns.rows(runs.run("out", file, script.toString(), "--resume"), "failures"))
        .isEmpty();
  }
}
