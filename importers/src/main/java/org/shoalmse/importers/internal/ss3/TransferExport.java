package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.special.Erf;
import org.shoalmse.importers.internal.ss3.read.Morph;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Table;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/** Writes movement between areas, and sex change. */
record TransferExport(Ss3Run run, Listing listing) {
  void write(ModelFiles files, ObjectNode tables) {
    Ss3Report report = run.report();
    List<Line> hermaphrodite = report.parameters("Herm_(Infl_age|stdev|asymptote)");
    if (hermaphrodite.size() == 3) {
      tables.put("sex_change", files.table("sex-change", sexChange(hermaphrodite)));
    }
    if (!report.parameters("MoveParm.*").isEmpty()) {
      tables.put("movement", files.table("movement", movement()));
    }
    if (!listing.forBenchmarks()
        && !report.parameters("(MoveParm|Herm_).*_(BLK|ENV|dev|DEV|Trend).*").isEmpty()) {
      run.warnings()
          .add(
              "Movement or sex change varies by year, and the report gives only the last year's"
                  + " rates. They are used in all years.");
    }
    if (!listing.forBenchmarks() && hermaphrodite.size() == 3 && report.seasons() > 1) {
      run.warnings()
          .add(
              "The report does not say in which seasons fish change sex. They do so once, as the"
                  + " year ends.");
    }
  }

  /**
   * Stock Synthesis ages its fish before the last season's movement in its time series, and after
   * it in its benchmarks.
   */
  private TableText movement() {
    Ss3Report report = run.report();
    Table table = report.file().section("MOVEMENT").table("Seas", "Source_area", "Dest_area", "0");
    TableText text = new TableText("season,from,to,group,age,share");
    for (Line row : table.rows()) {
      int season = table.column("Seas").integer(row, 1, report.seasons());
      int from = table.column("Source_area").integer(row, 1, report.series().areas()) - 1;
      int to = table.column("Dest_area").integer(row, 1, report.series().areas()) - 1;
      double[] rates =
          row.values(table.column("0").position(), report.ages(), "MOVEMENT", Double.NaN);
      int older = season == report.seasons() && !listing.forBenchmarks() ? 1 : 0;
      for (Morph morph : report.morphs()) {
        if (from != to && morph.pattern() == table.column("GP|Gpattern").integer(row)) {
          text.rowsByAge(
              List.of(
                  season, ModelFiles.area(from), ModelFiles.area(to), morph.name(report.morphs())),
              List.of(
                  Numbers.tabulate(
                      rates.length, age -> rates[Math.min(age + older, rates.length - 1)])));
        }
      }
    }
    return text;
  }

  private TableText sexChange(List<Line> parameters) {
    Ss3Report report = run.report();
    int oldest = report.ages() - 1;
    // The sex that fish leave is the one whose share of the stock falls with age.
    int from = femaleShare(1) >= femaleShare(oldest) ? 1 : 2;
    TableText text = new TableText("from,to,age,share");
    for (Morph morph : report.morphs()) {
      for (Morph other : report.morphs()) {
        if (morph.sex() == from && other.sex() != from && morph.isLike(other)) {
          text.rowsByAge(
              List.of(morph.name(report.morphs()), other.name(report.morphs())),
              List.of(listedRates(morph).orElseGet(() -> rates(parameters, oldest))));
        }
      }
    }
    return text;
  }

  private double femaleShare(int age) {
    Ss3Report report = run.report();
    double[] bySex = new double[2];
    for (Morph morph : report.morphs()) {
      for (int area = 0; area < report.series().areas(); area++) {
        bySex[morph.sex() - 1] +=
            report.numbers()
                .in(report.virginYear(), area, morph.number(), report.seasons() - 1)[age];
      }
    }
    return Numbers.shares(bySex)[0];
  }

  private Optional<double[]> listedRates(Morph morph) {
    return run.report()
        .file()
        .find("Biology_at_age")
        .flatMap(section -> section.findTable("Seas", "Morph", "Herma_Trans|Herma_Val"))
        .map(
            table ->
                table.rows().stream()
                    .filter(
                        row ->
                            table.column("Seas").integer(row) == 1
                                && table.column("Morph").integer(row) == morph.number())
                    .mapToDouble(row -> table.column("Herma_Trans|Herma_Val").numberOrNaN(row))
                    .toArray())
        .filter(rates -> rates.length == run.report().ages() && Numbers.sum(rates) > 0);
  }

  /** A normal curve in age, from zero at age 0 to the asymptote at the plus group. */
  private static double[] rates(List<Line> parameters, int oldest) {
    double inflection = Ss3Report.value(parameters.get(0), Bounds.ANY);
    double sd = Ss3Report.value(parameters.get(1), Bounds.POSITIVE);
    double asymptote = Ss3Report.value(parameters.get(2), Bounds.FRACTION);
    IntToDoubleFunction risen =
        age -> Erf.erf(-inflection / sd / Math.sqrt(2), (age - inflection) / sd / Math.sqrt(2));
    return Numbers.tabulate(
        oldest + 1, age -> asymptote * risen.applyAsDouble(age) / risen.applyAsDouble(oldest));
  }
}
