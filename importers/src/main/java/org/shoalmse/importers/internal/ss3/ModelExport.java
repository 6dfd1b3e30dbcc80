package org.shoalmse.importers.internal.ss3;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.text.Table;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.Bounds;

/** Writes a run as a model. */
final class ModelExport {
  private static final double USUAL_MAX_F = 3;

  private final Ss3Run run;
  private final Ss3Report report;
  private final Listing listing;
  private final ModelFiles files = new ModelFiles();
  private final BiologyExport biology;
  private final Function<Fleet, String> gear;
  private List<ModelFleet> fleets;

  ModelExport(Ss3Run run, Listing listing) {
    this.run = run;
    this.listing = listing;
    report = run.report();
    biology = new BiologyExport(run);
    GearExport export = new GearExport(run, listing);
    Map<Fleet, String> written = new HashMap<>();
    gear = fleet -> written.computeIfAbsent(fleet, key -> export.write(files, key));
    fleets =
        report.fishingFleets().stream()
            .map(fleet -> ModelFleet.of(run, fleet, gear.apply(fleet)))
            .toList();
  }

  /** Joins the fleets, given the stock that they make apart. */
  void merge(Stock apart) {
    fleets = new MergedFleets(run, apart, listing).of(fleets, files);
    if (run.statistic().statistic().kind() == FStatistic.Kind.SUM_OF_FULL_F) {
      run.warnings().add("F_std is the sum of full F, so merging the fleets changes its scale.");
    }
  }

  List<ModelFleet> fleets() {
    return fleets;
  }

  /** The stock and its fleets, with no data and no forecast. */
  Map<String, String> bare(String name) {
    population(name);
    return files.line(0, "observation: {}").all("");
  }

  /** {@code maxF} is the run's own limit on F, or NaN. */
  Map<String, String> whole(String name, double maxF) {
    population(name);
    reference();
    files
        .line(0, "")
        .line(0, "# Each index has the error of its residuals; procedures are told its mean SE.")
        .line(0, "observation:");
    new SampleExport(
            run, files, fleets, new IndexExport(run, files, gear, biology.spawningOutput()).write())
        .write();
    new ForecastExport(
            run,
            files,
            !fleets.stream()
                .map(ModelFleet::name)
                .toList()
                .equals(report.fishingFleets().stream().map(Fleet::name).toList()),
            maxF)
        .write(biology.varies());
    files
        .line(0, "")
        .line(
            0,
            "display: {biomass_unit: t, numbers_unit: thousand fish, length_unit: cm"
                + (run.recruitment().spawnsInWeight() ? ", spawning_unit: t}" : "}"));
    Map<String, String> all = files.all(head(run));
    String model = requireNonNull(all.get(ModelFiles.MODEL));
    all.keySet().removeIf(path -> !path.equals(ModelFiles.MODEL) && !model.contains(path));
    return all;
  }

  /** The comments that open a model. */
  static String head(Ss3Run run) {
    return "# From a run of Stock Synthesis "
        + run.report().version()
        + ". check.csv compares the two.\n"
        + run.warnings().stream()
            .map(warning -> "# " + warning.replaceAll("\\p{Cc}", " ") + "\n")
            .collect(Collectors.joining());
  }

  private void population(String name) {
    files
        .line(0, "format: 1")
        .line(0, "first_year: " + report.series().firstYear())
        .line(0, "last_year: " + listing.lastHistoricalYear());
    files.line(
        0,
        "areas: "
            + ModelFiles.list(
                IntStream.range(0, report.series().areas())
                    .mapToObj(area -> "{name: " + ModelFiles.area(area) + "}")));
    double most =
        fleets.stream()
            .flatMapToDouble(
                fleet ->
                    IntStream.rangeClosed(report.series().firstYear(), report.series().lastYear())
                        .mapToDouble(year -> Numbers.sum(fleet.fullF().apply(year))))
            .max()
            .orElseThrow();
    files.line(
        0, "max_f: " + Numbers.show(Math.min(20, Math.max(USUAL_MAX_F, Math.ceil(1.5 * most)))));
    files
        .line(0, "")
        .line(0, "stocks:")
        .line(1, "- name: " + ModelFiles.quoted(name))
        .line(2, "max_age: " + (report.ages() - 1));
    files.line(
        2,
        "seasons: "
            + (report.seasons() == 1
                ? "1"
                : ModelFiles.list(Arrays.stream(report.seasonLengths()).mapToObj(Numbers::show))));
    files.line(2, "catch_equation: " + (report.usesPope() ? "pope" : "baranov"));
    recruitment();
    files.line(2, "tables:");
    biology.write(files, listing);
    new SettlementExport(run).write(files, listing);
    new TransferExport(run, listing).write(files);
    files
        .line(0, "")
        .line(0, "# The base of each F is its recent mean, which carries it to a later last_year.")
        .line(0, "fleets:");
    for (ModelFleet fleet : fleets) {
      fleet.write(files, report, listing);
      catchMultiplier(fleet);
    }
  }

