package org.shoalmse.reports.internal.forecast;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.HarvestControl;
import org.shoalmse.forecast.internal.Limits;
import org.shoalmse.forecast.internal.ManagedFishery;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.Tidy;

/** The table that councils use: the limits and the stock along the advised run. */
record AdviceTable(ForecastPlan plan, Solved solved) {
  /** A council sets ten years of limits after two of known catch. */
  private static final int YEARS_SHOWN = 12;

  private static final int DIGITS = 5;
  private static final int MAX_DECIMALS = 6;

  private Forecast forecast() {
    return solved.forecast();
  }

  private Limits limits() {
    return new Limits(forecast().managed(), forecast().benchmark(), forecast().request());
  }

  /** Whether the advised run follows from F_OFL. */
  private boolean hasAbc() {
    return List.of("ofl", "abc", "acl").contains(forecast().advice().name());
  }

  private String unit() {
    Counted counted = forecast().managed().limitsCount();
    return plan.display().unit(counted.units()) + " of " + OflTarget.words(counted);
  }

  String heading() {
    return "Catch limits in "
        + unit()
        + ", along the run "
        + forecast().advice().name()
        + (forecast().managed().management().allocation().holders().isEmpty()
            ? ""
            : ", allocation " + solved.allocation());
  }

  Tidy table() {
    ManagedFishery managed = forecast().managed();
    Limits limits = limits();
    List<Run.Year> years = forecast().advice().years().stream().limit(YEARS_SHOWN).toList();
    double[] ofl = years.stream().mapToDouble(limits::ofl).toArray();
    double[] taken =
        years.stream().mapToDouble(year -> managed.againstLimits(year.outcome())).toArray();
    int decimals = decimals(DoubleStream.concat(Arrays.stream(ofl), Arrays.stream(taken)));
    int ofBiomass = decimals(years.stream().mapToDouble(year -> year.outcome().spawningBiomass()));
    Tidy table =
        Tidy.of(
            "year", "OFL", "buffer", "ABC", hasAbc() ? "ACL" : "catch", "SB", "depletion", "note");
    for (int i = 0; i < years.size(); i++) {
      Run.Year year = years.get(i);
      boolean fixed = managed.fixesEveryDirectedFleet(year.year());
      double biomass = year.outcome().spawningBiomass();
      List<String> notes = new ArrayList<>();
      if (managed.fixesDirectedFleet(year.year())) {
        notes.add(fixed ? "fixed catch" : "partly fixed");
      }
      if (year.capped()) {
        notes.add("capped");
      }
      if (taken[i] > 1.001 * ofl[i]) {
        notes.add("above OFL");
      }
      table.add(
          year.year(),
          rounded(ofl[i], decimals),
          rounded(fixed || !hasAbc() ? Double.NaN : limits.buffer(year.year()), 3),
          rounded(fixed || !hasAbc() ? Double.NaN : limits.abc(year), decimals),
          rounded(taken[i], decimals),
          rounded(biomass, ofBiomass),
          rounded(biomass / plan.fishery().sb0(), 3),
          String.join(", ", notes));
    }
    return table;
  }

  /** How to read the table, and by which method it was made. */
  String caption() {
    HarvestControl harvestControl = forecast().request().harvestControl();
    return (forecast().managed().management().ss3().isPresent()
            ? "Method: stock-synthesis, which holds the F multiplier level."
            : "Method: four-targets, which holds F_std level.")
        + " Each OFL assumes that the earlier years' "
        + (hasAbc() ? "ACLs" : "catches")
        + " were taken."
        + (!hasAbc()
            ? " This run does not fish at F_OFL, so it has no ABC."
            : harvestControl.buffer().isEmpty()
                ? ""
                : " The buffer is on " + (harvestControl.onCatch() ? "catch." : "F."));
  }

  /** The limits of the first year that has no fixed catch, as a sentence that follows another. */
  String firstLimits() {
    ManagedFishery managed = forecast().managed();
    Limits limits = limits();
    return forecast().advice().years().stream()
        .filter(year -> !managed.fixesDirectedFleet(year.year()) && !Double.isNaN(limits.ofl(year)))
        .findFirst()
        .map(
            year ->
                " The OFL in "
                    + year.year()
                    + " is "
                    + Decimals.brief(limits.ofl(year), DIGITS)
                    + " "
                    + unit()
                    + ".")
        .orElse("");
  }

  private static int decimals(DoubleStream values) {
    double most = values.filter(value -> value > 0).max().orElse(1);
    return (int) Math.max(0, Math.min(MAX_DECIMALS, DIGITS - 2 - Math.floor(Math.log10(most))));
  }

  private static Object rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)
        : (Object) Double.NaN;
  }
}
