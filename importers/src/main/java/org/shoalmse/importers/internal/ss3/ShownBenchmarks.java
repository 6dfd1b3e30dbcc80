package org.shoalmse.importers.internal.ss3;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.model.Stock;

/**
 * The settings of a run's benchmarks, as far as its report shows them.
 *
 * @param stock whose second year is the benchmarks', if the run has any
 */
record ShownBenchmarks(Ss3Run run, Stock history, Optional<Stock> stock) {
  private static final double USUAL_SPR = 0.5;
  private static final double USUAL_DEPLETION = 0.4;
  private static final int YEARS_SOUGHT = 10;

  ForecastFile read(Optional<ForecastFile.Projection> projection) {
    Ss3Report report = run.report();
    int last = report.series().lastYear();
    Span recent =
        projection.map(ForecastFile.Projection::relativeYears).orElse(new Span(last, last));
    Span biology = run.benchmarkYears(0).orElseGet(() -> yearsOf(ShownBenchmarks::biology));
    Span selectivity = run.benchmarkYears(1).orElseGet(() -> yearsOf(ShownBenchmarks::selectivity));
    Function<Span, ForecastFile> with =
        relativeF ->
            new ForecastFile(
                true,
                1,
                2,
                USUAL_SPR,
                USUAL_DEPLETION,
                List.of(biology, selectivity, relativeF),
                false,
                projection);
    if (stock.isEmpty()) {
      return with.apply(recent);
    }
    Function<Span, BenchmarkCheck> check =
        span -> new BenchmarkCheck(run.withForecast(Optional.of(with.apply(span))), stock.get());
    ToDoubleFunction<Span> miss = span -> miss(check.apply(span));
    Span relativeF =
        run.benchmarkYears(2)
            .orElseGet(
                () ->
                    miss.applyAsDouble(recent) > ShownF.SAME
                        ? new Span(Math.max(report.series().firstYear(), last - YEARS_SOUGHT), last)
                            .nearest(miss, ShownF.SAME)
                        : recent);
    double sbSpr = report.derived("SSB_SPR", "SSB_SPRtgt");
    double sbMsy = report.derived("SSB_MSY");
    double sbTarget = report.derived("SSB_Btgt");
    double unfished =
        report.isOld() ? run.recruitment().virginBiomass() : report.derived("SSB_unfished");
    double ofVirgin = sbTarget / run.recruitment().virginBiomass();
    double depletion =
        Math.abs(rounded(ofVirgin) - ofVirgin) < 1e-5 ? ofVirgin : sbTarget / unfished;
    return new ForecastFile(
        true,
        report.derivedLine("SSB_F01").isPresent() ? 2 : 1,
        Math.abs(sbMsy / sbSpr - 1) < 1e-5 ? 1 : Math.abs(sbMsy / sbTarget - 1) < 1e-5 ? 3 : 2,
        check
            .apply(relativeF)
            .at("SSB_SPR", "SSB_SPRtgt")
            .map(at -> rounded(at.spr()))
            .orElse(USUAL_SPR),
        Double.isNaN(depletion) ? USUAL_DEPLETION : rounded(depletion),
        List.of(biology, selectivity, relativeF),
        false,
        projection);
  }

  private static double rounded(double value) {
    return Math.rint(1e4 * value) / 1e4;
  }

  /** How far the yield and F_std at the report's biomass target are from the report's. */
  private double miss(BenchmarkCheck check) {
    double yield = run.report().derived("Dead_Catch_Btgt", "TotYield_Btgt");
    double f = run.report().derived("annF_Btgt", "Fstd_Btgt");
    return check
        .at("SSB_Btgt")
        .map(
            at ->
                Math.abs(at.totalYield() / yield - 1)
                    + Math.abs(run.statistic().statistic().of(at.perRecruit()) / f - 1))
        .orElse(0.0);
  }

  /** The years whose mean is the value that the report lists for its benchmarks. */
  private Span yearsOf(ToDoubleFunction<Schedule> value) {
    TimeSeries series = run.report().series();
    Span years = new Span(series.firstYear(), series.lastYear());
    double[] byYear = years.stream().mapToObj(history.schedules()::in).mapToDouble(value).toArray();
    double listed =
        stock
            .map(own -> value.applyAsDouble(own.schedules().in(years.from() + 1)))
            .orElse(Double.NaN);
    return years.nearest(span -> Math.abs(span.mean(byYear, years.from()) / listed - 1), 2e-5);
  }

  private static double biology(Schedule schedule) {
    return Numbers.sum(schedule.biology().weight()[0])
        + Numbers.sum(schedule.biology().mortality()[0]);
  }

  /** Weighted by fleet, so that changes in two fleets do not cancel. */
  private static double selectivity(Schedule schedule) {
    return Numbers.sum(
        Numbers.tabulate(
            schedule.fleets().size(),
            fleet ->
                (fleet + 1)
                    * (Numbers.sum(schedule.gear(fleet, 0).numbers().dead())
                        + Numbers.sum(schedule.gear(fleet, 0).numbers().retained()))));
  }
}
