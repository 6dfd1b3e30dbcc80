package org.shoalmse.reports.internal.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Limits;
import org.shoalmse.forecast.internal.ManagedFishery;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.Unreachable;
import org.shoalmse.importers.internal.ss3.Comparison;
import org.shoalmse.importers.internal.ss3.ReportedCatches;
import org.shoalmse.importers.internal.ss3.Ss3Import;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.dynamics.Counted;

/**
 * Shoal's own forecast of an imported model, by Stock Synthesis's method, beside the run's {@code
 * ForeCatch} and {@code OFLCatch}.
 *
 * @param notes where the report's figure is not a year's OFL, and what a plain forecast would do
 *     otherwise
 */
public record CatchCheck(List<Comparison> comparisons, List<String> notes, List<String> warnings) {
  /** After so many years a small difference has had time to grow, and no council looks further. */
  private static final int YEARS = 12;

  public static CatchCheck of(Ss3Import made) {
    ReportedCatches reported = made.catches();
    int years = reported.years();
    if (years == 0) {
      return new CatchCheck(
          List.of(),
          List.of("The run reports no forecast, so no catch limit is compared."),
          List.of());
    }
    try {
      ForecastPlan plan =
          ForecastPlan.read(
              ForecastSource.of(made.asFile())
                  .with(
                      "the check",
                      "{method: stock-synthesis, years: " + Math.min(YEARS, years) + "}"));
      return of(
          Forecast.solve(plan.fishery(), plan.managements().get(0), plan.request()), reported);
    } catch (Unreachable | InputException e) {
      return new CatchCheck(
          List.of(),
          List.of(),
          List.of(
              "Shoal cannot repeat the run's forecast, so its catch limits are unchecked. "
                  + e.getMessage()));
    }
  }

  private static CatchCheck of(Forecast forecast, ReportedCatches reported) {
    ManagedFishery managed = forecast.managed();
    Limits limits = new Limits(managed, forecast.benchmark(), forecast.request());
    boolean stated = forecast.request().advisesRecentF();
    int seasons = managed.fishery().seasons();
    int[] parts =
        Arrays.stream(managed.countedParts())
            .filter(part -> !reported.oflOfLastSeason() || part % seasons == seasons - 1)
            .toArray();
    String quantity =
        (stated ? "catch_at_stated_f" : "ofl_catch")
            + (reported.oflOfLastSeason() ? "_last_season" : "");
    List<Comparison> all = new ArrayList<>();
    for (Run.Year year : forecast.advice().years()) {
      add(
          all,
          "fore_catch",
          year.year(),
          reported.foreCatch(),
          managed.againstLimits(year.outcome()));
      add(
          all,
          quantity,
          year.year(),
          reported.oflCatch(),
          (stated ? limits.atRecentF(year) : limits.atOfl(year))
              .map(outcome -> Counted.DEAD_BIOMASS.of(outcome, parts))
              .orElse(Double.NaN));
    }
    List<String> notes = new ArrayList<>();
    if (stated || reported.oflOfLastSeason()) {
      notes.add(
          "The report's OFLCatch is not a year's OFL, and is compared as "
              + quantity
              + "."
              + (stated ? " The run fishes at a stated F, and reports the catch at that F." : "")
              + (reported.oflOfLastSeason()
                  ? " Versions 3.30.16 to 3.30.18 report the last season's catch alone."
                  : ""));
    }
    if (!managed.management().allocation().holders().isEmpty()) {
      notes.add(
          "The run has an allocation, so `shoal forecast` holds the four targets. For the catches"
              + " that are compared here, give it --method stock-synthesis.");
    }
    return new CatchCheck(all, notes, Comparison.warnings(all));
  }

  private static void add(
      List<Comparison> all, String quantity, int year, Map<Integer, Double> reported, double own) {
    Double theirs = reported.get(year);
    if (theirs != null) {
      all.add(
          new Comparison(
              quantity, OptionalInt.of(year), theirs, own, Comparison.Part.CATCH_LIMITS));
    }
  }
}
