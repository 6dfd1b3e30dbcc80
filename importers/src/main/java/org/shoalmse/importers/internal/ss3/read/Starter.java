package org.shoalmse.importers.internal.ss3.read;

import java.util.List;
import java.util.Optional;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Settings;
import org.shoalmse.importers.internal.ss3.text.Ss3File;
import org.shoalmse.om.internal.dynamics.FStatistic;

/**
 * What an import uses of {@code starter.ss}.
 *
 * @param statistic the definition of F_std; empty if the run reported none
 */
public record Starter(Line summaryLine, int summaryAge, Optional<FStatistic> statistic) {
  private static final int CUSTOM_DETAIL = 3;
  private static final int OLDEST = 300;
  private static final List<FStatistic.Kind> BY_CODE =
      List.of(
          FStatistic.Kind.EXPLOITATION_BIOMASS,
          FStatistic.Kind.EXPLOITATION_NUMBERS,
          FStatistic.Kind.SUM_OF_FULL_F,
          FStatistic.Kind.WEIGHTED_MEAN_F,
          FStatistic.Kind.MEAN_F);

  public static Starter read(Ss3File file) {
    Settings in = new Settings(file);
    in.word("the data file's name");
    in.word("the control file's name");
    in.skip(2, "the settings of the run");
    if (in.integer("the detail of the report") == CUSTOM_DETAIL) {
      int item = 0;
      while (item > -999) {
        item = in.integer("the list of reports");
      }
    }
    in.skip(12, "the settings of the run");
    in.skip(in.integer("the number of extra years", -1, 1000), "the extra years");
    in.skip(2, "the convergence criterion and the retrospective year");
    int summaryAge = in.integer("the youngest summary age", 0, OLDEST);
    Line summaryLine = in.line();
    in.skip(3, "the bases of depletion and SPR");
    int units = in.integer("the units of F_std", 0, 5);
    int first = units >= 4 ? in.integer("the youngest age of F_std", 0, OLDEST) : summaryAge;
    int last = units >= 4 ? in.integer("the oldest age of F_std", first, OLDEST) : OLDEST;
    return new Starter(
        summaryLine,
        summaryAge,
        units == 0
            ? Optional.empty()
            : Optional.of(new FStatistic(BY_CODE.get(units - 1), first, last)));
  }
}
