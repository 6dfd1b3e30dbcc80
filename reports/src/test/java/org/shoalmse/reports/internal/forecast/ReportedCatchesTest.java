package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.importers.internal.ss3.Ss3Import;
import org.shoalmse.reports.internal.imports.CatchCheck;

/** Forecasts of public assessments, beside the catch limits that their reports print. */
@Tag("slow")
@Tag("shared")
class ReportedCatchesTest {
  private static final Path RUNS = Path.of("..", "shared", "reference");
  private static final Set<String> WITHOUT_FORECAST =
      Set.of("aus-victoria-snapper", "morphs-seasons-areas");

  static List<Path> runs() throws IOException {
    try (Stream<Path> first = Files.list(RUNS.resolve("ss3"));
        Stream<Path> more = Files.list(RUNS.resolve("ss3-more"))) {
      return Stream.concat(first, more)
          .filter(
              run ->
                  Files.isDirectory(run)
                      && !WITHOUT_FORECAST.contains(run.getFileName().toString()))
          .sorted()
          .toList();
    }
  }

  /** The first ten years, read apart from the importer. */
  private static Map<Integer, Double> printed(Path run, String label) throws IOException {
    Path zipped = run.resolve("Report.sso.gz");
    Pattern row = Pattern.compile("\\s*" + label + "_(\\d{4})\\s+(\\S+).*");
    try (InputStream text =
        Files.exists(zipped)
            ? new GZIPInputStream(Files.newInputStream(zipped))
            : Files.newInputStream(run.resolve("Report.sso"))) {
      return new String(text.readAllBytes(), StandardCharsets.ISO_8859_1)
          .lines()
          .map(row::matcher)
          .filter(Matcher::matches)
          .limit(10)
          .collect(
              Collectors.toMap(
                  found -> Integer.valueOf(found.group(1)),
                  found -> Double.valueOf(found.group(2))));
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void theAdvisedRunHasTheReportsCatchAndOfl(Path run) throws IOException {
    CatchCheck check = CatchCheck.of(Ss3Import.of(run, "A", false));
    assertThat(check.comparisons())
        .isNotEmpty()
        .allSatisfy(one -> assertThat(one.miss()).as(one.describe()).isLessThan(0.005));
    boolean allocated = check.notes().stream().anyMatch(note -> note.contains("has an allocation"));
    boolean isOfl = check.notes().stream().noneMatch(note -> note.contains("not a year's OFL"));
    Advice advice = Advice.of(run, allocated ? "method: stock-synthesis" : "");
    Solved.Entry advised = advice.entry(advice.forecast().advice().name());
    ToDoubleFunction<Run.Year> ofl = advice.solved().get(0).ofl(advised);
    assertThat(printed(run, "ForeCatch"))
        .isNotEmpty()
        .allSatisfy(
            (year, value) ->
                assertThat(advised.managed().againstLimits(advised.run().in(year).outcome()))
                    .isCloseTo(value, withinPercentage(0.5)));
    if (isOfl) {
      assertThat(printed(run, "OFLCatch"))
          .isNotEmpty()
          .allSatisfy(
              (year, value) ->
                  assertThat(ofl.applyAsDouble(advised.run().in(year)))
                      .isCloseTo(value, withinPercentage(0.5)));
    }
  }

  /** Its catches are set on the curve's recruits, and then taken from a stock with far fewer. */
  @Test
  void theReportAloneGivesCatchesThatWereSetOnOtherRecruits(@TempDir Path folder)
      throws IOException {
    Files.copy(RUNS.resolve("ss3-more/chile-hake/Report.sso.gz"), folder.resolve("Report.sso.gz"));
    assertThat(CatchCheck.of(Ss3Import.of(folder, "A", false)).comparisons())
        .hasSize(24)
        .allMatch(one -> one.miss() < 0.005);
  }

  /** The folder, copied without its forecast.ss. */
  @ParameterizedTest
  @ValueSource(
      strings = {"simple", "sardine-3.30.22", "gopher-rockfish-3.30.13", "vermilion-3.24", "hake"})
  void theReportAloneGivesThemToo(String name, @TempDir Path folder) throws IOException {
    Files.copy(
        RUNS.resolve("ss3").resolve(name).resolve("Report.sso"), folder.resolve("Report.sso"));
    Ss3Import made = Ss3Import.of(folder, "A", false);
    assertThat(made.warnings()).anyMatch(warning -> warning.contains("no forecast.ss"));
    assertThat(made.files().get(Ss3Import.MODEL)).doesNotContain("recent-f");
    assertThat(CatchCheck.of(made).comparisons()).isNotEmpty().allMatch(one -> one.miss() < 0.005);
  }
}
