package org.shoalmse.importers.internal.ss3.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shoalmse.importers.internal.ss3.text.Ss3File;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;

/**
 * Where a run's years, here called steps, fall in the calendar. In tuna assessments they are
 * quarters.
 *
 * @param seasons the steps in a calendar year
 * @param firstStep the run's first year, as it numbers them
 * @param firstSeason of that step, from 0
 */
public record Calendar(int seasons, int firstStep, int firstYear, int firstSeason) {
  public static final String FILE = "calendar.yaml";
  private static final String EXAMPLE = "{seasons: 4, first_year: 1975, first_season: 1}";

  /** No assessment's history ends outside these calendar years. */
  private static final Span PLAUSIBLE_LAST_YEARS = new Span(1900, 2060);

  private static final Key<Integer> SEASONS =
      Key.of("seasons", Forms.integer(1, 12), "How many of the run's years make a calendar year.")
          .required();
  private static final Key<Integer> FIRST_YEAR =
      Key.of("first_year", Forms.integer(1, 9000), "The calendar year in which the run starts.");
  private static final Key<Integer> FIRST_SEASON =
      Key.of("first_season", Forms.integer(1, 12), "The season in which it starts.").orElse("1");

  static Calendar of(Ss3Report report, Optional<Ss3File> file, List<String> warnings) {
    int first = report.series().firstYear();
    int last = report.series().lastYear();
    int stated = (int) Math.round(1 / report.yearLength());
    if (file.isPresent()) {
      return read(file.get(), stated, first);
    }
    if (stated > 1) {
      warnings.add(
          "The run has "
              + stated
              + " time steps a year, and does not say when they start, so years are counted from 1."
              + " For calendar years, put a file "
              + FILE
              + " beside the report, such as "
              + EXAMPLE.replace("4", String.valueOf(stated))
              + ".");
      return new Calendar(stated, first, 1, 0);
    }
    if (last < PLAUSIBLE_LAST_YEARS.from() || last > PLAUSIBLE_LAST_YEARS.to()) {
      warnings.add(
          "The run's years, "
              + first
              + " to "
              + last
              + ", are not calendar years. If they are quarters, every catch, rate and year here is"
              + " a quarter's. For results by calendar year, put a file "
              + FILE
              + " beside the report, such as "
              + EXAMPLE
              + "; if they are years, write {seasons: 1} in it.");
    }
    return new Calendar(1, first, first, 0);
  }

  private static Calendar read(Ss3File file, int stated, int firstStep) {
    Sources sources = new Sources();
    Path path = file.provideTo(sources);
    Fields fields =
        Forms.fields("calendar", SEASONS, FIRST_YEAR, FIRST_SEASON).read(sources.yaml(path));
    int seasons = fields.get(SEASONS);
    if (stated > 1 && seasons != stated) {
      throw fields
          .origin(SEASONS)
          .problem("is " + seasons + ", but the run's Season_Durations gives " + stated);
    }
    if (seasons == 1) {
      fields.requireAllUsed();
      return new Calendar(1, firstStep, firstStep, 0);
    }
    if (fields.get(FIRST_SEASON) > seasons) {
      throw fields.origin(FIRST_SEASON).problem("must be at most seasons, " + seasons);
    }
    return new Calendar(seasons, firstStep, fields.get(FIRST_YEAR), fields.get(FIRST_SEASON) - 1);
  }

  public int year(int step) {
    return firstYear + Math.floorDiv(step - firstStep + firstSeason, seasons);
  }

  /** From 0. */
  public int season(int step) {
    return Math.floorMod(step - firstStep + firstSeason, seasons);
  }

  public int step(int year, int season) {
    return firstStep + (year - firstYear) * seasons + season - firstSeason;
  }

  public Span steps(int year) {
    return new Span(step(year, 0), step(year, seasons - 1));
  }

  /** The calendar years that lie wholly within some steps. */
  public Span wholeYears(int from, int to) {
    return new Span(year(from + seasons - 1), year(to - seasons + 1));
  }
}
