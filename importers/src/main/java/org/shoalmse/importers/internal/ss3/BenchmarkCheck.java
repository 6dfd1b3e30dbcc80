package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.MsySearch;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.FormerSurvival;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YieldCurve;
import org.shoalmse.om.internal.model.Stock;

/** Finds a run's benchmarks with Shoal's solver, under the run's own definitions. */
final class BenchmarkCheck {

  private final Ss3Run run;
  private final Ss3Report report;
  private final Schedule schedule;
  private final StockRecruit recruitment;
  private final FishingPattern pattern;
  private final List<Comparison> all = new ArrayList<>();

  /** For a stock whose second year holds the means that the benchmarks use. */
  BenchmarkCheck(Ss3Run run, Stock stock) {
    this.run = run;
    report = run.report();
    schedule = stock.schedules().in(report.series().firstYear() + 1).bySeason();
    double perRecruit = PerRecruit.unfished(schedule).spawningBiomass();
    double r0 =
        run.recruitment().r0().size() > 1
            ? report.derived("Recr_unfished")
            : run.recruitment().virginRecruits();
    boolean onVirgin = ConventionExport.curveIsOnVirgin(run);
    double virginPerRecruit =
        run.recruitment().virginBiomass() / run.recruitment().virginRecruits();
    StockRecruit curve =
        run.recruitment().shape().curve(r0, r0 * (onVirgin ? virginPerRecruit : perRecruit));
    recruitment = ConventionExport.hasFormerSurvival(run) ? FormerSurvival.of(curve) : curve;
    pattern = pattern();
  }

  private FishingPattern pattern() {
    boolean asForecast = run.forecast().filter(ForecastFile::benchmarksUseForecastF).isPresent();
    Span years = run.benchmarkYears(2).orElse(run.recentYears());
    double[] none = new double[report.seasons()];
    Function<Function<Fleet, double[]>, double[]> parts =
        each -> report.fishingFleets().stream().map(each).flatMapToDouble(Arrays::stream).toArray();
    double[] relativeF =
        parts.apply(
            fleet ->
                run.heldF(fleet).isPresent()
                    ? none
                    : asForecast ? run.relativeF(fleet) : report.meanF(fleet, years));
    if (Numbers.sum(relativeF) == 0) {
      relativeF[0] = 1;
    }
    return new FishingPattern(
        Numbers.shares(relativeF),
        parts.apply(fleet -> run.heldF(fleet).orElse(none)),
        List.of(),
        List.of(),
        null);
  }

  /** Whether the run has benchmarks to compare. One that is nan spoils the others. */
  static boolean applies(Ss3Run run) {
    Ss3Report report = run.report();
    if (report.derivedLine("SSB_MSY").filter(line -> !line.isNumber(1)).isPresent()) {
      run.warnings()
          .add("The run's own search for benchmarks ended in nan, so they are not compared.");
      return false;
    }
    return report.derived("SSB_MSY") > 0 || report.derived("SSB_SPR", "SSB_SPRtgt") > 0;
  }

  /**
   * The run's limit on F; NaN if the report does not show it. Its yield profile starts at the
   * multiplier that puts this F on the most selected fish.
   */
  double maxF() {
    double start =
        report
            .file()
            .ifWhole("SPR/YPR_Profile")
            .flatMap(section -> section.findTable("Iter", "Fmult"))
            .stream()
            .flatMapToDouble(
                table ->
                    table.rows().stream()
                        .limit(3)
                        .mapToDouble(row -> table.column("Fmult").numberOrNaN(row)))
            .max()
            .orElse(Double.NaN);
    double[] rates = Numbers.shares(report.rates(pattern.relativeF()));
    double most = 0;
    for (int season = 0; season < report.seasons(); season++) {
      double[] dead = new double[schedule.structure().cells()];
      for (int part = season; part < rates.length; part += report.seasons()) {
        Numbers.addScaled(dead, rates[part], schedule.gear(part, season).numbers().dead());
      }
      most = Math.max(most, Numbers.max(dead));
    }
    double limit = start * most;
    double written = Math.rint(100 * limit) / 100;
    return written > 0 ? written : Double.NaN;
  }

  private YieldCurve curve() {
    return new YieldCurve(
        schedule, recruitment, pattern, year -> year.caught(Basis.DEAD, Units.WEIGHT));
  }

  /** The equilibrium at which spawning biomass is that of one of these labels of the report. */
  Optional<Equilibrium> at(String... labels) {
    double biomass = report.derived(labels);
    return biomass > 0 ? curve().where(Equilibrium::spawningBiomass, biomass) : Optional.empty();
  }

  /** Stock Synthesis's F multiplier there: the sum of the scaled fleets' rates. */
  double multiplier(Equilibrium at) {
    return at.multiplier() * Numbers.sum(report.rates(pattern.relativeF()));
  }

