package org.shoalmse.importers.internal.ss3;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Calendar;
import org.shoalmse.importers.internal.ss3.read.Morph;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.StockRecruit;

/**
 * Turns the model of a run whose years are seasons into one of calendar years, with spawning and
 * recruitment in each season. Its history is the run's whole years.
 */
final class CalendarModel {
  private final Ss3Run run;
  private final Ss3Report report;
  private final Calendar calendar;
  private final int seasons;
  private final Span years;
  private final CalendarKeys keys;
  private final CalendarTables tables;

  CalendarModel(Ss3Run run, Calendar calendar) {
    this.run = run;
    this.calendar = calendar;
    report = run.report();
    seasons = calendar.seasons();
    years = calendar.wholeYears(report.series().firstYear(), report.series().lastYear());
    keys = new CalendarKeys(calendar, years);
    tables = new CalendarTables(calendar, years, report.ages() - 1);
  }

  /** Changes the model that counts in the run's own steps. */
  void restate(ModelFiles files, List<ModelFleet> fleets) {
    ObjectNode model = files.model();
    ObjectNode stock = (ObjectNode) model.get("stocks").get(0);
    refuseWhatHasNoCalendar(stock);
    warnOfPartYears();
    files.tables().replaceAll((path, table) -> regrouped(table));
    model.put("first_year", years.from()).put("last_year", years.to());
    keys.change(model, "max_f", most -> Math.min(20, seasons * most));
    stock.put("max_age", tables.maxAge()).put("seasons", seasons);
    recruitment(stock, files);
    for (int i = 0; i < fleets.size(); i++) {
      fleet((ObjectNode) model.get("fleets").get(i), fleets.get(i), files);
    }
    reference(model, fleets);
    observation(model.path("observation"));
    new CalendarForecast(run, keys, fleets).restate(files);
  }

  private void refuseWhatHasNoCalendar(ObjectNode stock) {
    String fault =
        report.seasons() > 1
            ? "has seasons within them"
            : years.length() < 2
                ? "covers fewer than two whole calendar years"
                : stock.get("tables").has("sex_change")
                    ? "has sex change"
                    : stock.get("tables").has("last_recruits") && hasFishOfAgeZero()
                        ? "has fish that settle in different steps after spawning"
                        : "";
    if (!fault.isEmpty()) {
      throw report
          .definitions()
          .titleLine()
          .problem(
              "the run counts seasons as years and "
                  + fault
                  + ", so Shoal cannot give it calendar years");
    }
  }

  /** Otherwise fish settle in the step after their spawning. */
  private boolean hasFishOfAgeZero() {
    return report.morphs().stream()
        .anyMatch(
            morph ->
                IntStream.range(0, report.series().areas())
                    .anyMatch(
                        area ->
                            report.numbers().in(report.virginYear(), area, morph.number(), 0)[0]
                                > 0));
  }

  private void warnOfPartYears() {
    if (calendar.season(report.series().firstYear()) > 0) {
      run.warnings()
          .add(
              "The run starts part way through a year, so history starts in " + years.from() + ".");
    }
    if (calendar.year(report.series().lastYear()) > years.to()) {
      run.warnings()
          .add(
              "The run ends part way through "
                  + (years.to() + 1)
                  + ", so history ends the year before. Forecasts keep the run's F in the seasons"
                  + " that it has; experiments manage that year afresh.");
    }
  }

  /** A table is known by its columns. Those of F, recruits and fixed catches are written anew. */
  private TableText regrouped(TableText table) {
    List<String> header = table.header();
    if (header.containsAll(List.of("area", "share"))) {
      return tables.settlement(table);
    }
    if (header.contains("numbers")) {
      return tables.firstNumbers(firstNumbers());
    }
    return !header.contains("group")
        ? table
        : header.contains("age") ? tables.byAge(table) : tables.byLength(table);
  }

  private TableText firstNumbers() {
    int step = calendar.step(years.from(), 0);
    TableText table = new TableText("year,area,group,age,numbers");
    for (int area = 0; area < report.series().areas(); area++) {
      for (Morph morph : report.morphs()) {
        double[] numbers = report.numbers().in(step, area, morph.number(), 0).clone();
        Arrays.fill(numbers, 0, hasFishOfAgeZero() ? 1 : 2, 0);
        table.rowsByAge(
            List.of(step, ModelFiles.area(area), morph.name(report.morphs())), List.of(numbers));
      }
    }
    return table;
  }

  private void recruitment(ObjectNode stock, ModelFiles files) {
    SpawnRecruit own = run.recruitment();
    ObjectNode recruitment = (ObjectNode) stock.get("recruitment");
    NavigableMap<Integer, Double> r0 = keys.means(own.r0());
    r0.replaceAll((year, level) -> seasons * level);
    keys.put(recruitment, "r0", r0);
    keys.yearly(recruitment, "regime");
    keys.change(recruitment, "spawning_time", time -> time / seasons);
    double variance = covariance(0);
    recruitment.put("sigma", Numbers.rounded(Math.sqrt(variance)));
    recruitment.put(
        "autocorrelation", variance > 0 ? Numbers.rounded(covariance(1) / variance) : 0);
    TableText yearly = new TableText("year,multiplier");
    TableText bySeason = new TableText("year,season,multiplier");
    for (int year = years.from(); year <= years.to(); year++) {
      double level = requireNonNull(r0.floorEntry(year)).getValue();
      StockRecruit curve =
          own.shape().curve(level, level / seasons * own.virginBiomass() / own.virginRecruits());
      double[] multipliers =
          calendar.steps(year).stream()
              .mapToDouble(
                  step -> seasons * own.recruits(step) / curve.recruits(own.spawningBiomass(step)))
              .toArray();
      double mean = Numbers.sum(multipliers) / seasons;
      yearly.row(List.of(year), mean);
      for (int season = 0; season < seasons; season++) {
        bySeason.row(List.of(year, season + 1), multipliers[season] / mean);
      }
    }
    // The steps of history that fall in the first forecast year keep their recruits.
    for (int step = calendar.step(years.to() + 1, 0);
        step <= run.report().series().lastYear();
        step++) {
      bySeason.row(
          List.of(calendar.year(step), calendar.season(step) + 1),
          own.recruits(step) / own.curve(step).recruits(own.spawningBiomass(step)));
    }
    files.table("recruitment", yearly);
    int first = calendar.step(years.from(), 0);
    keys.change(
        stock.get("tables"),
        "last_recruits",
        stated -> seasons * (first == calendar.firstStep() ? stated : own.recruits(first - 1)));
    String path = files.table("recruitment-by-season", bySeason);
    ((ObjectNode) stock.get("tables")).put("spawns", "each-season").put("season_multipliers", path);
  }

