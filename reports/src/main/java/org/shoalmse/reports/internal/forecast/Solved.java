package org.shoalmse.reports.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Limits;
import org.shoalmse.forecast.internal.ManagedFishery;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.Unreachable;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.om.internal.InputException;

/** All the runs under one allocation. */
public record Solved(String allocation, Forecast forecast, Optional<WhatIf.Outcome> whatIf) {
  /** A run with the management that it was fished under, and that management's benchmark. */
  public record Entry(Run run, ManagedFishery managed, Benchmark benchmark) {}

  public static List<Solved> all(ForecastPlan plan, String source) {
    List<Solved> all = new ArrayList<>();
    for (int i = 0; i < plan.managements().size(); i++) {
      Management management = plan.managements().get(i);
      String label = management.allocation().label(plan.fishery().lastYear());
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
        .map(entry -> entry.managed.management().allocation())
        .filter(allocation -> !allocation.equals(forecast.managed().management().allocation()))
        .map(allocation -> allocation.label(forecast.managed().fishery().lastYear()))
        .filter(label -> !label.equals(allocation))
        .map(label -> allocation + " then " + label)
        .findFirst()
        .orElse(allocation);
  }

  /** Each year's OFL. The years before a change have the base's. */
  public ToDoubleFunction<Run.Year> ofl(Entry entry) {
    Limits base = new Limits(forecast.managed(), forecast.benchmark(), forecast.request());
    Limits own = new Limits(entry.managed, entry.benchmark, forecast.request());
    int from = whatIf.map(WhatIf.Outcome::from).orElse(Integer.MIN_VALUE);
    return year -> (year.year() < from ? base : own).ofl(year);
  }

  public List<Entry> entries() {
    return Stream.concat(
            forecast.runs().stream()
                .map(run -> new Entry(run, forecast.managed(), forecast.benchmark())),
            whatIf.stream()
                .flatMap(
                    own ->
                        Stream.of(own.optimal(), own.applied())
                            .map(run -> new Entry(run, own.managed(), own.benchmark()))))
        .toList();
  }
}
