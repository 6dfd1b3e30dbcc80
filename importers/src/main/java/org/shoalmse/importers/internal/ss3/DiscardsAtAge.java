package org.shoalmse.importers.internal.ss3;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.Morph;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Section;
import org.shoalmse.importers.internal.ss3.text.Table;
import org.shoalmse.importers.internal.ss3.text.YearRows;
import org.shoalmse.numerics.internal.Numbers;

/** What becomes of a fleet's catch at each age, where no table by length says. */
final class DiscardsAtAge {
  private final Ss3Report report;
  private @Nullable YearRows counted;

  DiscardsAtAge(Ss3Report report) {
    this.report = report;
  }

  boolean areMadeBy(Fleet fleet) {
    TimeSeries series = report.series();
    return fleet.fishes()
        && IntStream.rangeClosed(series.firstYear(), series.lastForecastYear())
            .anyMatch(
                year ->
                    series.caught("retain(N)", fleet, year)
                        < (1 - 1e-5) * series.caught("sel(N)", fleet, year));
  }

  /** Retention and discard mortality in numbers, and then both in weight. */
  List<double[]> fates(Fleet fleet, int year, int season, Morph morph) {
    YearRows rows = report.atAge();
    if (rows.has("Aret", fleet.number(), morph.sex())
        && rows.has("Amort", fleet.number(), morph.sex())) {
      double[] retention = rows.in(year, "Aret", fleet.number(), morph.sex());
      double[] mortality = rows.in(year, "Amort", fleet.number(), morph.sex());
      if (Numbers.sum(retention) > 0) {
        return List.of(retention, mortality, retention, mortality);
      }
    }
    Function<String, double[]> combined =
        factor -> rows.orZero(year, factor, fleet.number(), season, morph.number());
    List<double[]> numbers =
        shares(
            combined.apply("sel_nums"),
            combined.apply("sel*ret_nums"),
            combined.apply("dead_nums"));
    List<double[]> weight =
        shares(combined.apply("sel*wt"), combined.apply("sel*ret*wt"), combined.apply("dead*wt"));
    Function<String, double[]> caught =
        type -> counted().orZero(year, type, fleet.number(), season, morph.number());
    if (year == report.benchmarkYear()
        || year > report.series().lastYear()
        || !isCounted(fleet, season, morph)) {
      return List.of(numbers.get(0), numbers.get(1), weight.get(0), weight.get(1));
    }
    List<double[]> own = shares(caught.apply("sel"), caught.apply("ret"), caught.apply("dead"));
    // Shares of weight are listed for one year only. Their odds against those of numbers are kept.
    IntFunction<double[]> inWeight =
        fate ->
            Numbers.tabulate(
                report.ages(),
                age -> {
                  double share = own.get(fate)[age];
                  double odds =
                      weight.get(fate)[age]
                          / (1 - weight.get(fate)[age])
                          * (1 - numbers.get(fate)[age])
                          / numbers.get(fate)[age];
                  return odds > 0 && Double.isFinite(odds)
                      ? share * odds / (1 - share + share * odds)
                      : share;
                });
    return List.of(own.get(0), own.get(1), inWeight.apply(0), inWeight.apply(1));
  }

  private boolean isCounted(Fleet fleet, int season, Morph morph) {
    return report.file().ifWhole("DISCARD_AT_AGE").flatMap(DiscardsAtAge::table).isPresent()
        && Stream.of("sel", "ret", "dead")
            .allMatch(type -> counted().has(type, fleet.number(), season, morph.number()));
  }

  private static Optional<Table> table(Section section) {
    return section.findTable("Fleet", "Type", "Morph", "Yr", "Seas", "0");
  }

  /** The numbers selected, retained and dead in the years that had a catch. */
  private YearRows counted() {
    if (counted == null) {
      Table table = table(report.file().section("DISCARD_AT_AGE")).orElseThrow();
      YearRows rows = report.rowsByAge(table);
      for (Line row : table.rows()) {
        int year = table.column("Yr").integer(row);
        int season = table.column("Seas").integer(row, 1, report.seasons()) - 1;
        int number = table.column("Fleet").integer(row, 1, report.fleets().size());
        Fleet fleet = report.fleets().get(number - 1);
        if (fleet.fishes()
            && year >= report.series().firstYear()
            && year <= report.series().lastYear()
            && report.fullF(fleet, year)[season] > 0) {
          rows.put(
              row,
              year,
              table.column("Type").word(row),
              number,
              season,
              table.column("Morph").integer(row));
        }
      }
      counted = rows;
    }
    return counted;
  }

  /** The share of the selected that is retained, and of the rest that dies. */
  static List<double[]> shares(double[] selected, double[] retained, double[] dead) {
    return List.of(
        Numbers.tabulate(
            selected.length,
            age -> selected[age] > 0 ? Math.min(1, retained[age] / selected[age]) : 1),
        Numbers.tabulate(
            selected.length,
            age -> {
              double thrown = selected[age] - retained[age];
              return thrown > 1e-5 * selected[age]
                  ? Math.max(0, Math.min(1, (dead[age] - retained[age]) / thrown))
                  : 1;
            }));
  }
}
