package org.shoalmse.importers.internal.ss3;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Units;

/**
 * A fleet of the model that is written.
 *
 * @param members the run's fleets that it stands for
 * @param fullF by season in a year of the report; the year before the first has the initial F
 * @param recentF by season
 * @param tables the mapping that names its gear's files
 */
record ModelFleet(
    String name,
    List<Fleet> members,
    Units units,
    boolean bycatch,
    IntFunction<double[]> fullF,
    double[] recentF,
    String tables) {
  static ModelFleet of(Ss3Run run, Fleet fleet, String tables) {
    return new ModelFleet(
        fleet.name(),
        List.of(fleet),
        fleet.units(),
        run.isBycatch(fleet),
        year -> run.report().fullF(fleet, year),
        run.report().meanF(fleet, run.recentYears()),
        tables);
  }

  void write(ModelFiles files, Ss3Report report, Listing listing) {
    int seasons = report.seasons();
    List<String> shares =
        IntStream.rangeClosed(1, seasons > 1 ? seasons : 0)
            .mapToObj(season -> "season_" + season)
            .toList();
    TableText table =
        new TableText(
            "year,f" + shares.stream().map(column -> "," + column).collect(Collectors.joining()));
    double[] usual = Numbers.sum(recentF) > 0 ? Numbers.shares(recentF) : report.seasonLengths();
    for (int year = listing.years().firstKey(); year <= listing.lastHistoricalYear(); year++) {
      double[] f = fullF.apply(year);
      double[] own = Numbers.sum(f) > 0 ? Numbers.shares(f) : usual;
      table.row(
          String.valueOf(year),
          Numbers.tabulate(1 + shares.size(), i -> i == 0 ? Numbers.sum(f) : own[i - 1]));
    }
    String path = files.table(ModelFiles.stem(members.get(0).number(), name) + "-f", table);
    files.line(1, "- name: " + ModelFiles.quoted(name));
    if (units == Units.NUMBERS) {
      files.line(2, "units: numbers");
    }
    if (bycatch) {
      files.line(2, "bycatch: true");
    }
    if (report.series().areas() > 1) {
      files.line(2, "areas: [" + ModelFiles.area(members.get(0).area()) + "]");
    }
    files
        .line(2, "tables: " + tables)
        .line(2, "history:")
        .line(3, "f: " + column(path, "f", Numbers.sum(recentF)));
    double initial = Numbers.sum(fullF.apply(listing.years().firstKey() - 1));
    if (initial > 0) {
      files.line(3, "initial_f: " + Numbers.show(initial));
    }
    if (seasons > 1) {
      files.line(2, "season_shares:");
      IntStream.range(0, seasons)
          .forEach(season -> files.line(3, "- " + column(path, shares.get(season), usual[season])));
    }
  }

  private static String column(String path, String name, double base) {
    return "{table: " + path + ", column: " + name + ", base: " + Numbers.show(base) + "}";
  }
}
