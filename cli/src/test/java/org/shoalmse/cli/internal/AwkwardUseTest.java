package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole commands on other people's machines, with odd names, and with files past the limits. */
class AwkwardUseTest {
  @TempDir Path folder;

  private static String ended(Process process, int status)
      throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  @Test
  void namesStayTextInEveryFile() throws IOException {
    Path file =
        Small.write(
            folder,
            Small.TEXT
                .replace("name: Small", "name: '</title><script>alert(1)'")
                .replace("name: A", "name: '=1+1'")
                .replace("name: B", "name: '../x'")
                .replace("name: Trawl", "name: '=1+1 fleet'")
                .replace("name: Two", "name: '../../x'")
                .replace("name: Q", "name: '</script><script>alert(1)'")
                .replace("name: R", "name: '=1+1 rule'"));
    Path out = folder.resolve("a/b/out");
    Invocation.succeeding("run", file, "--out", out, "--simulations", 2);
    Map<String, String> written = Invocation.files(out);
    assertThat(Invocation.files(folder)).hasSize(written.size() + 2);
    assertThat(written.keySet())
        .allMatch(name -> name.matches("(figures.)?[a-z0-9_.-]+"))
        .contains("report.html", "figures/trade-off.svg");
    for (String name : written.keySet()) {
      if (name.endsWith(".csv")) {
        assertThat(out.resolve(name)).content().as(name).doesNotContainPattern("(?m)(^|,)\"?=");
      } else if (name.endsWith(".svg") || name.endsWith(".html")) {
        assertThat(out.resolve(name)).content().as(name).doesNotContain("<script>alert");
      }
    }
    assertThat(out.resolve("performance.csv")).content().contains("'=1+1", ",../x,");
    assertThat(out.resolve("report.html")).content().contains("&lt;script&gt;alert(1)");
    Invocation.succeeding("report", out);
    assertThat(Invocation.files(out)).isEqualTo(written);
  }

  /** In a process of its own, since a class may read the locale only once, as it is loaded. */
  @Tag("slow")
  @Test
  void aTurkishWindowsMachineWithSpacesInItsPathsWritesTheSameFiles()
      throws IOException, InterruptedException {
    Path spaced = Files.createDirectory(folder.resolve("My Documents"));
    Path plugin =
        Files.copy(
            Path.of("configs", "tutorial", "IndexTarget.java"), spaced.resolve("IndexTarget.java"));
    Path file =
        Small.write(
            spaced,
            Small.TEXT.replace("name: A", "name: İri Işık")
                + "  - {name: I, type: IndexTarget, target: 0.5, gain: 0.2}\n");
    Path usual = folder.resolve("usual");
    Path out = spaced.resolve("the results");
    String printed = Invocation.succeeding("run", file, "--plugin", plugin, "--out", usual).out();
    List<String> turkish =
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Dfile.encoding=windows-1254");
    assertThat(
            ended(
                Invocation.process(turkish, "run", file, "--plugin", plugin, "--out", out).start(),
                0))
        .contains(printed.replace(usual.toString(), out.toString()).split("\n"));
    assertThat(Invocation.files(out)).isEqualTo(Invocation.files(usual));
  }

  /** The limit on a file's size lets the tables and figures through, and stops the page. */
  @Tag("slow")
  @Test
  void aDiskThatFillsDuringTheReportLeavesNoHalfPageAndIsResumed()
      throws IOException, InterruptedException {
    Path file = Small.write(folder, Small.TEXT.replace("simulations: 6", "simulations: 2"));
    Path whole = folder.resolve("whole");
    Path out = folder.resolve("out");
    Invocation.succeeding("run", file, "--out", whole);
    String limit = "ulimit -f " + (Files.size(whole.resolve("report.html")) / 1024 - 1);
    ProcessBuilder command =
        Invocation.process(List.of("-XX:TieredStopAtLevel=1"), "run", file, "--out", out);
    command.command().addAll(0, List.of("bash", "-c", limit + "; exec \"$@\"", "bash"));
    assertThat(ended(command.start(), 1)).contains("--resume").doesNotContain("\tat ");
    assertThat(out.resolve("trajectories.csv")).exists();
    assertThat(out.resolve("report.html")).doesNotExist();
    Invocation.succeeding("run", file, "--out", out, "--resume");
    assertThat(Invocation.files(out)).isEqualTo(Invocation.files(whole));
  }

  static Stream<Arguments> pastTheLimits() {
    String aliases =
        IntStream.range(1, 40)
            .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]")
            .collect(Collectors.joining("\n", "a0: &a0 [1, 1]\n", "\n"));
    String axis = IntStream.rangeClosed(1, 200).boxed().toList().toString();
    String grid =
        "  - {name: '{floor} {cap} {effort} {years}', type: average-catch, grid: {floor: %s, cap:"
            + " %<s, effort: %<s, years: %<s}}\n";
    return Stream.of(
        Arguments.of("over the limit of 32 MB", "# padding\n".repeat(3_400_000)),
        Arguments.of("counting aliases in full", aliases),
        Arguments.of("counting aliases in full", "a: [" + "1,".repeat(2_000_000) + "1]"),
        Arguments.of("nested more than 50 deep", "[".repeat(100_000)),
        Arguments.of("grid", Small.TEXT + grid.formatted(axis)),
        Arguments.of(
            "rows of results",
            Small.TEXT
                .replace("simulations: 6", "simulations: 1000000")
                .replace("projection_years: 8", "projection_years: 2000")),
        Arguments.of(
            "the most is",
            Small.TEXT
                    .replace("max_age: 8", "max_age: 300")
                    .replace("projection_years: 8", "projection_years: 2000")
                + "seasons: 365\n"));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("pastTheLimits")
  void limitsAreRefusedInASmallHeap(String message, String text)
      throws IOException, InterruptedException {
    Path file = Small.write(folder, text);
    Path out = folder.resolve("out");
    List<String> small = List.of("-Xmx128m", "-XX:TieredStopAtLevel=1");
    assertThat(ended(Invocation.process(small, "run", file, "--out", out).start(), 2))
        .contains(message)
        .doesNotContain("\tat ");
    assertThat(out).doesNotExist();
  }
}
