package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.tables.Sheet;

/** Stock Synthesis runs in the closed loop. */
class ImportedModelTest {
  private static final Path SMALL = Path.of("test-data", "ss3", "small-3.30").toAbsolutePath();
  private static final Path REFERENCE =
      Path.of("..", "shared", "reference", "ss3").toAbsolutePath();
  private static final String P_STAR = "procedures: [{name: P, type: pstar, interval: 4}]\n";

  @TempDir Path folder;

  private Trial trial(String text) throws IOException {
    String all = "format: 1\nsimulations: 2\nprojection_years: 8\nfigures: none\n" + text;
    return Trial.of(
        Request.of(Files.writeString(folder.resolve("experiment.yaml"), all), List.of()));
  }

  private static String stock(String name, Path run) {
    return "{name: " + name + ", ss3: '" + run + "'}";
  }

  private static double[] first(Trial trial, Sheet sheet, String column, String... keys) {
    return trial.of(sheet, keys).findFirst().orElseThrow().column(column);
  }

  @Test
  void historyIsTheReportsAndTheTacIsTaken() throws IOException {
    Trial trial =
        trial("model: '" + SMALL + "'\nprocedures: [{name: P, type: constant-catch, tac: 150}]");
    assertThat(first(trial, Sheet.HISTORY, "sb")[9]).isCloseTo(2070.4, within(0.05));
    assertThat(first(trial, Sheet.HISTORY, "landings")[9]).isCloseTo(200, within(1e-3));
    Trial.assertAll(trial.projected("landings"), 150, 1e-8);
    // The allocation of forecast.ss starts in the second year.
    Trial.assertAll(
        Arrays.copyOfRange(first(trial, Sheet.CATCHES, "landings", "Trawl"), 1, 8), 90, 1e-8);
  }

  @Test
  void aWrittenStockSharesTheFleetOfItsName() throws IOException {
    String written = Trial.stocks("name: B") + "  - " + stock("A", SMALL) + "\n";
    Trial trial =
        trial(
            written
                + "last_year: 2013\n"
                + "fleets: [{name: Trawl, selectivity: {l50: 28, l95: 36}, history: {f: 0.2}}]\n"
                + P_STAR);
    assertThat(trial.of(Sheet.CATCHES).map(block -> block.key("fleet")))
        .containsOnly("Trawl", "Anglers");
    assertThat(first(trial, Sheet.HISTORY, "sb", "A")[9]).isCloseTo(2070.4, within(0.05));
    Trial.assertAll(first(trial, Sheet.HISTORY_CATCHES, "full_f", "B", "Trawl"), 0.2, 1e-12);
    assertThat(first(trial, Sheet.HISTORY_CATCHES, "removals", "B", "Anglers")).containsOnly(0);
    double[] carried = first(trial, Sheet.HISTORY_CATCHES, "full_f", "A", "Anglers");
    Trial.assertAll(
        Arrays.copyOfRange(carried, 10, 13), (carried[7] + carried[8] + carried[9]) / 3, 1e-5);
  }

  @Test
  void twoRunsOfOneStockMakeAComplexOfTwins() throws IOException {
    String stocks =
        "stocks: ["
            + stock("A", SMALL)
            + ", "
            + stock("B", SMALL.resolveSibling("small-3.24"))
            + "]\n";
    Trial trial = trial(stocks + "procedures: [{name: P, type: pstar, unit: pooled}]");
    Trial.assertClose(
        first(trial, Sheet.HISTORY, "sb", "A"), first(trial, Sheet.HISTORY, "sb", "B"), 1e-6);
    requireAdvice(trial);
  }

  @Test
  void aSizeLimitIsRefusedWhereTheReportHasNoLengths() throws IOException {
    Path run = Files.createDirectory(folder.resolve("run"));
    Files.writeString(
        run.resolve("Report.sso"),
        Files.readString(SMALL.resolve("Report.sso"))
            .replaceAll("(?s)\nAGE_LENGTH_KEY.*?\n\n", "\n"));
    String limited =
        "fleets: [{name: Anglers, size_limit: {min: 40}}]\n"
            + "procedures: [{name: P, type: constant-effort}]\n";
    assertThatThrownBy(() -> trial(limited + "stocks: [" + stock("A", run) + "]"))
        .hasMessageContainingAll("experiment.yaml:5", "has no lengths");
    assertThat(
            first(
                trial(limited + "stocks: [" + stock("A", SMALL) + "]"),
                Sheet.CATCHES,
                "discards",
                "Anglers")[0])
        .isPositive();
  }

  private static void requireAdvice(Trial trial) {
    assertThat(trial.of(Sheet.FAILURES)).isEmpty();
    for (String stock : trial.plan().study().design().stocks()) {
      assertThat(Arrays.stream(trial.projected("sb", stock)))
          .allMatch(sb -> sb > 0 && Double.isFinite(sb));
    }
    assertThat(Arrays.stream(trial.values(Sheet.ADVICE, "ofl"))).anyMatch(ofl -> ofl > 0);
  }

  static List<Path> assessments() throws IOException {
    try (Stream<Path> folders = Files.list(REFERENCE)) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @Tag("slow")
  @Tag("shared")
  @ParameterizedTest
  @MethodSource("assessments")
  void eachAssessmentRunsUnderPStar(Path run) throws IOException {
    requireAdvice(trial("stocks: [" + stock("S", run) + "]\n" + P_STAR));
  }

  @Tag("slow")
  @Tag("shared")
  @Test
  void twoAssessmentsRunAsAComplexFromTheLaterYear() throws IOException {
    String gopher = stock("Gopher", REFERENCE.resolve("gopher-rockfish-3.30.13"));
    String yellowtail = stock("Yellowtail", REFERENCE.resolve("yellowtail-rockfish-3.30.03"));
    Trial both =
        trial(
            "stocks: ["
                + gopher
                + ", "
                + yellowtail
                + "]\nprocedures: [{name: P, type: pstar, unit: pooled, interval: 4}]");
    requireAdvice(both);
    assertThat(both.plan().study().design().firstProjectionYear()).isEqualTo(2019);
    double[] alone = first(trial("stocks: [" + gopher + "]\n" + P_STAR), Sheet.HISTORY, "sb");
    double[] together = first(both, Sheet.HISTORY, "sb", "Gopher");
    Trial.assertClose(
        Arrays.copyOfRange(together, together.length - alone.length, together.length), alone, 1e-9);
  }
}
