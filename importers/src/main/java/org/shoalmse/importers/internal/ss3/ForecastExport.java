package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/**
 * Writes the settings of {@code forecast.ss} as a model's {@code allocation} and {@code forecast}.
 */
record ForecastExport(Ss3Run run, ModelFiles files, boolean merged, double maxF) {
  static final String FIXED = "year,season,fleet,basis,amount";

  private static final int AS_F = 99;

  void write(boolean biologyVaries, GearExport gears) {
    Optional<ForecastFile.Projection> projection = run.projection();
    if (!merged) {
      projection.ifPresent(this::allocation);
    }
    files.comment("/forecast", "For `shoal forecast` and `shoal serve`.");
    files.comment(
        "/forecast/method",
        "auto is stock-synthesis, which holds the F multiplier level; with shares, four-targets.");
    forecast().put("method", "auto");
    run.forecast().ifPresent(this::target);
    forecast().set("recent_years", ModelFiles.list(run.recentYears()));
    if (biologyVaries && run.recruitment().r0().size() == 1) {
      forecast().put("depletion_of", "first-year");
    }
    List<Fleet> fleets = run.report().fishingFleets();
    byFleet(
        "bycatch_f",
        fleets.stream().filter(run::isBycatch),
        fleet ->
            run.heldF(fleet)
                .map(ForecastExport::bySeason)
                .orElse(
                    TextNode.valueOf(!merged && isFixedToTheEnd(fleet) ? "last-fixed" : "scaled")));
    projection.ifPresent(this::settings);
    files.comment(
        "/forecast/stock_synthesis",
        "What the method stock-synthesis follows, for version " + run.report().version());
    new ConventionExport(run, forecast().putObject("stock_synthesis"), maxF, merged).write(gears);
    if (!merged) {
      byFleet("ss3_fleets", fleets.stream(), fleet -> IntNode.valueOf(fleet.number()));
    }
  }

  private ObjectNode forecast() {
    return files.model().withObjectProperty("forecast");
  }

  private boolean isScaled(Fleet fleet) {
    return !run.isBycatch(fleet) || run.heldF(fleet).isEmpty();
  }

  /**
   * Analysts hold a discard fleet by fixing its F in every year. It then stays held in later ones.
   */
  private boolean isFixedToTheEnd(Fleet fleet) {
    return run.projection().stream()
        .flatMap(own -> own.fixed().stream().filter(one -> one.year() == lastYear(own)))
        .anyMatch(one -> one.fleet() == fleet.number() && one.basis() == AS_F && one.amount() >= 0);
  }

  /** The last that both the file and the report have. */
  private int lastYear(ForecastFile.Projection projection) {
    TimeSeries series = run.report().series();
    int asked = series.lastYear() + projection.years();
    return series.lastForecastYear() > series.lastYear()
        ? Math.min(asked, series.lastForecastYear())
        : asked;
  }

  private void target(ForecastFile file) {
    int asked = file.projection().map(ForecastFile.Projection::target).orElse(2);
    int kind = asked == 1 || asked == 3 ? asked : Math.max(1, file.msy());
    if (kind > 3) {
      run.warnings()
          .add(
              "The \"MSY\" of forecast.ss is a stated F or the most profit, which"
                  + " forecasts lack. The most dead catch takes its place.");
      kind = 2;
    }
    Bounds open = Bounds.OPEN_FRACTION;
    if (kind == 1 && open.contains(file.spr())) {
      forecast().putObject("target").put("spr", Numbers.rounded(file.spr()));
    } else if (kind == 3 && file.benchmarks() == 2) {
      forecast().put("target", "f01");
    } else if (kind == 3 && open.contains(file.depletion())) {
      forecast().putObject("target").put("depletion", Numbers.rounded(file.depletion()));
    } else {
      forecast().put("target", "msy");
    }
  }