  /**
   * The covariance of log recruitment in years that are {@code lag} apart. A year's is the mean of
   * its steps' lognormal multipliers, taken as lognormal with the same moments (Fenton 1960).
   */
  private double covariance(int lag) {
    double sigma = run.recruitment().sigma();
    double rho = run.recruitment().autocorrelation();
    double sum = 0;
    for (int i = 0; i < seasons; i++) {
      for (int j = 0; j < seasons; j++) {
        sum += Math.expm1(sigma * sigma * Math.pow(rho, Math.abs(seasons * lag + i - j)));
      }
    }
    return Math.log1p(sum / (seasons * seasons));
  }

  private void fleet(ObjectNode fleet, ModelFleet own, ModelFiles files) {
    JsonNode history = fleet.get("history");
    String path = history.get("f").get("table").asText();
    keys.perYear(history.get("f"), "base");
    keys.perYear(history, "initial_f");
    keys.yearly(fleet, "catch_multiplier");
    List<String> columns =
        IntStream.rangeClosed(1, seasons).mapToObj(season -> "season_" + season).toList();
    ArrayNode shares = fleet.putArray("season_shares");
    for (String column : columns) {
      shares.add(ModelFleet.column(path, column, 1.0 / seasons));
    }
    TableText table = new TableText("year,f," + String.join(",", columns));
    for (int year = years.from(); year <= years.to(); year++) {
      double[] f =
          calendar.steps(year).stream().mapToDouble(step -> own.fullF().apply(step)[0]).toArray();
      double sum = Numbers.sum(f);
      IntToDoubleFunction share = season -> sum > 0 ? f[season] / sum : 1.0 / seasons;
      table.row(
          List.of(year),
          Numbers.tabulate(1 + seasons, i -> i == 0 ? sum : share.applyAsDouble(i - 1)));
    }
    files.tables().put(path, table);
  }

  private void reference(ObjectNode model, List<ModelFleet> fleets) {
    ObjectNode points = (ObjectNode) model.get("reference_points");
    keys.change(points, "recent_years", steps -> Math.ceil(steps / seasons));
    // Whole years need not have the relative F of the run's own steps.
    List<ModelFleet> directed = fleets.stream().filter(fleet -> !fleet.bycatch()).toList();
    if (directed.size() > 1 && directed.stream().anyMatch(fleet -> fleet.recentF()[0] > 0)) {
      ObjectNode relativeF = points.putObject("relative_f");
      directed.forEach(
          fleet -> relativeF.put(fleet.name(), Numbers.rounded(seasons * fleet.recentF()[0])));
    }
    keys.change(model.path("f_std"), "first_age", age -> Math.floor(age / seasons));
    keys.change(
        model.path("f_std"),
        "last_age",
        age -> age >= report.ages() - 1 ? tables.maxAge() : Math.floor(age / seasons));
  }

  /**
   * An index is read once a year, in the season of its last reading. A year's samples are pooled.
   */
  private void observation(JsonNode observation) {
    for (JsonNode index : observation.path("indices")) {
      JsonNode steps = index.path("years");
      int season = steps.isEmpty() ? 0 : calendar.season(steps.get(steps.size() - 1).asInt());
      keys.change(index, "timing", time -> (season + time) / seasons);
      keys.change(index, "autocorrelation", rho -> Math.pow(rho, seasons));
      schedule((ObjectNode) index);
    }
    for (String kind : List.of("ages", "lengths")) {
      for (JsonNode sample : observation.path(kind)) {
        double steps = Math.max(1, sample.path("years").size());
        schedule((ObjectNode) sample);
        double perYear = steps / Math.max(1, sample.path("years").size());
        keys.change(
            sample, "size", size -> Math.min(1e6, Math.rint(size * Math.min(seasons, perYear))));
      }
    }
  }

  private void schedule(ObjectNode source) {
    if (!source.has("years")) {
      source.put("from", years.to() - IndexExport.DEFAULT_YEARS + 1);
      return;
    }
    keys.span(source, "years");
    TreeSet<Integer> sampled =
        IntStream.range(0, source.get("years").size())
            .mapToObj(i -> source.get("years").get(i).asInt())
            .collect(Collectors.toCollection(TreeSet::new));
    sampled.forEach(source.putArray("years")::add);
    if (source.has("to")) {
      source.put("to", sampled.last());
    } else {
      int every = (int) Math.max(1, Math.rint(source.get("every").asDouble() / seasons));
      int from = Math.max(years.to() + 1, calendar.year(source.get("from").asInt()));
      source.put("from", from).put("every", every);
    }
  }
}
