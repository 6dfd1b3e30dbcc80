package org.shoalmse.importers.internal.ss3;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;

/**
 * The buffer and control rule that a report's forecast shows.
 *
 * @param ofF by year, the run's F over that of its OFL
 * @param ofCatch by year, its catch over its OFL; empty unless F cannot show the buffer
 */
record ShownRule(
    Ss3Run run, NavigableMap<Integer, Double> ofF, NavigableMap<Integer, Double> ofCatch) {
  /** Any two points lie on a line, so a ramp needs more. */
  private static final int LEAST_POINTS = 3;

  private static final double ON_LINE = 1e-3;

  ForecastFile.Rule rule() {
    if (ofF.isEmpty()) {
      return ForecastFile.Rule.NONE;
    }
    return ramp(2).or(() -> ramp(1)).or(this::onCatch).orElseGet(() -> byYear(2, ofF));
  }

  private static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  /**
   * Catches that were set on other recruits than the stock then had need an F that follows no rule.
   * Only their share of the OFL shows what was decided.
   */
  private Optional<ForecastFile.Rule> onCatch() {
    return Optional.of(ofCatch)
        .filter(shares -> !shares.isEmpty())
        .map(shares -> byYear(4, shares));
  }

  private static ForecastFile.Rule byYear(int method, NavigableMap<Integer, Double> shares) {
    NavigableMap<Integer, Double> buffers = new TreeMap<>(shares);
    buffers.replaceAll(
        (year, value) ->
            Math.min(1, Math.abs(rounded(value) / value - 1) < ON_LINE ? rounded(value) : value));
    return new ForecastFile.Rule(method, 0, 0, 0, buffers, 2);
  }

  /** Under method 2 F is a straight line in depletion, and under method 1 F times depletion is. */
  private Optional<ForecastFile.Rule> ramp(int method) {
    double anchor =
        run.report().isOld()
            ? run.recruitment().virginBiomass()
            : run.report().derived("SSB_unfished");
    IntToDoubleFunction depletion = year -> run.recruitment().spawningBiomass(year) / anchor;
    double top = ofF.values().stream().mapToDouble(Double::doubleValue).max().orElseThrow();
    SimpleRegression line = new SimpleRegression();
    ofF.forEach(
        (year, value) -> {
          double at = depletion.applyAsDouble(year);
          if (value < (1 - ON_LINE) * top) {
            line.addData(at, method == 1 ? value * at : value);
          }
        });
    double lower = -line.getIntercept() / line.getSlope();
    double upper =
        method == 1 ? line.getIntercept() / (top - line.getSlope()) : lower + top / line.getSlope();
    if (line.getN() < LEAST_POINTS || !(lower > -ON_LINE && upper > lower && upper <= 1)) {
      return Optional.empty();
    }
    boolean fits =
        ofF.entrySet().stream()
            .allMatch(
                year -> {
                  double at = Math.min(upper, depletion.applyAsDouble(year.getKey()));
                  double factor =
                      Math.max(0, at - lower) / (upper - lower) * (method == 1 ? upper / at : 1);
                  return Math.abs(top * factor - year.getValue()) < ON_LINE * top;
                });
    return Optional.of(
            new ForecastFile.Rule(
                method,
                rounded(upper),
                Math.max(0, rounded(lower)),
                0,
                new TreeMap<>(Map.of(ofF.firstKey(), Math.min(1, rounded(top)))),
                run.report().isOld() ? 1 : 2))
        .filter(any -> fits);
  }
}