  private void settings(ForecastFile.Projection projection) {
    TimeSeries series = run.report().series();
    if (projection.years() != series.lastForecastYear() - series.lastYear()) {
      run.warnings()
          .add(
              "forecast.ss asks for "
                  + projection.years()
                  + " years and the report has "
                  + (series.lastForecastYear() - series.lastYear())
                  + ", so they are from different runs. The settings of forecast.ss are used, with"
                  + " the report's selectivity.");
    }

    if (projection.implementationError() > 0) {
      run.warnings()
          .add(
              "The implementation error of forecast.ss is not imported; an experiment can give one"
                  + " under `implementation`.");
    }
    // The one year that a run gives unasked is no reason to end a forecast there.
    if (projection.years() > 1 || projection.target() < 4) {
      forecast().put("years", projection.years());
    }
    AdviceExport advice = new AdviceExport(run, forecast());
    advice.recruitment(projection.recruits());
    advice.rule(projection.rule());
    if (merged) {
      if (!projection.fixed().isEmpty()
          || !projection.fleetCaps().isEmpty()
          || !projection.areaCaps().isEmpty()
          || projection.groups().size() > 1
          || !projection.relativeF().isEmpty()
          || projection.target() > 3) {
        run.warnings()
            .add(
                "The fleets are merged, so the fixed catches, caps, allocation and F by fleet of"
                    + " forecast.ss are left out.");
      }
      return;
    }
    if (!projection.relativeF().isEmpty()) {
      byFleet(
          "relative_f",
          run.report().fishingFleets().stream().filter(this::isScaled),
          fleet -> bySeason(run.relativeF(fleet)));
    }
    if (projection.target() > 3) {
      files.comment("/forecast/advice", "The run fishes at a stated F, not at its target.");
      forecast().put("advice", "recent-f");
      double sum =
          run.report().fishingFleets().stream()
              .filter(this::isScaled)
              .map(run::relativeF)
              .mapToDouble(
                  f ->
                      Numbers.sum(
                          Numbers.tabulate(f.length, season -> f[season] / perRate(season))))
              .sum();
      forecast()
          .put(
              "recent_f",
              Numbers.rounded(
                  projection.target() == 4 || sum == 0
                      ? 1
                      : Math.max(0, projection.scalar()) / sum));
    }
    unusedAllocation(projection);
    fixed(projection);
    caps(projection);
  }

  /** Full F for one unit of the report's F. */
  private double perRate(int season) {
    return run.report().usesPope() ? 1 : run.report().seasonLengths()[season];
  }

  private void fixed(ForecastFile.Projection projection) {
    Ss3Report report = run.report();
    Map<List<Integer>, List<Object>> rows = new LinkedHashMap<>();
    for (ForecastFile.Fixed one : projection.fixed()) {
      Fleet fleet = report.fleets().get(one.fleet() - 1);
      if (fleet.fishes()
          && one.amount() >= 0
          && one.year() > report.series().lastYear()
          && one.year() <= report.series().lastYear() + projection.years()) {
        rows.put(
            List.of(one.year(), one.season(), one.fleet()),
            List.of(
                one.year(),
                one.season() + 1,
                fleet.name(),
                one.basis() == AS_F ? "f" : one.basis() == 2 ? "dead" : "retained",
                (one.basis() == AS_F ? one.amount() * perRate(one.season()) : one.amount())
                    * buffer(projection.rule(), one)));
      }
    }
    if (!rows.isEmpty()) {
      TableText table = new TableText(FIXED);
      rows.values().forEach(table::row);
      forecast().put("fixed", files.table("fixed", table));
    }
  }

  /** A buffer on catch lowers a fixed catch too. */
  private double buffer(ForecastFile.Rule rule, ForecastFile.Fixed one) {
    if (rule.method() < 3
        || rule.buffer(one.year()) == 1
        || !isScaled(run.report().fleets().get(one.fleet() - 1))) {
      return 1;
    }
    run.warnings()
        .add(
            "Stock Synthesis puts its buffer on the fixed catches of forecast.ss too, so they are"
                + " imported as it lowered them.");
    return rule.buffer(one.year());
  }

