package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the versions of Stock Synthesis make of {@code forecast.ss}, by their source. */
class ForecastExportTest {
  private static final String FORECAST = "forecast.ss";

  @TempDir Path folder;

  private RunCopy run(String version, String from, String to) throws IOException {
    return RunCopy.small("3.30", folder)
        .with(RunCopy.REPORT, text -> text.replace("#V3.30.22.00", "#V3.30." + version + ".01"))
        .with(FORECAST, text -> text.replace(from, to));
  }

  private static String model(RunCopy run) {
    return run.imported().files().get(Ss3Import.MODEL);
  }

  /** The report's SB_MSY is 991.008, of an unfished 3790.2. */
  @ParameterizedTest
  @CsvSource({"22, 'lower: 0.1, upper: 0.26146'", "24, 'lower: 0.026146'"})
  void anInflectionOfMinusOneMovesTheCutoffOnlyFrom24(String version, String rule)
      throws IOException {
    assertThat(model(run(version, "0.4 # inflection", "-1"))).contains(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 'lower: 0.1, upper: 0.4, scales: catch-through-f'",
    "0, 'lower: 0, upper: 0, scales: f'"
  })
  void aProtectionLevelHoldsUnderAnyMethod(int method, String ramp) throws IOException {
    RunCopy run =
        run("24", "0.1 # cutoff", "-0.1 0.2")
            .with(FORECAST, text -> text.replace("3 # control rule", "" + method));
    assertThat(model(run)).contains("rule: {" + ramp + ", protection: 0.2}");
  }

  @Test
  void oneLoopHasNoBufferRuleFixedCatchCapOrShares() throws IOException {
    assertThat(model(run("22", "3 3 # loops", "1 3")))
        .doesNotContain("abc:", "rule:", "fixed:", "caps:", " shares:");
  }

  @Test
  void aBufferPastTheLastYearMovesToIt() throws IOException {
    assertThat(model(run("22", "2012 0.9\n", "2012 0.9\n2013 0.8\n")))
        .contains("blocks: {2012: 0.8}");
  }

  @Test
  void experimentsTakeRelativeFFromTheRunsOwnYears() throws IOException {
    assertThat(model(run("22", "0 0 -2 0 2005", "0 0 2003 2005 2005")))
        .contains("relative_f: {Trawl: 0.08, Anglers: 0.12}");
  }

  /** The mean of 2005 to 2009 is 793.883, and the column before it stays on the curve. */
  @Test
  void aRecentMeanIsNotTakenTwiceBefore14() throws IOException {
    RunCopy run =
        run("13", "4 0.8 0 # recruitment", "3 1 0")
            .with(
                RunCopy.REPORT,
                text -> text.replaceAll("(?m)^(201[12] \\S+ (8\\S+) \\2) \\2", "$1 793.883"));
    assertThat(model(run)).contains("recruitment: {mean_of: [2005, 2009], assumed: {}}");
  }

  @Test
  void theValueOfOption3CountsYearsIn11() throws IOException {
    assertThat(model(run("11", "4 0.8 0 # recruitment", "3 4 0")))
        .contains("mean_of: [2007, 2010]");
  }

  @Test
  void aForecastWhoseFDipsBelowZeroIsImported() throws IOException {
    RunCopy run =
        RunCopy.small("3.30", folder)
            .with(
                RunCopy.REPORT,
                text -> text.replaceAll("(?m)^(1 2012 FORE .*) \\S+ *$", "$1 -0.0002"));
    assertThat(model(run)).contains("forecast:");
  }

  @Test
  void withoutTheFileTheTargetsAreTheReports() throws IOException {
    RunCopy run = RunCopy.small("3.30", folder);
    Files.delete(folder.resolve(FORECAST));
    assertThat(model(run)).contains("spr: 0.4,", "depletion: 0.35,", "There is no forecast.ss");
  }
}