  /**
   * The multipliers hold all that parts a year's recruits from Shoal's curve, the bias ramp too.
   */
  private void recruitment() {
    SpawnRecruit recruitment = run.recruitment();
    SpawnRecruit.Shape shape = recruitment.shape();
    TableText table = new TableText("year,multiplier");
    for (int year = report.series().firstYear(); year <= listing.lastHistoricalYear(); year++) {
      table.row(
          String.valueOf(year),
          recruitment.recruits(year)
              / recruitment.curve(year).recruits(recruitment.spawningBiomass(year)));
    }
    files
        .line(2, "recruitment:")
        .line(3, "model: " + shape.model())
        .line(3, "r0: " + ModelFiles.yearly(recruitment.r0()));
    files.line(
        3,
        (shape.isHockeyStick() ? "min_recruitment: " : "steepness: ")
            + Numbers.show(shape.steepness()));
    if (!Double.isNaN(shape.third())) {
      files.line(3, "shape: " + Numbers.show(shape.third()));
    }
    files
        .line(3, "sigma: " + Numbers.show(recruitment.sigma()))
        .line(3, "autocorrelation: " + Numbers.show(recruitment.autocorrelation()));
    String regime =
        ModelFiles.yearly(
            recruitment.regime(
                run.projection()
                    .map(ForecastFile.Projection::recruits)
                    .map(
                        stated ->
                            stated.option() == 0
                                || (stated.option() == 1 && stated.multiplier() == 1))
                    .orElse(report.isOld() || !report.parameters("SR_regime_.+").isEmpty())));
    if (!regime.equals("1")) {
      files.line(3, "regime: " + regime);
    }
    // More digits, so that a time at a season's start is not taken for the end of the one before.
    double time = biology.spawningTime();
    files
        .line(3, "spawning_time: " + (time == 0 ? "0" : time))
        .line(3, "deviations: " + files.table("recruitment", table));
  }

  private void catchMultiplier(ModelFleet fleet) {
    if (report.parameters("Catch_Mult.*").isEmpty() || fleet.members().size() > 1) {
      return;
    }
    Table table = report.file().section("CATCH").table("Fleet", "Yr", "Mult");
    NavigableMap<Integer, Double> byYear = new TreeMap<>();
    table.rows().stream()
        .filter(
            row ->
                row.integer(0, "Fleet") == fleet.members().get(0).number()
                    && row.isNumber(table.find("Yr")))
        .forEach(
            row ->
                byYear.put(
                    table.column("Yr").integer(row),
                    table.column("Mult").number(row, Bounds.POSITIVE)));
    if (!byYear.isEmpty()) {
      files.line(2, "catch_multiplier: " + ModelFiles.yearly(byYear));
    }
  }

  private void reference() {
    Span recent = run.recentYears();
    List<String> keys = new ArrayList<>();
    run.forecast()
        .map(ForecastFile::spr)
        .filter(Bounds.OPEN_FRACTION::contains)
        .ifPresent(spr -> keys.add("spr: " + Numbers.show(spr)));
    run.forecast()
        .map(ForecastFile::depletion)
        .filter(Bounds.OPEN_FRACTION::contains)
        .ifPresent(level -> keys.add("depletion: " + Numbers.show(level)));
    keys.add("yield: dead");
    keys.add("recent_years: " + Math.min(100, report.series().lastYear() - recent.from() + 1));
    // Those years always run to the end of history, which the run's own need not.
    if (recent.to() < report.series().lastYear()
        && fleets.stream().filter(fleet -> !fleet.bycatch()).count() > 1
        && fleets.stream()
            .anyMatch(fleet -> !fleet.bycatch() && Numbers.sum(fleet.recentF()) > 0)) {
      keys.add(
          "relative_f: "
              + ModelFiles.mapping(
                  fleets.stream()
                      .filter(fleet -> !fleet.bycatch())
                      .map(
                          fleet ->
                              ModelFiles.quoted(fleet.name())
                                  + ": "
                                  + Numbers.show(Numbers.sum(fleet.recentF())))));
    }
    files.line(0, "").line(0, "reference_points: " + ModelFiles.mapping(keys.stream()));
    FStatistic statistic = run.statistic().statistic();
    int oldest = report.ages() - 1;
    files.line(
        0,
        "f_std: {kind: "
            + Forms.word(statistic.kind())
            + (statistic.kind() == FStatistic.Kind.SUM_OF_FULL_F
                ? ""
                : ", first_age: "
                    + Math.min(oldest, statistic.firstAge())
                    + ", last_age: "
                    + Math.min(oldest, Math.max(statistic.firstAge(), statistic.lastAge())))
            + ", over: "
            + Forms.word(run.statistic().over())
            + "}");
  }
}
