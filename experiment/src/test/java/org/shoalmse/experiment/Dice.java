package org.shoalmse.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The seeded choices behind a random model, and the forms in which its numbers are written. */
final class Dice {
  static final int FIRST_YEAR = 1991;
  static final int LAST_YEAR = 2020;

  /** What a random model may contain. */
  enum Family {
    /** Any key. */
    ANY,
    /** Any structure, but no noise, no implementation error and no change after history. */
    STEADY,
    /** The catch-at-age model's own structure: one fleet and stock, and logistic selectivity. */
    AS_ASSESSED
  }

  final Family family;
  final Map<String, String> files = new TreeMap<>();
  private final SplittableRandom random;

  Dice(long seed, Family family) {
    this.family = family;
    random = new SplittableRandom(seed);
  }

  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return map;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** A feature that the catch-at-age model does not have. */
  boolean complex(double probability) {
    return family != Family.AS_ASSESSED && chance(probability);
  }

  /** A feature that keeps a stock from settling. */
  boolean unsteady(double probability) {
    return family == Family.ANY && chance(probability);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  double logBetween(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  Object oneOf(Object... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Adds a key to a mapping, with some probability. */
  void perhaps(double probability, Map<String, Object> to, String key, Object value) {
    if (chance(probability)) {
      to.put(key, value);
    }
  }

  /** A CSV file's name. */
  String csv(String header, Stream<List<?>> rows) {
    String name = "table-" + files.size() + ".csv";
    files.put(
        name,
        rows.map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
    return name;
  }

  /** A positive value, or one of the ways to draw it from within 3% of itself. */
  Object uncertain(double value) {
    double low = 0.97 * value;
    double high = 1.03 * value;
    return switch (chance(0.8) ? 0 : whole(1, 6)) {
      case 0 -> value;
      case 1 -> List.of(low, high);
      case 2 -> map("distribution", oneOf("uniform", "log-uniform"), "min", low, "max", high);
      case 3 ->
          map("distribution", "normal", "mean", value, "sd", value / 50, "min", low, "max", high);
      case 4 ->
          map("distribution", "lognormal", "mean", value, "cv", 0.02, "min", low, "max", high);
      case 5 -> map("distribution", "triangular", "min", low, "mode", value, "max", high);
      default -> map("draws", csv("low,high", Stream.of(List.of(low, high))), "column", "low");
    };
  }

  /** A positive value, or one of the ways to vary it by year, by up to about a factor. */
  Object yearly(double value, double factor) {
    if (!complex(0.15)) {
      return uncertain(value);
    }
    int last = family == Family.ANY ? LAST_YEAR + 4 : LAST_YEAR - 4;
    int year = whole(FIRST_YEAR + 2, last);
    double other = value * logBetween(1 / factor, factor);
    return switch (whole(1, family == Family.ANY ? 5 : 4)) {
      case 1 -> map("base", value, "blocks", map(year, other));
      case 2 -> map("interpolate", map(FIRST_YEAR, value, year, other));
      case 3 ->
          map(
              "base",
              value,
              "table",
              csv("year,level", Stream.of(List.of(year, other))),
              "column",
              "level");
      case 4 ->
          map(
              "base",
              value,
              "trend",
              map("rate", Math.log(other / value) / 40, "from", FIRST_YEAR, "to", year));
      default ->
          map(
              "base",
              value,
              "noise",
              map("cv", Math.log(factor) / 5, "autocorrelation", between(0, 0.8)));
    };
  }
}
