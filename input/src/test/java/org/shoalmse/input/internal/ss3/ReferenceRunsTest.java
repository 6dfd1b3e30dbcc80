package org.shoalmse.input.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Public assessments, with the values that their reports print. */
@Tag("slow")
class ReferenceRunsTest {
  private static final Path RUNS = Path.of("..", "shared", "reference", "ss3");

  /** Their searches for MSY stopped short of the peak; see docs/stock-synthesis.md. */
  private static final Set<String> OFF_THE_PEAK =
      Set.of("gopher-rockfish-3.30.13", "parrotfish-protogynous");

  static List<String> runs() throws IOException {
    try (Stream<Path> folders = Files.list(RUNS)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** Read apart from the importer, so that a misread value cannot agree with itself. */
  private static Map<String, Double> derived(Path folder) throws IOException {
    Pattern row = Pattern.compile("\\s*(?:SSB|SPB)_(Virgin|\\d{4})\\s+(\\S+).*");
    Map<String, Double> values = new HashMap<>();
    for (String line :
        Files.readAllLines(folder.resolve("Report.sso"), StandardCharsets.ISO_8859_1)) {
      Matcher found = row.matcher(line);
      if (found.matches()) {
        values.putIfAbsent(found.group(1), Double.parseDouble(found.group(2)));
      }
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource("runs")
  void historyAndBenchmarksAgree(String name) throws IOException {
    Ss3Import made = Ss3Import.of(RUNS.resolve(name), name, false);
    Map<String, Double> printed = derived(RUNS.resolve(name));
    for (Comparison one : made.comparisons()) {
      if (one.quantity().equals("sb_msy") && OFF_THE_PEAK.contains(name)) {
        assertThat(made.warnings()).anyMatch(warning -> warning.contains("not at its peak"));
      } else {
        assertThat(one.miss())
            .as(one.describe())
            .isLessThan(one.part() == Comparison.Part.BENCHMARKS ? 0.005 : 0.001);
      }
      if (one.quantity().matches("sb0?")) {
        assertThat(one.shoal())
            .isCloseTo(
                printed.get(one.year().isPresent() ? "" + one.year().getAsInt() : "Virgin"),
                withinPercentage(0.1));
      }
    }
    assertThat(made.comparisons()).map(Comparison::quantity).contains("sb0", "sb", "catch");
    if (!name.equals("morphs-seasons-areas")) {
      assertThat(made.comparisons()).map(Comparison::quantity).contains("msy", "sb_msy", "sb_spr");
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void mergedFleetsGiveTheSameHistory(String name) {
    Comparison worst =
        Comparison.worst(
                Ss3Import.of(RUNS.resolve(name), name, true).comparisons(), Comparison.Part.HISTORY)
            .orElseThrow();
    assertThat(worst.miss()).as(worst.describe()).isLessThan(0.001);
  }
}
