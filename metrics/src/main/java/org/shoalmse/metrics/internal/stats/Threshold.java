package org.shoalmse.metrics.internal.stats;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** The level that a statistic compares with. */
public sealed interface Threshold {
  double of(String stock);

  /** What stands for it in a label. */
  String label();

  /** A sentence that gives the levels, if the label does not. */
  String levels();

  record Common(double level) implements Threshold {
    @Override
    public double of(String stock) {
      return level;
    }

    @Override
    public String label() {
      return shown(level);
    }

    @Override
    public String levels() {
      return "";
    }
  }

  /** A level for each stock and for the complex. */
  record ByStock(Map<String, Double> byStock) implements Threshold {
    @Override
    public double of(String stock) {
      return requireNonNull(byStock.get(stock));
    }

    @Override
    public String label() {
      return "the stock's threshold";
    }

    @Override
    public String levels() {
      return byStock.entrySet().stream()
          .map(entry -> entry.getKey() + " " + shown(entry.getValue()))
          .collect(Collectors.joining(", ", " Thresholds: ", "."));
    }
  }

  private static String shown(double level) {
    return BigDecimal.valueOf(level).stripTrailingZeros().toPlainString();
  }
}
