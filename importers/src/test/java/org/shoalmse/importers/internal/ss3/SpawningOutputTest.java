package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fecund rows as some versions misprint them, in a run whose fecundity never changes. */
class SpawningOutputTest {
  @TempDir Path folder;

  /** The 900 unfished recruits add 0.01 each to an SB0 of 3790.2. */
  @Test
  void fishOfAgeZeroCountWhereTheRunCountsThem() throws IOException {
    Ss3Import made =
        RunCopy.small("3.30", folder)
            .with(
                RunCopy.REPORT,
                text -> text.replace("_Fecund 0 ", "_Fecund 0.01 ").replace("3790.2", "3799.2"))
            .imported();
    assertThat(made.comparisons())
        .filteredOn(one -> one.quantity().matches("sb0?") && one.year().orElse(2001) == 2001)
        .hasSize(2)
        .allSatisfy(one -> assertThat(one.shoal()).isCloseTo(3799.2, within(0.02)));
    assertThat(made.warnings()).anyMatch(warning -> warning.contains("fish of age 0"));
  }

  @ParameterizedTest
  @CsvSource({"201[12], 0", "2010, 3", "201[012], 3"})
  void rowsThatDoNotGiveTheReportedSbAreNotImported(String years, String value) throws IOException {
    RunCopy run = RunCopy.small("3.30", folder);
    String biology = run.imported().files().get("tables/biology.csv");
    Ss3Import made =
        run.with(
                RunCopy.REPORT,
                text ->
                    Pattern.compile("(?m)(" + years + "_Fecund)(.*)$")
                        .matcher(text)
                        .replaceAll(row -> row.group(1) + row.group(2).replaceAll("\\S+", value)))
            .imported();
    assertThat(made.files().get("tables/biology.csv")).isEqualTo(biology);
    assertThat(made.warnings()).isEmpty();
  }
}
