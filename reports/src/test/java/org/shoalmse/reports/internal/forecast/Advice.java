package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** A forecast written in a test, solved in memory. */
record Advice(ForecastPlan plan, List<Solved> solved) {
  /** Two fleets on a stock whose ages from 1 are all mature, selected and of one weight. */
  static final String FLAT =
      """
      format: 1
      first_year: 2001
      last_year: 2020
      stocks:
        - name: A
          max_age: 10
          natural_mortality: 0.2
          growth: {linf: 60, k: 0.3, t0: -0.5}
          weight: {a: 1, b: 0}
          maturity: {by_age: [0, 1]}
          recruitment: {r0: 1000, steepness: 0.7, sigma: 0.5}
      fleets:
        - {name: Trawl, selectivity: {by_age: [0, 1]}, history: {f: 0.3}}
        - {name: Line, selectivity: {by_age: [0, 1]}, history: {f: 0.2}}
      f_std: {kind: sum-of-full-f}
      """;

  static Advice of(String model, String forecast) {
    Sources sources = new Sources();
    sources.provide(Path.of("model.yaml"), model);
    return of(ForecastSource.of(sources.yaml(Path.of("model.yaml"))), forecast);
  }

  static Advice of(Path model, String forecast) {
    return of(ForecastSource.open(model, new Sources()), forecast);
  }

  private static Advice of(ForecastSource source, String forecast) {
    ForecastPlan plan = ForecastPlan.read(source.with("test", "{" + forecast + "}"));
    return new Advice(plan, Solved.all(plan, "test"));
  }

  Fishery fishery() {
    return plan.fishery();
  }

  Forecast forecast() {
    return solved.get(0).forecast();
  }

  Solved.Entry entry(String run) {
    return solved.get(0).entries().stream()
        .filter(one -> one.run().name().equals(run))
        .findFirst()
        .orElseThrow();
  }

  YearOutcome in(String run, int year) {
    return entry(run).run().in(year).outcome();
  }

  List<YearOutcome> years(String run) {
    return entry(run).run().years().stream().map(Run.Year::outcome).toList();
  }

  double caught(YearOutcome year, Counted counted, int... fleets) {
    return counted.of(year, fishery().partsOf(Arrays.stream(fleets).boxed().toList()));
  }

  double f(YearOutcome year, int fleet) {
    return Arrays.stream(fishery().partsOf(fleet))
        .mapToDouble(part -> year.fishing().fullF()[part])
        .sum();
  }

  static void assertNear(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }
}
