package org.shoalmse.importers.internal.ss3;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Release;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Writes how a run makes its benchmarks and its forecast, as the keys of {@code stock_synthesis}.
 */
record ConventionExport(Ss3Run run, ObjectNode keys, double maxF, boolean merged) {
  void write(GearExport gears) {
    Ss3Report report = run.report();
    Release release = Release.of(report);
    int last = report.series().lastYear();
    Span usual = new Span(last, last);

    biologyAndSelectivity(usual);
    report.fishingFleets().stream()
        .filter(fleet -> !merged && gears.hasLastWeights(fleet))
        .forEach(fleet -> keys.withArrayProperty("last_year_weights").add(fleet.name()));
    boolean asForecast = run.forecast().filter(ForecastFile::benchmarksUseForecastF).isPresent();
    boolean stated = run.projection().filter(own -> !own.relativeF().isEmpty()).isPresent();
    run.benchmarkYears(2)
        .filter(span -> !asForecast && (stated || !span.equals(run.recentYears())))
        .ifPresent(span -> years("relative_f_years", span));
    years("settlement_years", run.benchmarkYears(3).orElse(usual));
    boolean shifts = run.recruitment().r0().size() > 1;
    if (shifts) {
      years("curve_years", curveYears());
    }
    boolean virginCurve = Release.keepsVirginCurve(report);
    boolean virginTarget =
        report.isOld()
            || (virginCurve
                && report
                    .derivedLine("B_ratio_denominator:")
                    .filter(line -> line.text().contains("Virgin"))
                    .isPresent());
    keys.put("steepness_of", curveIsOnVirgin(run) ? "virgin" : "benchmark")
        .put("target_of", virginTarget ? "virgin" : "benchmark")
        .put("msy_of", "dead-biomass");
    if (!report.usesPope()) {
      keys.put("msy_search", "stepped");
    }
    if (hasFormerSurvival(run)) {
      keys.put("survival_equilibrium", "former");
    }
    List<Fleet> omitted = omittedBycatch(report);
    if (!omitted.isEmpty()) {
      omitted.stream().map(Fleet::name).forEach(keys.putArray("omitted_bycatch")::add);
    }
    if (!Double.isNaN(maxF) && !merged) {
      if (release.limitsMultiplier()) {
        keys.put("max_multiplier", Numbers.rounded(maxF));
      }
      keys.put("max_fleet_f", Numbers.rounded(maxF));
    }
    keys.put("ramp_sharpness", release.rampSharpness()).put("sb_padding", SpawnRecruit.PADDING);
  }

  /** From 3.30.24, a change of R0 ties the curve to the benchmarks' biology in any case. */
  static boolean curveIsOnVirgin(Ss3Run run) {
    return Release.keepsVirginCurve(run.report())
        && (run.report().isOld() || run.recruitment().r0().size() == 1);
  }

  /**
   * A program built from source may be from either side of the correction, and is taken as after
   * it.
   */
  static boolean hasFormerSurvival(Ss3Run run) {
    Ss3Report report = run.report();
    return run.recruitment().shape().model().equals("survival")
        && (!Release.of(report).choosesAnchor()
            || report.file().firstLine().text().matches("(?s).*V3\\.30\\.24(\\.0?[01])?[^.\\d].*"));
  }

  /**
   * The years of biology and of selectivity. Some seasonal runs give their benchmarks the length
   * key of their forecast, which the weights of the selected fish then show.
   */
  private void biologyAndSelectivity(Span usual) {
    Ss3Report report = run.report();
    Span biology = run.benchmarkYears(0).orElse(usual);
    Span selectivity = run.benchmarkYears(1).orElse(usual);
    int next = usual.to() + 1;
    int morph = report.morphs().get(0).number();
    IntToDoubleFunction weight =
        year ->
            report.fishingFleets().stream()
                .mapToDouble(
                    fleet ->
                        Numbers.sum(
                            report.atAge().orZero(year, "bodywt", fleet.number(), 0, morph)))
                .sum();
    DoublePredicate isListed =
        value -> Math.abs(value / weight.applyAsDouble(report.benchmarkYear()) - 1) < 2e-5;
    boolean ofForecast =
        report.seasons() > 1
            && run.sizes().hasLengths()
            && biology.equals(selectivity)
            && !isListed.test(biology.stream().mapToDouble(weight).average().orElseThrow())
            && isListed.test(weight.applyAsDouble(next));
    years("biology_years", biology);
    years("selectivity_years", ofForecast ? new Span(next, next) : selectivity);
  }

  private void years(String key, Span span) {
    keys.set(key, ModelFiles.list(span));
  }

  /** The years whose R0 the benchmarks have, as the report's unfished recruits show it. */
  private Span curveYears() {
    NavigableMap<Integer, Double> r0 = run.recruitment().r0();
    TimeSeries series = run.report().series();
    double unfished = run.report().derived("Recr_unfished");
    Span history = new Span(series.firstYear(), series.lastYear());
    ToDoubleFunction<Span> miss =
        span ->
            Math.abs(
                span.stream()
                    .mapToDouble(
                        year -> Math.log(requireNonNull(r0.floorEntry(year)).getValue() / unfished))
                    .average()
                    .orElseThrow());
    return run.benchmarkYears(4)
        .filter(span -> !(miss.applyAsDouble(span) > 1e-4))
        .orElseGet(() -> history.nearest(miss, 1e-4));
  }

  /** Only the data file names them, so they are those without which ForeCatch is the dead catch. */
  static List<Fleet> omittedBycatch(Ss3Report report) {
    int year = report.series().lastForecastYear();
    ToDoubleFunction<Fleet> dead = fleet -> report.series().caught("dead(B)", fleet, year);
    double total = report.fishingFleets().stream().mapToDouble(dead).sum();
    double uncounted = total - report.derived("ForeCatch_" + year);
    List<Fleet> omitted = new ArrayList<>();
    for (Fleet fleet :
        report.fishingFleets().stream()
            .filter(fleet -> fleet.kind() == Fleet.Kind.BYCATCH)
            .sorted(Comparator.comparingDouble(dead).reversed())
            .toList()) {
      if (uncounted > 2e-5 * total && dead.applyAsDouble(fleet) < uncounted + 2e-5 * total) {
        omitted.add(fleet);
        uncounted -= dead.applyAsDouble(fleet);
      }
    }
    return omitted;
  }
}
