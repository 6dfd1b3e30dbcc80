package org.shoalmse.importers.internal.ss3.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Ss3File;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;

/**
 * One run of Stock Synthesis, as its folder tells it.
 *
 * @param calendar of one season, unless the run counts seasons as years
 * @param warnings what the import cannot carry over; its parts add to it
 */
public record Ss3Run(
    List<Ss3File> files,
    Ss3Report report,
    SpawnRecruit recruitment,
    NaturalMortality mortality,
    BodySizes sizes,
    FishingStatistic statistic,
    Optional<ForecastFile> forecast,
    Calendar calendar,
    List<String> warnings) {
  public static final String REPORT = "Report.sso";

  public static Ss3Run read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder
              + (Files.exists(folder)
                  ? ": is a file; name the folder that holds " + REPORT
                  : ": there is no such folder"));
    }
    Ss3File text =
        Ss3File.find(folder, REPORT)
            .orElseThrow(
                () ->
                    new InputException(
                        folder
                            + ": has no "
                            + REPORT
                            + " or "
                            + REPORT
                            + ".gz; name the folder of a Stock Synthesis run"));
    Optional<Ss3File> starter = Ss3File.find(folder, "starter.ss");
    Optional<Ss3File> forecast = Ss3File.find(folder, "forecast.ss");
    Optional<Ss3File> calendar = Ss3File.find(folder, Calendar.FILE);
    Ss3Report report = new Ss3Report(text);
    List<String> warnings = new ArrayList<>();
    return new Ss3Run(
        Stream.of(Optional.of(text), starter, forecast, calendar)
            .flatMap(Optional::stream)
            .toList(),
        report,
        new SpawnRecruit(report, warnings),
        new NaturalMortality(report),
        new BodySizes(report),
        FishingStatistic.of(report, starter.map(Starter::read), warnings),
        forecast.map(file -> ForecastFile.read(file, report)),
        Calendar.of(report, calendar, warnings),
        warnings);
  }

  public Ss3Run withForecast(Optional<ForecastFile> other) {
    return new Ss3Run(
        files, report, recruitment, mortality, sizes, statistic, other, calendar, warnings);
  }

  /** The whole calendar years after history's last, as far as the report goes. It may be empty. */
  public Span forecastYears() {
    TimeSeries series = report.series();
    return new Span(
        calendar.wholeYears(series.firstYear(), series.lastYear()).to() + 1,
        calendar.wholeYears(series.firstYear(), series.lastForecastYear()).to());
  }

  public Optional<ForecastFile.Projection> projection() {
    return forecast.flatMap(ForecastFile::projection);
  }

  /** The years whose mean F is the forecast's relative F. */
  public Span recentYears() {
    int last = report.series().lastYear();
    return projection()
        .map(ForecastFile.Projection::relativeYears)
        .orElseGet(() -> benchmarkYears(2).orElse(new Span(last, last)));
  }

  /**
   * The years of the benchmarks' biology (0), selectivity (1), relative F (2) or spread of recruits
   * (3).
   */
  public Optional<Span> benchmarkYears(int pair) {
    int first = report.series().firstYear();
    int last = report.series().lastYear();
    BiFunction<Line, Integer, Span> span =
        (line, position) -> {
          int from = line.integer(position, line.word(0), first, last);
          return new Span(from, line.integer(position + 1, line.word(0), from, last));
        };
    return report
        .file()
        .section("SPAWN_RECRUIT")
        .labelled("Benchmark_years")
        .map(line -> span.apply(line, 1 + 2 * pair))
        .or(
            () ->
                report
                    .file()
                    .ifWhole("RECRUITMENT_DIST_BENCHMARK_from_years:")
                    .filter(section -> pair == 3)
                    .map(section -> span.apply(section.titleLine(), 1)))
        .or(
            () ->
                forecast
                    .map(ForecastFile::benchmarkYears)
                    .filter(years -> pair < years.size())
                    .map(years -> years.get(pair)));
  }

  /** A fleet's relative F in the forecast, by season. */
  public double[] relativeF(Fleet fleet) {
    Map<Integer, double[]> stated =
        projection().map(ForecastFile.Projection::relativeF).orElse(Map.of());
    if (stated.isEmpty()) {
      return report.meanF(fleet, recentYears());
    }
    double[] rates = stated.getOrDefault(fleet.number(), new double[report.seasons()]);
    return Numbers.tabulate(
        rates.length,
        season -> rates[season] * (report.usesPope() ? 1 : report.seasonLengths()[season]));
  }

  /** A fleet that lands nothing has no use for a quota, whatever its type. */
  public boolean isBycatch(Fleet fleet) {
    ToDoubleFunction<String> total =
        kind ->
            IntStream.rangeClosed(report.series().firstYear(), report.series().lastYear())
                .mapToDouble(year -> report.series().caught(kind, fleet, year))
                .sum();
    return fleet.kind() == Fleet.Kind.BYCATCH
        || total.applyAsDouble("retain(B)") < 1e-6 * total.applyAsDouble("dead(B)");
  }

  /**
   * The F by season at which a bycatch fleet is held; empty if it is scaled with the others. Only
   * the data file says which, so it is read from the report's last forecast year.
   */
  public Optional<double[]> heldF(Fleet fleet) {
    if (fleet.kind() != Fleet.Kind.BYCATCH) {
      return Optional.empty();
    }
    int year = report.series().lastForecastYear();
    if (year == report.series().lastYear()) {
      return Optional.of(report.meanF(fleet, recentYears()));
    }
    ToDoubleFunction<Fleet> multiplier =
        one -> Numbers.sum(report.fullF(one, year)) / Numbers.sum(relativeF(one));
    boolean scaled =
        Math.abs(multiplier.applyAsDouble(fleet) - 1) > 1e-4
            && report.fishingFleets().stream()
                .anyMatch(
                    other ->
                        other.kind() == Fleet.Kind.CATCH
                            && Math.abs(
                                    multiplier.applyAsDouble(other)
                                            / multiplier.applyAsDouble(fleet)
                                        - 1)
                                < 1e-4);
    return scaled ? Optional.empty() : Optional.of(report.fullF(fleet, year));
  }
}
