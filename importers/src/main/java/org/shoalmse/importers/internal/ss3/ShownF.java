package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The F by fleet of a report's forecast, read for the settings that gave it. Fleets that a run
 * scales together keep one ratio to their relative F.
 */
final class ShownF {
  /** The report has six digits. */
  static final double SAME = 2e-4;

  private static final double TOGETHER = 2e-3;
  private static final int YEARS_SOUGHT = 40;

  private final Ss3Run run;
  private final Ss3Report report;
  private final Span years;
  private final List<Fleet> directed;

  ShownF(Ss3Run run) {
    this.run = run;
    report = run.report();
    years = new Span(report.series().lastYear() + 1, report.series().lastForecastYear());
    directed = report.fishingFleets().stream().filter(fleet -> !run.isBycatch(fleet)).toList();
  }

  private double f(Fleet fleet, int year) {
    return Numbers.sum(report.fullF(fleet, year));
  }

  /**
   * The years whose mean F the forecast's last year is a multiple of, for all fleets or for each of
   * a few groups. Empty if no years explain it.
   */
  Optional<Span> relativeYears() {
    int last = report.series().lastYear();
    Span sought = new Span(Math.max(report.series().firstYear(), last - YEARS_SOUGHT), last);
    Map<Fleet, double[]> past = new HashMap<>();
    directed.forEach(
        fleet -> past.put(fleet, sought.stream().mapToDouble(year -> f(fleet, year)).toArray()));
    BiFunction<Span, Double, List<List<Fleet>>> grouped =
        (span, apart) ->
            groups(
                years.to(),
                fleet -> span.mean(past.getOrDefault(fleet, new double[0]), sought.from()),
                apart);
    Span exact = sought.nearest(span -> grouped.apply(span, SAME).size() - 1, 0.5);
    if (grouped.apply(exact, SAME).size() <= 1) {
      return Optional.of(exact);
    }
    Span nearest = sought.nearest(span -> grouped.apply(span, TOGETHER).size() - 1, 0.5);
    // With few fleets many spans fit by chance, so the benchmarks' own is tried first.
    Span best =
        run.benchmarkYears(2)
            .filter(
                span ->
                    span.from() >= sought.from()
                        && grouped.apply(span, 10 * TOGETHER).size()
                            <= grouped.apply(nearest, TOGETHER).size())
            .orElse(nearest);
    List<List<Fleet>> groups = grouped.apply(best, 10 * TOGETHER);
    return Optional.of(best)
        .filter(any -> groups.size() <= 1 || groups.stream().anyMatch(group -> group.size() > 1));
  }

  /** The directed fleets that fish in a year, in groups that have one ratio to a relative F. */
  List<List<Fleet>> groups(int year, ToDoubleFunction<Fleet> relativeF) {
    return groups(year, relativeF, TOGETHER);
  }

  /**
   * Shares move the fleets of one group a little apart, since each F is found anew for its catch.
   */
  List<List<Fleet>> groups(int year, ToDoubleFunction<Fleet> relativeF, double apart) {
    List<List<Fleet>> groups = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (Fleet fleet : directed) {
      double ratio = f(fleet, year) / relativeF.applyAsDouble(fleet);
      if (f(fleet, year) > 0 || relativeF.applyAsDouble(fleet) > 0) {

        int at =
            IntStream.range(0, ratios.size())
                .filter(i -> Math.abs(ratio / ratios.get(i) - 1) < apart || ratio == ratios.get(i))
                .findFirst()
                .orElse(ratios.size());
        if (at == ratios.size()) {
          ratios.add(ratio);
          groups.add(new ArrayList<>());
        }
        groups.get(at).add(fleet);
      }
    }
    return groups;
  }

  /** The directed fleets' F in a year over their relative F. */
  double multiple(int year, ToDoubleFunction<Fleet> relativeF) {
    return directed.stream().mapToDouble(fleet -> f(fleet, year)).sum()
        / directed.stream().mapToDouble(relativeF).sum();
  }

  /**
   * Whether a fleet that lands nothing has an F of its own, and not the directed fleets' multiple.
   */
  boolean isSetApart(Fleet fleet, ToDoubleFunction<Fleet> relativeF) {
    double own = f(fleet, years.to()) / relativeF.applyAsDouble(fleet);
    return run.isBycatch(fleet)
        && fleet.kind() == Fleet.Kind.CATCH
        && Math.abs(own / multiple(years.to(), relativeF) - 1) > SAME;
  }

  /** Each group's share in a year of a column such as {@code retain(B)}. */
  double[] shares(List<List<Fleet>> groups, String column, int year) {
    return Numbers.shares(
        groups.stream()
            .mapToDouble(
                group ->
                    group.stream()
                        .mapToDouble(fleet -> report.series().caught(column, fleet, year))
                        .sum())
            .toArray());
  }

  /** A fleet's F in a year, as fixed rows of {@code forecast.ss}. */
  Stream<ForecastFile.Fixed> fixed(Fleet fleet, int year) {
    double[] rates = report.rates(report.fullF(fleet, year));
    return IntStream.range(0, rates.length)
        .mapToObj(
            season -> new ForecastFile.Fixed(year, season, fleet.number(), rates[season], 99));
  }
}
