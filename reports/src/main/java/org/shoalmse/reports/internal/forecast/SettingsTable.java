package org.shoalmse.reports.internal.forecast;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.PStarSchedule;
import org.shoalmse.forecast.internal.SectorAllocation;
import org.shoalmse.importers.internal.ss3.Ss3Import;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.plot.internal.tables.JsonText;
import org.shoalmse.plot.internal.tables.Tidy;

/** What a forecast used, and where each setting came from. */
final class SettingsTable {
  private final ForecastPlan plan;
  private final Fishery fishery;
  private final Tidy table = Tidy.of("setting", "value", "from");

  SettingsTable(ForecastPlan plan) {
    this.plan = plan;
    fishery = plan.fishery();
  }

  Tidy table() {
    Management management = plan.managements().get(0);
    add("years", new Years(fishery.firstYear(), plan.request().lastYear()).toString());
    add("method", method(management));
    add("target", management.target().describe());
    add("depletion_of", "SB0 is " + Numbers.show(fishery.sb0()));
    FStatistic statistic = fishery.model().reference().statistic();
    table.add(
        "f_std",
        Forms.word(statistic.kind())
            + (statistic.kind() == FStatistic.Kind.SUM_OF_FULL_F
                ? ""
                : ", ages "
                    + statistic.firstAge()
                    + " to "
                    + Math.min(statistic.lastAge(), fishery.stock().spec().maxAge())),
        "the model");
    add("recent_years", plan.recentYears().toString());
    add("relative_f", byFleet(management.relativeF()));
    if (Numbers.sum(management.heldF()) > 0) {
      add("bycatch_f", byFleet(management.heldF()));
    }
    for (Management one : plan.managements()) {
      table.add(
          "allocation",
          describe(one),
          plan.settings().find("allocations").map(SettingsTable::place).orElse("the model"));
    }
    if (!management.fixed().isEmpty()) {
      IntSummaryStatistics years =
          management.fixed().stream().mapToInt(Management.Fixed::year).summaryStatistics();
      add(
          "fixed",
          years.getCount() + " catches or F in " + new Years(years.getMin(), years.getMax()));
    }
    add(
        "recruitment",
        plan.settings()
            .find("recruitment")
            .map(node -> JsonText.line(node.toJson()).replace("\"", ""))
            .orElse("the stock's curve"));
    Stream.of(
            "season_shares",
            "caps",
            "abc",
            "rule",
            "rebuild",
            "constant_catch",
            "recent_f",
            "advice",
            "what_if")
        .forEach(
            key ->
                plan.settings()
                    .find(key)
                    .ifPresent(node -> add(key, JsonText.line(node.toJson()).replace("\"", ""))));
    addMaxSigma();
    if (management.ss3().isPresent()) {
      plan.settings()
          .find("stock_synthesis")
          .ifPresent(
              all ->
                  all.entries()
                      .forEach(
                          (key, node) ->
                              table.add(
                                  key,
                                  JsonText.line(node.toJson()).replace("\"", "").replace(",", ", "),
                                  place(node))));
    }
    return table;
  }

  /** The cap has a default here and none in an experiment, so it is shown even if not written. */
  private void addMaxSigma() {
    if (plan.request().harvestControl().buffer().orElse(null) instanceof PStarSchedule schedule
        && schedule.buffer().growth() > 0) {
      double cap = schedule.buffer().maxSigma();
      table.add(
          "max_sigma",
          Double.isFinite(cap) ? Numbers.show(cap) : "none",
          plan.settings()
              .find("abc")
              .flatMap(abc -> abc.find("max_sigma"))
              .map(SettingsTable::place)
              .orElse("default"));
    }
  }

  static String method(Management management) {
    return management.ss3().isPresent() ? "stock-synthesis" : "four-targets";
  }

  private String describe(Management management) {
    SectorAllocation allocation = management.allocation();
    if (allocation.holders().isEmpty()) {
      return "none; the fleets keep their relative F";
    }
    return allocation.holders().stream()
            .map(holder -> plan.display().name(holder.name()))
            .collect(Collectors.joining(" : "))
        + " = "
        + allocation.label(allocation.from())
        + " of "
        + (allocation.inF() ? "F" : OflTarget.words(management.quota()))
        + " from "
        + allocation.from()
        + (allocation.label(allocation.from()).equals(allocation.label(fishery.lastYear()))
            ? ""
            : ", changing to " + allocation.label(fishery.lastYear()));
  }

  private String byFleet(double[] byPart) {
    return IntStream.range(0, fishery.fleets().size())
        .filter(fleet -> Arrays.stream(fishery.partsOf(fleet)).anyMatch(part -> byPart[part] > 0))
        .mapToObj(
            fleet ->
                fishery.fleets().get(fleet).name()
                    + " "
                    + Numbers.show(
                        Arrays.stream(fishery.partsOf(fleet))
                            .mapToDouble(part -> byPart[part])
                            .sum()))
        .collect(Collectors.joining(", "));
  }

  private void add(String key, String value) {
    table.add(
        key,
        value.replace(",", ", ").replace(",  ", ", "),
        plan.settings().find(key).map(SettingsTable::place).orElse("default"));
  }

  private static String place(Node node) {
    return Ss3Import.isInMemory(node.source().file())
        ? "the Stock Synthesis run"
        : node.origin().place();
  }
}
