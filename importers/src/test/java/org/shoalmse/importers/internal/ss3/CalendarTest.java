package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.om.internal.InputException;

/** The small run, of 2001 to 2010, with its years taken for seasons. */
class CalendarTest {
  @TempDir Path folder;

  private Ss3Import imported(String calendar) throws IOException {
    RunCopy run = RunCopy.small("3.30", folder);
    Files.writeString(folder.resolve("calendar.yaml"), calendar);
    return run.imported();
  }

  private static double shoal(Ss3Import made, String quantity, int year) {
    return made.comparisons().stream()
        .filter(one -> one.quantity().equals(quantity) && one.year().orElse(0) == year)
        .mapToDouble(Comparison::shoal)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 1990, 2001", "4, 3, 1991, 2003", "2, 1, 1990, 2001", "3, 2, 1991, 2003"})
  void aYearHasItsStepsCatchAndItsFirstStepsSb(int seasons, int start, int year, int step)
      throws IOException {
    Ss3Import bySteps = RunCopy.small("3.30", folder).imported();
    Ss3Import made =
        imported("{seasons: %d, first_year: 1990, first_season: %d}".formatted(seasons, start));
    double caught = 0;
    for (int season = 0; season < seasons; season++) {
      caught += shoal(bySteps, "catch", step + seasons + season);
    }
    assertThat(shoal(made, "catch", year + 1)).isCloseTo(caught, withinPercentage(0.002));
    assertThat(shoal(made, "sb", year + 1))
        .isCloseTo(shoal(bySteps, "sb", step + seasons), withinPercentage(0.002));
    assertThat(shoal(made, "sb0", 0)).isCloseTo(3790.195, withinPercentage(0.002));
    assertThat(shoal(made, "msy", 0)).isCloseTo(seasons * 439.218, withinPercentage(0.002));
    assertThat(made.comparisons()).allMatch(one -> one.miss() < 3e-5);
    assertThat(made.files().get(Ss3Import.MODEL))
        .contains("first_year: " + year, "r0: " + 900 * seasons);
  }

  /** The run's F in 2003 to 2005 has these means. */
  @Test
  void theBenchmarksFishAlikeInEverySeason() throws IOException {
    Files.writeString(folder.resolve("calendar.yaml"), "{seasons: 4, first_year: 1990}");
    RunCopy run =
        RunCopy.small("3.30", folder)
            .with("forecast.ss", text -> text.replace("0 0 0 0 -2 0 0", "0 0 0 0 2003 2005 0"));
    assertThat(run.imported().files().get(Ss3Import.MODEL))
        .contains("relative_f: {Trawl: 0.08, Anglers: 0.12}")
        .doesNotContain("relative_f_years");
  }

  @Test
  void theForecastsAmountsAreYearly() throws IOException {
    Ss3Import made = imported("{seasons: 4, first_year: 1990}");
    assertThat(made.files().get(Ss3Import.MODEL)).contains("last_year: 1991", "Anglers: 2000");
    // The run's 2010 is history, and its 2011 has fixed catches.
    assertThat(made.files().get("tables/fixed.csv"))
        .contains("1992,2,Trawl,f,", "1992,3,Trawl,retained,80");
    assertThat(made.warnings()).anyMatch(warning -> warning.contains("part way through 1992"));
  }

  @Test
  void yearsThatAreNoCalendarsGiveAWarningUntilTheyAreExplained() throws IOException {
    RunCopy run = RunCopy.small("3.30", folder);
    for (String file : new String[] {RunCopy.REPORT, "forecast.ss"}) {
      run.with(
          file,
          text ->
              text.replaceAll("(?<![\\d.])20([01]\\d)(?!\\d|\\.[^5]|\\.5\\d)", "30$1")
                  .replaceAll("(?<![\\d.])199([89])(?![\\d.])", "299$1"));
    }
    assertThat(run.imported().warnings()).singleElement().asString().contains("are quarters");
    Files.writeString(folder.resolve("calendar.yaml"), "seasons: 1");
    assertThat(run.imported().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{seasons: 4} | calendar.yaml | needs the key first_year",
        "{seasons: 4, first_year: 1990, first_season: 5} | calendar.yaml | at most seasons",
        "{seasons: 1, first_year: 1990} | calendar.yaml | has no effect",
        "{seasons: 12, first_year: 1990} | Report.sso | fewer than two whole calendar years"
      })
  void aCalendarThatCannotHoldIsRefused(String calendar, String file, String message) {
    assertThatThrownBy(() -> imported(calendar))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file, message);
  }
}
