package org.shoalmse.forecast.internal.catchreport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Outputs;
import org.shoalmse.forecast.internal.catches.Benchmark;
import org.shoalmse.forecast.internal.catches.Fishery;
import org.shoalmse.forecast.internal.catches.Forecast;
import org.shoalmse.forecast.internal.catches.GlobalMsy;
import org.shoalmse.forecast.internal.catches.Goal;
import org.shoalmse.forecast.internal.catches.Management;
import org.shoalmse.forecast.internal.catches.Rebuilding;
import org.shoalmse.forecast.internal.catches.Run;
import org.shoalmse.forecast.internal.settings.ForecastPlan;
import org.shoalmse.metrics.internal.page.Part;
import org.shoalmse.metrics.internal.plot.Plot;
import org.shoalmse.metrics.internal.stats.Years;
import org.shoalmse.metrics.internal.tables.Decimals;
import org.shoalmse.metrics.internal.tables.Tidy;
import org.shoalmse.metrics.internal.tables.WholeFiles;
import org.shoalmse.om.internal.dynamics.Counted;

/** Solves a catch forecast, and writes its tables, figures and page. */
public final class ForecastReport {
  private static final int YEARS_SHOWN = 10;

  private final ForecastPlan plan;
  private final Fishery fishery;
  private final List<Solved> solved;
  private final ForecastFigures figures;

  public ForecastReport(ForecastPlan plan, Path source) {
    this.plan = plan;
    fishery = plan.fishery();
    solved = Solved.all(plan, source.toString());
    figures = new ForecastFigures(plan, solved);
  }

  public Outputs.Outcome write(Path folder, Collection<String> inputWarnings) {
    EarlierOutput.removeFrom(folder);
    Outputs outputs = new Outputs(folder);
    writeRuns(outputs, folder);
    List<String> answers = solved.stream().flatMap(one -> answer(one).stream()).toList();
    answers.forEach(answer -> outputs.show(new Part.Lead(answer)));
    Tidy targets =
        Tidy.of(
            "allocation",
            "run",
            "target",
            "worst_year",
            "wanted",
            "achieved",
            "relative_difference");
    Set<String> warnings = new LinkedHashSet<>(inputWarnings);
    for (Solved one : solved) {
      Targets checked = new Targets(one);
      checked
          .rows()
          .forEach(
              row ->
                  targets.add(
                      one.allocation(row.run()),
                      row.run(),
                      row.target(),
                      row.year().isPresent() ? (Object) row.year().getAsInt() : (Object) Double.NaN,
                      row.wanted(),
                      row.achieved(),
                      row.difference()));
      warnings.addAll(checked.notes());
      one.forecast().notes().forEach(note -> outputs.show(new Part.Paragraph(note)));
    }
    warnings.forEach(warning -> outputs.show(new Part.Warning(warning)));
    Tidy limits = limits();
    Counted quota = plan.managements().get(0).quota();
    String heading = "Catch in " + plan.display().unit(quota.units()) + " of " + Goal.words(quota);
    section(outputs, heading, limits);
    outputs.figure("runs", figures.runs());
    if (fishery.fleets().size() > 1) {
      outputs.figure("fleets", figures.fleets());
    }
    section(outputs, "Benchmarks", benchmarks());
    outputs.table("benchmarks", benchmarks());
    section(outputs, "Targets beside what was achieved", targets);
    outputs.table("targets", targets);
    analyses(outputs, warnings);
    Tidy settings = new SettingsTable(plan).table();
    section(outputs, "Settings", settings);
    outputs.table("settings", settings);
    Benchmark first = solved.get(0).forecast().benchmark();
    ObjectNode summary = Outputs.summary();
    Outputs.put(Outputs.put(summary, "sb0", fishery.sb0()), "f_ofl", first.f());
    solved
        .get(0)
        .forecast()
        .rebuilding()
        .ifPresent(
            own ->
                Outputs.put(summary, "f_rebuild", own.f())
                    .put("earliest_rebuild_year", own.earliestYear()));
    outputs.finish(
        plan.display().title(),
        "Catch forecast, " + new Years(fishery.firstYear(), plan.request().lastYear()),
        summary);
    return new Outputs.Outcome(
        settings.text() + "\n" + heading + "\n" + limits.text() + "\n" + String.join("\n", answers),
        List.copyOf(warnings),
        true);
  }

  private void writeRuns(Outputs outputs, Path folder) {
    RunTables tables = new RunTables(fishery, solved);
    outputs.table("years", tables.years());
    outputs.table("fleets", tables.fleets());
    if (fishery.seasons() > 1) {
      outputs.table("seasons", tables.seasons());
    }
    for (Solved one : solved) {
      // A change of gear would need a changed control file too, so those runs get no block.
      one.entries().stream()
          .filter(entry -> entry.regime().management().changes().isEmpty())
          .map(Solved.Entry::run)
          .forEach(
              run ->
                  WholeFiles.write(
                      folder
                          .resolve("ss3")
                          .resolve(
                              run.name()
                                  + (solved.size() > 1
                                      ? "-" + WholeFiles.safeName(one.allocation())
                                      : "")
                                  + ".txt"),
                      tables
                          .forStockSynthesis(run, plan.ss3Fleets())
                          .getBytes(StandardCharsets.UTF_8)));
    }
  }

