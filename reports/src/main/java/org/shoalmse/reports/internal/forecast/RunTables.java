package org.shoalmse.reports.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.Tidy;

/** The runs by year, by fleet and by season. */
public record RunTables(Fishery fishery, List<Solved> solved) {
  private static final List<String> CATCH =
      List.of(
          "f",
          "retained_biomass",
          "dead_biomass",
          "retained_numbers",
          "dead_numbers",
          "allocation");

  private interface Rows {
    void add(String allocation, String run, Run.Year year);
  }

  private void eachYear(Rows rows) {
    for (Solved one : solved) {
      for (Solved.Entry entry : one.entries()) {
        String allocation = one.allocation(entry.run().name());
        entry.run().years().forEach(year -> rows.add(allocation, entry.run().name(), year));
      }
    }
  }

  public Tidy years() {
    Tidy table =
        Tidy.of(
            "run",
            "year",
            "sb",
            "depletion",
            "spr",
            "f_std",
            "biomass",
            "recruits",
            "retained_biomass",
            "dead_biomass",
            "allocation",
            "ofl");
    for (Solved one : solved) {
      for (Solved.Entry entry : one.entries()) {
        ToDoubleFunction<Run.Year> ofl = one.ofl(entry);
        String allocation = one.allocation(entry.run().name());
        for (Run.Year year : entry.run().years()) {
          YearOutcome outcome = year.outcome();
          table.add(
              entry.run().name(),
              year.year(),
              outcome.spawningBiomass(),
              outcome.spawningBiomass() / fishery.sb0(),
              fishery.spr(year.year(), outcome),
              fishery.statistic(outcome),
              outcome.biomass(),
              outcome.recruits(),
              outcome.caught(Basis.LANDINGS, Units.WEIGHT),
              outcome.caught(Basis.DEAD, Units.WEIGHT),
              allocation,
              ofl.applyAsDouble(year));
        }
      }
    }
    return table;
  }

  public Tidy fleets() {
    Tidy table = columns("run", "year", "fleet");
    eachYear(
        (allocation, run, year) -> {
          for (int fleet = 0; fleet < fishery.fleets().size(); fleet++) {
            add(
                table,
                List.of(run, year.year(), fishery.fleets().get(fleet).name()),
                year.outcome(),
                fishery.partsOf(fleet),
                allocation);
          }
        });
    return table;
  }

  Tidy seasons() {
    Tidy table = columns("run", "year", "fleet", "season");
    eachYear(
        (allocation, run, year) -> {
          for (int part = 0; part < fishery.parts(); part++) {
            add(
                table,
                List.of(
                    run,
                    year.year(),
                    fishery.fleets().get(fishery.fleetOf(part)).name(),
                    fishery.seasonOf(part) + 1),
                year.outcome(),
                new int[] {part},
                allocation);
          }
        });
    return table;
  }

  private static Tidy columns(String... keys) {
    return Tidy.of(Stream.concat(Arrays.stream(keys), CATCH.stream()).toArray(String[]::new));
  }

  private static void add(
      Tidy table, List<Object> keys, YearOutcome outcome, int[] parts, String allocation) {
    List<Object> row = new ArrayList<>(keys);
    double f = 0;
    for (int part : parts) {
      f += outcome.fishing().fullF()[part];
    }
    row.add(f);
    for (Units units : List.of(Units.WEIGHT, Units.NUMBERS)) {
      row.add(new Counted(Basis.LANDINGS, units).of(outcome, parts));
      row.add(new Counted(Basis.DEAD, units).of(outcome, parts));
    }
    row.add(allocation);
    table.add(row.toArray());
  }

  /** A run's F as the list of fixed catches that ends a {@code forecast.ss} of version 3.30. */
  String forStockSynthesis(Run run, int[] numbers) {

    StringBuilder text =
        new StringBuilder()
            .append("# Shoal's F for the run ")
            .append(run.name())
            .append(
                ". It replaces the end of forecast.ss, from the basis of the fixed catches on.\n")
            .append("# Ask there for ")
            .append(run.years().size())
            .append(
                " forecast years and a buffer of 1, set the control rule's method to 0, and start"
                    + " caps and allocations after ")
            .append(run.lastYear())
            .append(".\n")
            .append("# For 3.24, put the number of rows, ")
            .append(run.years().size() * fishery.parts())
            .append(", first, and drop the row of -9999.\n")
            .append("99 # the basis: F\n#_Yr Seas Fleet F\n");
    for (Run.Year year : run.years()) {
      for (int part = 0; part < fishery.parts(); part++) {
        int season = fishery.seasonOf(part);
        text.append(year.year())
            .append(' ')
            .append(season + 1)
            .append(' ')
            .append(numbers[fishery.fleetOf(part)])
            .append(' ');
        Decimals.append(text, year.outcome().fishing().fullF()[part] / fishery.fullFPerRate(part));
        text.append('\n');
      }
    }
    return text.append("-9999 1 1 0\n999 # verify end of input\n").toString();
  }
}
