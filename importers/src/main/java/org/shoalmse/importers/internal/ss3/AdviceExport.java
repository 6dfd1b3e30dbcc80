package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Release;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.numerics.internal.Numbers;

/** Writes the recruitment, buffer and control rule of {@code forecast.ss}. */
record AdviceExport(Ss3Run run, ObjectNode forecast) {
  void recruitment(ForecastFile.Recruits recruits) {
    SpawnRecruit curve = run.recruitment();
    ObjectNode keys = keys(recruits, curve::recruits);
    // Only where fish spawn as a season starts does Stock Synthesis hold the deviations back.
    boolean spawnsLate =
        run.report().definitions().labelled("Spawn_timing_in_season", "spawntiming").stream()
            .anyMatch(line -> line.numberOrNaN(line.words().size() - 1, "spawning") > 1e-4);
    if (recruits.deviateLast() && !spawnsLate) {
      ObjectNode assumed =
          keys(
              listsCurve(recruits)
                  ? new ForecastFile.Recruits(0, 1, recruits.years(), true)
                  : recruits,
              curve::withRegime);
      if (!assumed.equals(keys)) {
        keys.set("assumed", assumed);
      }
    }
    if (!keys.isEmpty()) {
      forecast.set("recruitment", keys);
    }
  }

  /** Whether the report's recruits before deviations are the curve's, though a mean replaces it. */
  private boolean listsCurve(ForecastFile.Recruits recruits) {
    return recruits.option() == 3 && Release.of(run.report()).setsCatchOnCurve();
  }

  /** The keys that give a column of the report's recruits. */
  private ObjectNode keys(ForecastFile.Recruits recruits, IntToDoubleFunction column) {
    SpawnRecruit curve = run.recruitment();
    TimeSeries series = run.report().series();
    double stated = recruits.multiplier();
    double lasting = stated;
    double level =
        recruits.option() == 2
            ? curve.lastR0()
            : recruits.years().stream().mapToDouble(curve::recruits).average().orElseThrow();
    NavigableMap<Integer, Double> multipliers = new TreeMap<>();
    int year = series.lastYear() + 1;
    DoubleUnaryOperator snapped = value -> Math.abs(value / stated - 1) < 1e-4 ? stated : value;
    for (; year <= series.lastForecastYear() && curve.has(year); year++) {
      // The report's own column holds both a regime and the file's multiplier on the curve.
      lasting =
          recruits.option() <= 1 && curve.hasRegime()
              ? snapped.applyAsDouble(curve.withRegime(year) / curve.expected(year))
              : stated;
      multipliers.put(
          year,
          snapped.applyAsDouble(
              lasting
                  * column.applyAsDouble(year)
                  / (listsCurve(recruits) ? level : curve.withRegime(year))));
    }
    multipliers.put(year, lasting);
    ObjectNode keys = ModelFiles.mapping();
    if (recruits.option() == 2) {
      keys.put("constant", Numbers.rounded(level));
    } else if (recruits.option() > 2) {
      keys.set("mean_of", ModelFiles.list(recruits.years()));
    }
    ModelFiles.factor(keys, "multiplier", multipliers);
    return keys;
  }

  void rule(ForecastFile.Rule rule) {
    if (rule.method() > 0 && ModelFiles.yearly(rule.buffers()).asDouble() != 1) {
      if (rule.buffers().values().stream().anyMatch(buffer -> buffer > 1)) {
        run.warnings()
            .add(
                "A buffer of forecast.ss is above 1, which would put the ABC above the OFL. It is"
                    + " lowered to 1.");
      }
      NavigableMap<Integer, Double> buffers = new TreeMap<>(rule.buffers());
      buffers.replaceAll((year, buffer) -> Math.min(1, buffer));
      ObjectNode abc = forecast.putObject("abc").set("fraction", ModelFiles.yearly(buffers));
      abc.put("of", rule.method() > 2 ? "catch" : "f");
    }
    double virgin = run.recruitment().virginBiomass();
    // The forecast's SB0 has already followed any shift in R0.
    double sb0 = virgin * run.recruitment().lastR0() / run.recruitment().virginRecruits();
    double anchor =
        rule.anchor() == 1
            ? virgin
            : run.report().derived(rule.anchor() == 3 ? "SSB_MSY" : "SSB_unfished");
    double scale = Double.isNaN(anchor) ? 1 : anchor / sb0;
    // An inflection of −1 is at SB_MSY, wherever the cutoff is anchored.
    double upper =
        Math.min(
            1, rule.upper() < 0 ? run.report().derived("SSB_MSY") / sb0 : rule.upper() * scale);
    if (rule.method() > 0 && upper > rule.lower() * scale) {
      forecast
          .putObject("rule")
          .put("lower", Numbers.rounded(rule.lower() * scale))
          .put("upper", Numbers.rounded(upper))
          .put("scales", rule.method() % 2 == 1 ? "catch-through-f" : "f");
    }
    if (rule.protection() > 0) {
      if (!forecast.has("rule")) {
        forecast.putObject("rule").put("lower", 0).put("upper", 0).put("scales", "f");
      }
      forecast
          .withObjectProperty("rule")
          .put("protection", Numbers.rounded(Math.min(1, rule.protection() * scale)));
    }
  }
}
