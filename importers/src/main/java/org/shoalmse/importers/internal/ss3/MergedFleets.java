package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.model.Stock;

/**
 * Joins the directed fleets of each area. The F of the one fleet is the largest at any age, summed
 * over the fleets, and its selectivity is what then gives every age its F.
 *
 * @param stock the run's stock with its fleets apart
 */
record MergedFleets(Ss3Run run, Stock stock, Listing listing) {
  List<ModelFleet> of(List<ModelFleet> apart, ModelFiles files) {
    Map<Integer, List<Integer>> byArea =
        IntStream.range(0, apart.size())
            .filter(fleet -> !apart.get(fleet).bycatch())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    fleet -> apart.get(fleet).members().get(0).area(),
                    TreeMap::new,
                    Collectors.toList()));
    List<ModelFleet> merged = new ArrayList<>();
    byArea.forEach(
        (area, members) ->
            merged.add(
                merged(
                    byArea.size() == 1 ? "All fleets" : "All fleets in area " + (area + 1),
                    members,
                    apart,
                    files)));
    apart.stream().filter(ModelFleet::bycatch).forEach(merged::add);
    return merged;
  }

  private ModelFleet merged(
      String name, List<Integer> members, List<ModelFleet> apart, ModelFiles files) {
    Ss3Report report = run.report();
    int seasons = report.seasons();
    int next = listing.lastHistoricalYear() + 1;
    TableText table = new TableText(GearExport.AT_AGE + GearExport.FATES);
    IntStream.rangeClosed(listing.years().firstKey(), Math.max(next, listing.years().lastKey()))
        .forEach(
            year -> {
              List<List<double[]>> bySeason =
                  IntStream.range(0, seasons)
                      .mapToObj(
                          season ->
                              columns(
                                  mixture(
                                      members,
                                      year,
                                      season,
                                      weights(members, apart, year, season))))
                      .toList();
              table.year(
                  year,
                  seasons,
                  report.groupNames(),
                  (season, group) ->
                      bySeason.get(season).stream()
                          .map(
                              cells ->
                                  Arrays.copyOfRange(
                                      cells, group * report.ages(), (group + 1) * report.ages()))
                          .toList());
            });
    BiFunction<Integer, Function<ModelFleet, double[]>, double[]> apical =
        (year, fullF) ->
            Numbers.tabulate(
                seasons,
                season ->
                    peak(
                        mixture(
                            members,
                            Math.max(year, listing.years().firstKey()),
                            season,
                            members.stream()
                                .mapToDouble(fleet -> fullF.apply(apart.get(fleet))[season])
                                .toArray())));
    List<Fleet> fleets = members.stream().map(fleet -> apart.get(fleet).members().get(0)).toList();
    return new ModelFleet(
        name,
        fleets,
        Units.WEIGHT,
        false,
        year -> apical.apply(year, fleet -> fleet.fullF().apply(year)),
        apical.apply(next, ModelFleet::recentF),
        ModelFiles.mapping()
            .put(
                "at_age",
                files.table(ModelFiles.stem(fleets.get(0).number(), name) + "-at-age", table)));
  }

  /** The members' F; where they have none, their recent F, or else the same for all. */
  private double[] weights(List<Integer> members, List<ModelFleet> apart, int year, int season) {
    return Stream.<ToDoubleFunction<ModelFleet>>of(
            fleet -> year <= listing.lastHistoricalYear() ? fleet.fullF().apply(year)[season] : 0,
            fleet -> fleet.recentF()[season],
            fleet -> 1)
        .map(weight -> members.stream().map(apart::get).mapToDouble(weight).toArray())
        .filter(weights -> Numbers.sum(weights) > 0)
        .findFirst()
        .orElseThrow();
  }

  /** Selected, retained and dead F by cell in numbers, and then in weight. */
  private double[][] mixture(List<Integer> members, int year, int season, double[] fullF) {
    double[][] sums = new double[6][stock.structure().cells()];
    for (int i = 0; i < members.size(); i++) {
      Gear gear = stock.schedules().in(year).gear(members.get(i), season);
      List<double[]> fates =
          Stream.of(gear.numbers(), gear.weight())
              .flatMap(one -> Stream.of(one.selected(), one.retained(), one.dead()))
              .toList();
      for (int fate = 0; fate < sums.length; fate++) {
        Numbers.addScaled(sums[fate], fullF[i], fates.get(fate));
      }
    }
    return sums;
  }

  /** Pope's equation needs a selectivity of at most 1, so there the selected F sets the scale. */
  private double peak(double[][] mixture) {
    return Numbers.max(mixture[run.report().usesPope() ? 0 : 2]);
  }

  private List<double[]> columns(double[][] mixture) {
    double peak = peak(mixture);
    List<double[]> columns = new ArrayList<>();
    columns.add(Numbers.scaled(mixture[0], peak > 0 ? 1 / peak : 0));
    columns.add(
        Numbers.tabulate(
            mixture[0].length,
            cell -> mixture[0][cell] > 0 ? mixture[3][cell] / mixture[0][cell] : 0));
    columns.addAll(DiscardsAtAge.shares(mixture[0], mixture[1], mixture[2]));
    columns.addAll(DiscardsAtAge.shares(mixture[3], mixture[4], mixture[5]));
    return columns;
  }
}