  List<Comparison> compare() {
    YieldCurve curve = curve();
    add(
        "sb_unfished",
        report.derived("SSB_unfished"),
        Optional.of(curve.unfished()),
        Equilibrium::spawningBiomass);
    double sbSpr = report.derived("SSB_SPR", "SSB_SPRtgt");
    Optional<Equilibrium> spr =
        run.forecast().isPresent()
            ? curve.where(Equilibrium::spr, run.forecast().get().spr())
            : curve.where(Equilibrium::spawningBiomass, sbSpr);
    add(
        "sb_spr",
        run.forecast().filter(file -> !file.shown()).isPresent() ? sbSpr : Double.NaN,
        spr,
        Equilibrium::spawningBiomass);
    add(
        "yield_spr",
        report.derived("Dead_Catch_SPR", "TotYield_SPRtgt", "TotYield_SPR"),
        spr,
        Equilibrium::totalYield);
    add(
        "f_spr",
        report.derived("annF_SPR", "Fstd_SPR", "Fstd_SPRtgt"),
        spr,
        at -> run.statistic().statistic().of(at.perRecruit()));
    double sbTarget = report.derived("SSB_Btgt");
    Optional<Equilibrium> target = curve.where(Equilibrium::spawningBiomass, sbTarget);
    add(
        "yield_btgt",
        report.derived("Dead_Catch_Btgt", "TotYield_Btgt"),
        target,
        Equilibrium::totalYield);
    double sbMsy = report.derived("SSB_MSY");
    if (run.forecast()
        .filter(file -> file.msy() > 3 || (file.msy() == 3 && file.benchmarks() == 2))
        .isPresent()) {
      run.warnings()
          .add(
              "The run's \"MSY\" is set by F0.1, the last year's F or profit, so it is not"
                  + " checked.");
    } else if (sbMsy > 0) {
      msy(
          Math.abs(sbMsy / sbSpr - 1) < 1e-5
              ? spr
              : Math.abs(sbMsy / sbTarget - 1) < 1e-5 ? target : Optional.empty(),
          curve,
          sbMsy,
          target.filter(any -> !report.usesPope()));
    }
    return all;
  }

  /**
   * The report does not say whether a held bycatch fleet counts as yield, so the nearer is taken.
   */
  private void msy(
      Optional<Equilibrium> proxy, YieldCurve curve, double sbMsy, Optional<Equilibrium> target) {
    double msy = report.derived("Dead_Catch_MSY", "TotYield_MSY");
    int[] scaled =
        IntStream.range(0, pattern.givenF().length)
            .filter(part -> pattern.givenF()[part] == 0)
            .toArray();
    List<ToDoubleFunction<Equilibrium>> yields = new ArrayList<>(List.of(Equilibrium::totalYield));
    if (scaled.length < pattern.givenF().length) {
      yields.add(at -> at.recruits() * Counted.DEAD_BIOMASS.of(at.perRecruit(), scaled));
    }
    Function<ToDoubleFunction<Equilibrium>, Equilibrium> best =
        yield ->
            proxy
                .or(
                    () ->
                        target.map(
                            start ->
                                MsySearch.from(
                                    start,
                                    curve,
                                    yield,
                                    run.recruitment().shape().isHockeyStick())))
                .or(() -> curve.best(yield))
                .orElseGet(curve::atMaxF);
    ToDoubleFunction<Equilibrium> yield =
        yields.size() == 1
            ? yields.get(0)
            : yields.stream()
                .min(
                    Comparator.comparingDouble(
                        one -> Math.abs(one.applyAsDouble(best.apply(one)) - msy)))
                .orElseThrow();
    Optional<Equilibrium> found = Optional.of(best.apply(yield));
    add("msy", msy, found, yield);
    add("sb_msy", sbMsy, found, Equilibrium::spawningBiomass);
    Optional<Equilibrium> theirs = curve.where(Equilibrium::spawningBiomass, sbMsy);
    add("yield_at_ss3_sb_msy", msy, theirs, yield);
    boolean sameCurve =
        theirs.filter(at -> Math.abs(yield.applyAsDouble(at) / msy - 1) < 1e-3).isPresent();
    if (sameCurve
        && Math.abs(found.get().spawningBiomass() / sbMsy - 1)
            > Comparison.Part.BENCHMARKS.tolerance()) {
      run.warnings()
          .add(
              "Stock Synthesis's MSY lies on Shoal's yield curve, but not at its peak: its search"
                  + " takes a fixed number of steps. A forecast takes the same steps under"
                  + " continuous F, and finds the peak under Pope's equation.");
    }
    add(
        "retained_msy",
        report.derived("Ret_Catch_MSY", "RetYield_MSY"),
        found,
        at -> at.recruits() * at.perRecruit().caught(Basis.LANDINGS, Units.WEIGHT));
  }

  private void add(
      String quantity, double ss3, Optional<Equilibrium> at, ToDoubleFunction<Equilibrium> value) {
    // A benchmark at which the stock is gone is listed as a token amount.
    if (ss3 > 2e-4) {
      all.add(
          new Comparison(
              quantity,
              OptionalInt.empty(),
              ss3,
              at.map(value::applyAsDouble).orElse(Double.NaN),
              Comparison.Part.BENCHMARKS));
    }
  }
}