  private void caps(ForecastFile.Projection projection) {
    ObjectNode caps = ModelFiles.mapping();
    for (Fleet fleet : run.report().fishingFleets()) {
      if (projection.fleetCaps().containsKey(fleet.number())) {
        caps.withObjectProperty("fleets")
            .put(fleet.name(), projection.fleetCaps().get(fleet.number()));
      }
    }
    projection
        .areaCaps()
        .forEach(
            (area, cap) -> caps.withObjectProperty("areas").put(ModelFiles.area(area - 1), cap));
    if (!caps.isEmpty()) {
      caps.put("from", Math.max(-9999, Math.min(9999, projection.firstAllocationYear())));
      caps.put(
          "counts",
          (projection.basis() % 3 == 0 ? "retained" : "dead")
              + (projection.basis() > 3 ? "-numbers" : "-biomass"));
      forecast().set("caps", caps);
    }
  }

  private Map<Integer, List<Fleet>> groups(ForecastFile.Projection projection) {
    return run.report().fishingFleets().stream()
        .filter(fleet -> !run.isBycatch(fleet) && projection.groups().containsKey(fleet.number()))
        .collect(
            Collectors.groupingBy(
                fleet -> projection.groups().getOrDefault(fleet.number(), 0),
                TreeMap::new,
                Collectors.toList()));
  }

  /**
   * Analysts start an allocation after the last year to turn it off, or to leave it to an outside
   * search.
   */
  private void unusedAllocation(ForecastFile.Projection projection) {
    Set<Integer> groups = groups(projection).keySet();
    if (groups.size() > 1
        && !projection.shares().isEmpty()
        && projection.firstAllocationYear() > lastYear(projection)) {
      forecast().put("allocations", "none");
      run.warnings()
          .add(
              "forecast.ss starts its allocation in "
                  + projection.firstAllocationYear()
                  + ", after the run's last year, so a forecast has none unless it is given"
                  + " --allocation "
                  + groups.stream()
                      .map(
                          group ->
                              Numbers.show(projection.shares().lastEntry().getValue()[group - 1]))
                      .collect(Collectors.joining(","))
                  + ". Experiments hold it from their first year.");
    }
  }

  private void allocation(ForecastFile.Projection projection) {
    Map<Integer, List<Fleet>> groups = groups(projection);
    ObjectNode allocation = files.model().putObject("allocation");
    allocation.put("basis", projection.basis() % 3 == 0 ? "landings" : "dead");
    if (groups.size() < 2 || projection.shares().isEmpty()) {
      return;
    }
    allocation.put("units", projection.basis() > 3 ? "numbers" : "weight");
    ObjectNode sectors = allocation.putObject("sectors");
    groups.forEach(
        (group, fleets) ->
            fleets.stream().map(Fleet::name).forEach(sectors.putArray("Group " + group)::add));
    for (int group : groups.keySet()) {
      NavigableMap<Integer, Double> shares = new TreeMap<>();
      projection.shares().forEach((year, row) -> shares.put(year, row[group - 1]));
      allocation.withObjectProperty("shares").set("Group " + group, ModelFiles.yearly(shares));
    }
    if (projection.firstAllocationYear() > run.report().series().lastYear() + 1
        && projection.firstAllocationYear() <= lastYear(projection)) {
      allocation.put("from", projection.firstAllocationYear());
    }
  }

  private void byFleet(String key, Stream<Fleet> fleets, Function<Fleet, JsonNode> value) {
    fleets.forEach(
        fleet -> forecast().withObjectProperty(key).set(fleet.name(), value.apply(fleet)));
  }

  private static JsonNode bySeason(double[] values) {
    ArrayNode seasons = ModelFiles.list(values);
    return values.length == 1 ? seasons.get(0) : seasons;
  }
}