  private void analyses(Outputs outputs, Set<String> warnings) {
    if (plan.request().rebuild().flatMap(Rebuilding.Request::chance).isPresent()) {
      Plot chances = figures.chances();
      outputs.table("rebuilding-chance", chances.numbers());
      outputs.show(new Part.Heading("Random recruitment"));
      outputs.figure("rebuilding-chance", chances);
    }
    if (!plan.states().isEmpty()) {
      warnings.addAll(new DecisionTables(plan, solved).write(outputs));
    }
    if (plan.globalMsy()) {
      Plot global = ForecastFigures.globalMsy(GlobalMsy.byAge(fishery));
      outputs.table("global-msy", global.numbers());
      outputs.show(new Part.Heading("Global MSY"));
      outputs.figure("global-msy", global);
    }
  }

  private static void section(Outputs outputs, String heading, Tidy table) {
    outputs.show(new Part.Heading(heading));
    outputs.show(new Part.Listing(table));
  }

  private List<String> answer(Solved one) {
    Forecast forecast = one.forecast();
    Management management = forecast.regime().management();
    Counted quota = management.quota();
    String first = management.sharing().label(fishery.firstYear());
    String shares =
        first.equals(one.allocation()) ? first : first + " changing to " + one.allocation();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (management.sharing().holders().isEmpty()
                ? "F_OFL"
                : "With the allocation " + shares + ", F_OFL")
            + " is "
            + brief(forecast.benchmark().f())
            + ", for "
            + management.goal().describe()
            + "."
            + forecast.ofl().years().stream()
                .filter(
                    year -> year.isAimed() && !forecast.regime().fixesDirectedFleet(year.year()))
                .findFirst()
                .map(
                    year ->
                        (year.capped()
                                ? " Held below the OFL by a cap, the catch in "
                                : " The OFL in ")
                            + year.year()
                            + " is "
                            + brief(year.outcome().caught(quota.basis(), quota.units()))
                            + " "
                            + plan.display().unit(quota.units())
                            + " of "
                            + Goal.words(quota)
                            + ".")
                .orElse(""));
    forecast
        .rebuilding()
        .ifPresent(
            own -> {
              sentences.add(
                  (own.f() < forecast.benchmark().f()
                          ? "An F of " + brief(own.f()) + " rebuilds the stock in " + own.year()
                          : "The stock is at its target in "
                              + own.year()
                              + " even at F_OFL, which the run rebuild therefore keeps")
                      + ". With no directed fishing it is there in "
                      + own.earliestYear()
                      + ".");
              own.chances()
                  .ifPresent(
                      chances -> {
                        int last = own.year() - fishery.firstYear();
                        sentences.add(
                            "Over "
                                + chances.request().simulations()
                                + " futures of random recruitment, that F has a chance of "
                                + Decimals.brief(
                                    chances.outlooks().get(1).chance(last, own.target()), 2)
                                + ", and an F of "
                                + brief(chances.f())
                                + " has "
                                + Decimals.brief(
                                    chances.outlooks().get(2).chance(last, own.target()), 2)
                                + ".");
                      });
            });
    return sentences;
  }

  private static String brief(double value) {
    return Decimals.brief(value, 5);
  }

  private Tidy benchmarks() {
    Tidy table =
        Tidy.of(
            "allocation",
            "run",
            "f_std",
            "sb",
            "depletion",
            "spr",
            "retained_biomass",
            "dead_biomass");
    for (Solved one : solved) {
      one.entries().stream()
          .filter(entry -> List.of("ofl", "optimal").contains(entry.run().name()))
          .forEach(
              entry -> {
                Benchmark at = entry.benchmark();
                table.add(
                    one.allocation(entry.run().name()),
                    entry.run().name(),
                    at.f(),
                    at.spawningBiomass(),
                    at.spawningBiomass() / fishery.sb0(),
                    at.spr(),
                    at.retained(),
                    at.dead());
              });
    }
    return table;
  }

  /** The first years' catch in each run, in the base's unit of quota. */
  private Tidy limits() {
    Counted quota = plan.managements().get(0).quota();
    List<String> names =
        solved.stream()
            .flatMap(one -> one.entries().stream())
            .map(entry -> entry.run().name())
            .distinct()
            .toList();
    Tidy table =
        Tidy.of(
            Stream.concat(
                    Stream.of("allocation", "year"),
                    names.stream()
                        .map(
                            name ->
                                name.matches("ofl|abc|acl") ? name.toUpperCase(Locale.ROOT) : name))
                .toArray(String[]::new));
    for (Solved one : solved) {
      Map<String, Run> runs =
          one.entries().stream()
              .map(Solved.Entry::run)
              .collect(Collectors.toMap(Run::name, run -> run));
      for (int year = fishery.firstYear();
          year < fishery.firstYear() + YEARS_SHOWN && year <= plan.request().lastYear();
          year++) {
        List<Object> row = new ArrayList<>(List.of(one.allocation(), year));
        for (String name : names) {
          Run run = runs.get(name);
          row.add(
              run == null
                  ? Double.NaN
                  : run.in(year).outcome().caught(quota.basis(), quota.units()));
        }
        table.add(row.toArray());
      }
    }
    return table;
  }
}
