package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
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
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public assessments, with the values that their reports print. */
@Tag("slow")
@Tag("shared")
class ReferenceRunsTest {
  private static final Path RUNS = Path.of("..", "shared", "reference");

  /** Their reports have no benchmarks, or ones that ended in nan. */
  private static final Set<String> NO_BENCHMARKS =
      Set.of("aus-victoria-snapper", "morphs-seasons-areas");

  static List<Path> runs() throws IOException {
    try (Stream<Path> first = Files.list(RUNS.resolve("ss3"));
        Stream<Path> more = Files.list(RUNS.resolve("ss3-more"))) {
      return Stream.concat(first, more).filter(Files::isDirectory).sorted().toList();
    }
  }

  private static List<String> lines(Path folder) throws IOException {
    Path zipped = folder.resolve("Report.sso.gz");
    try (InputStream text =
        Files.exists(zipped)
            ? new GZIPInputStream(Files.newInputStream(zipped))
            : Files.newInputStream(folder.resolve("Report.sso"))) {
      return new String(text.readAllBytes(), StandardCharsets.ISO_8859_1).lines().toList();
    }
  }

  /** Read apart from the importer, so that a misread value cannot agree with itself. */
  private static Map<String, Double> derived(Path folder) throws IOException {
    Pattern row = Pattern.compile("\\s*(?:SSB|SPB)_(Virgin|\\d{4})\\s+(\\S+).*");
    Map<String, Double> values = new HashMap<>();
    for (String line : lines(folder)) {
      Matcher found = row.matcher(line);
      if (found.matches()) {
        values.putIfAbsent(found.group(1), Double.parseDouble(found.group(2)));
      }
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource("runs")
  void historyAndBenchmarksAgree(Path run) throws IOException {
    String name = run.getFileName().toString();
    Ss3Import made = Ss3Import.of(run, name, false);
    Map<String, Double> printed = derived(run);
    for (Comparison one : made.comparisons()) {
      assertThat(one.miss())
          .as(one.describe())
          .isLessThan(one.part() == Comparison.Part.BENCHMARKS ? 0.005 : 0.001);
      // Some reports list no SSB for their forecast among the derived quantities.
      if (one.quantity().matches("sb0?")
          || (one.quantity().equals("forecast_sb")
              && printed.containsKey("" + one.year().getAsInt()))) {
        assertThat(one.shoal())
            .isCloseTo(
                printed.get(one.year().isPresent() ? "" + one.year().getAsInt() : "Virgin"),
                withinPercentage(0.1));
      }
    }
    assertThat(made.comparisons()).map(Comparison::quantity).contains("sb0", "sb", "catch");
    if (!NO_BENCHMARKS.contains(name)) {
      assertThat(made.comparisons()).map(Comparison::quantity).contains("msy", "sb_msy");
    }
  }

  /** A run's equations are the same whether its steps are years or quarters. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "simple",
        "hake",
        "three-areas",
        "growth-time-varying",
        "vermilion-allocation",
        "gopher-rockfish-3.30.13",
        "red-snapper-3.24"
      })
  void stepsTakenForQuartersAgreeByCalendarYear(String name, @TempDir Path folder)
      throws IOException {
    RunCopy run = RunCopy.of(RUNS.resolve("ss3").resolve(name), folder);
    Files.writeString(folder.resolve("calendar.yaml"), "{seasons: 4, first_year: 1970}");
    assertThat(run.imported().comparisons())
        .filteredOn(one -> one.part() != Comparison.Part.BENCHMARKS)
        .isNotEmpty()
        .allSatisfy(one -> assertThat(one.miss()).as(one.describe()).isLessThan(0.001));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void mergedFleetsGiveTheSameHistory(Path run) {
    Comparison worst =
        Comparison.worst(Ss3Import.of(run, "Merged", true).comparisons(), Comparison.Part.HISTORY)
            .orElseThrow();
    assertThat(worst.miss()).as(worst.describe()).isLessThan(0.001);
  }
}
