package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
    ObjectNode tables) {
  static ModelFleet of(Ss3Run run, Fleet fleet, ObjectNode tables) {
    return new ModelFleet(
        fleet.name(),
        List.of(fleet),
        fleet.units(),
        run.isBycatch(fleet),
        year -> run.report().fullF(fleet, year),
        run.report().meanF(fleet, run.recentYears()),
        tables);
  }

  void write(ModelFiles files, ObjectNode keys, Ss3Report report, Listing listing) {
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
          List.of(year),
          Numbers.tabulate(1 + shares.size(), i -> i == 0 ? Numbers.sum(f) : own[i - 1]));
    }
    String path = files.table(ModelFiles.stem(members.get(0).number(), name) + "-f", table);
    keys.put("name", name);
    if (units == Units.NUMBERS) {
      keys.put("units", "numbers");
    }
    if (bycatch) {
      keys.put("bycatch", true);
    }
    if (report.series().areas() > 1) {
      keys.putArray("areas").add(ModelFiles.area(members.get(0).area()));
    }
    keys.set("tables", tables);
    ObjectNode history =
        keys.putObject("history").set("f", column(path, "f", Numbers.sum(recentF)));
    double initial = Numbers.sum(fullF.apply(listing.years().firstKey() - 1));
    if (initial > 0) {
      history.put("initial_f", Numbers.rounded(initial));
    }
    for (int season = 0; season < shares.size(); season++) {
      keys.withArrayProperty("season_shares").add(column(path, shares.get(season), usual[season]));
    }
  }

  static ObjectNode column(String path, String name, double base) {
    return ModelFiles.mapping()
        .put("table", path)
        .put("column", name)
        .put("base", Numbers.rounded(base));
  }
}
