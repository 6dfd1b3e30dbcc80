package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.shoalmse.importers.internal.ss3.read.Calendar;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;

/** Restates by calendar year the forecast and allocation of a run whose years are seasons. */
record CalendarForecast(Ss3Run run, CalendarKeys keys, List<ModelFleet> fleets) {
  void restate(ModelFiles files) {
    ObjectNode model = files.model();
    Calendar calendar = keys.calendar();
    JsonNode allocation = model.path("allocation");
    keys.year(allocation, "from");
    eachKey(allocation.path("shares"), name -> keys.yearly(allocation.get("shares"), name));

    ObjectNode forecast = (ObjectNode) model.get("forecast");
    int lastStep = run.report().series().lastYear();
    keys.change(
        forecast, "years", steps -> calendar.year(lastStep + (int) steps) - keys.years().to());
    keys.span(forecast, "recent_years");
    keys.yearly(forecast.path("abc"), "fraction");
    recruitment(forecast.path("recruitment"));
    recruitment(forecast.path("recruitment").path("assumed"));
    efforts(forecast);
    fixed(forecast, files);
    JsonNode caps = forecast.path("caps");
    keys.year(caps, "from");
    for (String kind : List.of("fleets", "areas")) {
      eachKey(caps.path(kind), name -> keys.perYear(caps.get(kind), name));
    }
    benchmarkF(forecast);
    conventions(forecast.path("stock_synthesis"));
  }

  /** The catch limits of the run's steps, as those of its whole calendar years. */
  static ReportedCatches summed(Ss3Run run, ReportedCatches bySteps) {
    NavigableMap<Integer, Double> caught = summed(run, bySteps.foreCatch());
    NavigableMap<Integer, Double> ofl = summed(run, bySteps.oflCatch());
    // Each step's OFL is on a stock from which the earlier steps' ForeCatch has been taken.
    if (ofl.entrySet()
        .removeIf(
            year ->
                Math.abs(caught.getOrDefault(year.getKey(), 0.0) / year.getValue() - 1) > 1e-3)) {
      run.warnings()
          .add(
              "Where the run catches more or less than its OFLCatch, the sum of OFLCatch over a"
                  + " year's seasons is not that year's OFL, and is not compared.");
    }
    return new ReportedCatches(run.forecastYears().from(), caught, ofl, false);
  }

  private static NavigableMap<Integer, Double> summed(Ss3Run run, Map<Integer, Double> bySteps) {
    NavigableMap<Integer, Double> sums = new TreeMap<>();
    for (int year : run.forecastYears().stream().toArray()) {
      double sum =
          run.calendar().steps(year).stream()
              .mapToDouble(step -> bySteps.getOrDefault(step, Double.NaN))
              .sum();
      if (!Double.isNaN(sum)) {
        sums.put(year, sum);
      }
    }
    return sums;
  }

  private static void eachKey(JsonNode mapping, Consumer<String> action) {
    List<String> names = new ArrayList<>();
    mapping.fieldNames().forEachRemaining(names::add);
    names.forEach(action);
  }

  private void recruitment(JsonNode recruitment) {
    if (recruitment instanceof ObjectNode own && own.has("mean_of")) {
      JsonNode steps = own.remove("mean_of");
      own.put(
          "constant",
          new Span(steps.get(0).asInt(), steps.get(1).asInt())
              .stream().mapToDouble(run.recruitment()::recruits).average().orElseThrow());
    }
    keys.perYear(recruitment, "constant");
    keys.yearly(recruitment, "multiplier");
  }

  /** The run fishes alike in every step of its forecast, whatever the seasons of its history. */
  private void efforts(ObjectNode forecast) {
    JsonNode held = forecast.path("bycatch_f");
    JsonNode stated = forecast.path("relative_f").deepCopy();
    ObjectNode relativeF = forecast.objectNode();
    for (ModelFleet fleet : fleets) {
      String name = fleet.name();
      if (held.path(name).isNumber()) {
        keys.eachSeason(held, name, held.get(name).asDouble());
      } else {
        keys.eachSeason(relativeF, name, stated.path(name).asDouble(fleet.recentF()[0]));
      }
    }
    if (!stated.isMissingNode() || fleets.stream().anyMatch(fleet -> fleet.recentF()[0] > 0)) {
      forecast.set("relative_f", relativeF);
    }
  }

  /** The benchmarks too fish alike in every step, which a mean of calendar years would not. */
  private void benchmarkF(ObjectNode forecast) {
    ObjectNode conventions = (ObjectNode) forecast.get("stock_synthesis");
    JsonNode years = conventions.remove("relative_f_years");
    if (years == null) {
      return;
    }
    Span steps = new Span(years.get(0).asInt(), years.get(1).asInt());
    for (ModelFleet fleet : fleets) {
      double mean =
          steps.stream().mapToDouble(step -> fleet.fullF().apply(step)[0]).average().orElseThrow();
      if (mean > 0 && !forecast.path("bycatch_f").path(fleet.name()).isArray()) {
        conventions.withObjectProperty("relative_f").put(fleet.name(), Numbers.rounded(mean));
      }
    }
  }

  /** The steps of history that fall in the first forecast year are fixed at their F. */
  private void fixed(ObjectNode forecast, ModelFiles files) {
    Calendar calendar = keys.calendar();
    TableText table = new TableText(ForecastExport.FIXED);
    for (int step = calendar.step(keys.years().to() + 1, 0);
        step <= run.report().series().lastYear();
        step++) {
      for (ModelFleet fleet : fleets) {
        table.row(List.of(step, 1, fleet.name(), "f", fleet.fullF().apply(step)[0]));
      }
    }
    table
        .rows()
        .addAll(
            files
                .tables()
                .getOrDefault(forecast.path("fixed").asText(), new TableText(ForecastExport.FIXED))
                .rows());
    for (List<Object> row : table.rows()) {
      int step = (Integer) row.get(0);
      row.set(0, calendar.year(step));
      row.set(1, calendar.season(step) + 1);
    }
    if (!table.rows().isEmpty()) {
      forecast.put("fixed", files.table("fixed", table));
    }
  }

  private void conventions(JsonNode conventions) {
    eachKey(
        conventions,
        name -> {
          if (name.endsWith("_years")) {
            keys.span(conventions, name);
          }
        });

    int seasons = keys.calendar().seasons();
    double toYearlyRate = run.report().usesPope() ? 1 : seasons * run.report().yearLength();
    keys.change(conventions, "max_fleet_f", rate -> rate * toYearlyRate);
    keys.change(conventions, "max_multiplier", rate -> rate * toYearlyRate * seasons);
  }
}
