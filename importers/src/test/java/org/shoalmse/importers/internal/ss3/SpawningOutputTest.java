package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fecund rows as some versions misprint them, in a run whose fecundity never changes. */
class SpawningOutputTest {
  @TempDir Path folder;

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
