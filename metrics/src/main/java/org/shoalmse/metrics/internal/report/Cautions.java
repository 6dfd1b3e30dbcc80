package org.shoalmse.metrics.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.shoalmse.metrics.internal.stats.BaselineShifts;
import org.shoalmse.metrics.internal.stats.Cell;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Scores;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.tables.Decimals;

/** Warnings of scores that do not mean what they seem to. */
public record Cautions(Summary summary) {
  static final String RULE =
      "An undefined ratio of biomass or yield counts as 0. One of fishing counts as overfishing"
          + " (10, or the simulation's highest if that is more), unless F is 0.";
  private static final int MAX_SHIFTS = 4;

  public List<String> all() {
    List<String> warnings = new ArrayList<>(fallbacks());
    warnings.addAll(limits(column -> " See " + column + " in advice.csv."));
    warnings.addAll(ofScores());
    return warnings;
  }

  /** Those about undefined years and moving baselines. */
  public List<String> ofScores() {
    Design design = summary.design();
    Set<String> ruled = new LinkedHashSet<>();
    Set<String> places = new LinkedHashSet<>();
    Set<String> unscored = new LinkedHashSet<>();
    for (Cell cell : design.cells(design.scenarioNames(), design.shownStocks())) {
      for (Metric metric : summary.metrics()) {
        Scores.Undefined undefined = summary.scores().undefined(cell, metric);
        if (undefined.unscoredSimulations() > 0) {
          unscored.add(metric.name() + " under " + cell.procedure());
        } else if (undefined.years() > 0 && !metric.measure().isVariability()) {
          ruled.add(metric.name());
          places.add(place(cell.scenario(), cell.stock()));
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!ruled.isEmpty()) {
      warnings.add(
          "Some years of "
              + Wording.list(List.copyOf(places))
              + " have no reference point or baseline, as when a stock cannot replace itself or no"
              + " fleet can fish it. "
              + RULE
              + " This touched "
              + Wording.list(List.copyOf(ruled))
              + "; the tables count the undefined years.");
    }
    if (!unscored.isEmpty()) {
      warnings.add(
          "Some simulations have no score on "
              + Wording.list(List.copyOf(unscored))
              + ". The mean is of the others, the tables count their years as undefined, and a"
              + " limit on such a score is not met.");
    }
    warnings.addAll(shifts());
    return warnings;
  }

  /** Those about limits that are passed or out of reach, for a command that writes no advice. */
  public List<String> ofLimits() {
    return limits(column -> "");
  }

  private List<String> limits(UnaryOperator<String> pointer) {
    List<String> warnings = new ArrayList<>();
    summary
        .incidents()
        .limitsPassed()
        .forEach(
            (stock, procedures) ->
                warnings.add(
                    "In some years "
                        + stock
                        + " is past the limit of "
                        + Wording.list(List.copyOf(procedures))
                        + " with no directed fishing, or has no MSY, as when it cannot replace"
                        + " itself or no fleet can fish it. The TAC is then 0 and the OFL is any"
                        + " bycatch."
                        + pointer.apply("limit_passed")));
    summary
        .incidents()
        .limitsNotReached()
        .forEach(
            (stock, procedures) ->
                warnings.add(
                    "In some years no F reaches the limit of "
                        + Wording.list(List.copyOf(procedures))
                        + " for "
                        + stock
                        + ", as when fish spawn well before they are selected. The OFL is then the"
                        + " catch at the largest F; consider `limit: {f: ...}`."
                        + pointer.apply("limit_not_reached")));
    return warnings;
  }

  private List<String> shifts() {
    List<BaselineShifts.Shift> shifts = summary.shifts().notable();
    if (shifts.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Ratios use each year's own reference points, and these moved: "
            + shifts.stream().limit(MAX_SHIFTS).map(this::words).collect(Collectors.joining("; "))
            + (shifts.size() > MAX_SHIFTS ? "; and " + (shifts.size() - MAX_SHIFTS) + " more" : "")
            + ". So a stock can shrink while its ratio holds. For a fixed reference point, give the"
            + " metric a baseline, such as `baseline: "
            + shifts.get(0).from()
            + "`.");
  }

  private String words(BaselineShifts.Shift shift) {
    String ratio = shift.ratio().label();
    return ratio.substring(ratio.indexOf('/') + 1)
        + " of "
        + place(shift.scenario(), shift.stock())
        + " from "
        + Decimals.brief(shift.was(), 3)
        + " in "
        + shift.from()
        + " to "
        + Decimals.brief(shift.is(), 3)
        + " in "
        + shift.to();
  }

  private List<String> fallbacks() {
    Design design = summary.design();
    List<String> marked = new ArrayList<>();
    for (String procedure : design.procedureNames()) {
      for (String scenario : design.scenarioNames()) {
        var fallback = summary.incidents().fallback(design, scenario, procedure);
        if (fallback.isMarked()) {
          marked.add(
              String.format(
                  Locale.ROOT,
                  "%s (%,d of %,d)",
                  place(scenario, procedure),
                  fallback.failedFits(),
                  fallback.fits()));
        }
      }
    }
    return marked.isEmpty()
        ? List.of()
        : List.of(
            "More than 5% of assessments failed under "
                + Wording.list(marked)
                + ". Those scores are partly or wholly of the advice that the procedure fell back"
                + " on, and not of its rule.");
  }

  private String place(String scenario, String name) {
    return summary.design().scenarios().size() > 1 ? name + " in " + scenario : name;
  }
}
