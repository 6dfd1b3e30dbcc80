package org.shoalmse.reports.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Limits;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.Regime;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.Unreachable;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.om.internal.InputException;

/** All the runs under one allocation. */
public record Solved(String allocation, Forecast forecast, Optional<WhatIf.Outcome> whatIf) {
  /** A run with the regime that it was fished under, and that regime's benchmark. */
  public record Entry(Run run, Regime regime, Benchmark benchmark) {}

  public static List<Solved> all(ForecastPlan plan, String source) {
    List<Solved> all = new ArrayList<>();
    for (int i = 0; i < plan.managements().size(); i++) {
      Management management = plan.managements().get(i);
      String label = management.sharing().label(plan.fishery().lastYear());
      String where = source + (plan.managements().size() > 1 ? ", allocation " + label : "");
      try {
        Forecast forecast = Forecast.solve(plan.fishery(), management, plan.request());
        all.add(
            new Solved(
                label,
                forecast,
                plan.whatIfs().isEmpty() || !forecast.benchmark().exists()
                    ? Optional.empty()
                    : Optional.of(plan.whatIfs().get(i).solve(forecast))));
      } catch (Unreachable e) {
        throw new InputException(where + ": " + e.getMessage());
      }
    }
    return all;
  }

  /** Names a run's shares: the base's, and after them any that a change brings. */
  public String allocation(String run) {
    return entries().stream()
        .filter(entry -> entry.run.name().equals(run))
        .map(entry -> entry.regime.management().sharing())
        .filter(sharing -> !sharing.equals(forecast.regime().management().sharing()))
        .map(sharing -> sharing.label(forecast.regime().fishery().lastYear()))
        .filter(label -> !label.equals(allocation))
        .map(label -> allocation + " then " + label)
        .findFirst()
        .orElse(allocation);
  }

  /** Each year's OFL. The years before a change have the base's. */
  public ToDoubleFunction<Run.Year> ofl(Entry entry) {
    Limits base = new Limits(forecast.regime(), forecast.benchmark(), forecast.request());
    Limits own = new Limits(entry.regime, entry.benchmark, forecast.request());
    int from = whatIf.map(WhatIf.Outcome::from).orElse(Integer.MIN_VALUE);
    return year -> (year.year() < from ? base : own).ofl(year);
  }

  public List<Entry> entries() {
    return Stream.concat(
            forecast.runs().stream()
                .map(run -> new Entry(run, forecast.regime(), forecast.benchmark())),
            whatIf.stream()
                .flatMap(
                    own ->
                        Stream.of(own.optimal(), own.applied())
                            .map(run -> new Entry(run, own.regime(), own.benchmark()))))
        .toList();
  }
}
