package org.shoalmse.importers.internal.ss3.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalmse.importers.internal.ss3.text.Line;

/**
 * What differs between the versions of Stock Synthesis in benchmarks and forecasts. Each rule is
 * from the history of SS_benchfore.tpl and SS_recruit.tpl.
 *
 * @param number the 22 of 3.30.22; −1 for 3.24
 */
public record Release(int number) {
  private static final Pattern NUMBERED = Pattern.compile("3\\.30\\.(\\d{1,3})");
  private static final int ANCHORED = 24;

  /** A program built from source writes no number, so its report's layout tells. */
  public static Release of(Ss3Report report) {
    Matcher numbered = NUMBERED.matcher(report.version());
    if (report.isOld() || numbered.lookingAt()) {
      return new Release(report.isOld() ? -1 : Integer.parseInt(numbered.group(1)));
    }
    return new Release(curveSwitch(report).isPresent() ? ANCHORED : ANCHORED - 1);
  }

  private static Optional<Line> curveSwitch(Ss3Report report) {
    return report
        .file()
        .section("SPAWN_RECRUIT")
        .lines()
        .limit(30)
        .filter(line -> line.word(2).equals("timevary_bio_4SRR"))
        .findFirst();
  }

  /**
   * Whether benchmarks keep the curve of the virgin stock, and do not tie it to their own biology.
   */
  public static boolean keepsVirginCurve(Ss3Report report) {
    return report.isOld()
        || curveSwitch(report).filter(line -> line.word(0).equals("1")).isPresent();
  }

  /** Whether {@code forecast.ss} chooses the biomass to which its control rule refers. */
  public boolean choosesAnchor() {
    return number >= ANCHORED;
  }

  public int rampSharpness() {
    return choosesAnchor() ? 100 : 10;
  }

  public boolean limitsMultiplier() {
    return number >= 17;
  }

  /** Whether {@code OFLCatch} is of the last season alone. */
  public boolean reportsLastSeasonsOfl() {
    return number >= 16 && number <= 18;
  }

  public boolean hasRecruitOptions() {
    return number >= 10;
  }

  /** Whether a recent mean of recruits is given by a number of years, and not by their span. */
  public boolean countsYearsOfMean() {
    return number < 12;
  }

  /** Whether catches are set on the curve's recruits even where a recent mean replaces them. */
  public boolean setsCatchOnCurve() {
    return number < 14;
  }
}
