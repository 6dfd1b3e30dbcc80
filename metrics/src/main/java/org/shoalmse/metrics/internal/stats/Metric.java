package org.shoalmse.metrics.internal.stats;

import java.math.BigDecimal;
import java.util.Optional;

/** A named measure, with the level that it must meet if it has one. */
public record Metric(
    String name,
    String label,
    Measure measure,
    boolean higherIsBetter,
    Optional<Requirement> requirement) {

  /**
   * A limit on a metric: a minimum where higher is better, and otherwise a maximum.
   *
   * @param eachStock true if every stock must meet it; false if the complex must
   */
  public record Requirement(double level, boolean eachStock) {}

  /** The value with the sign that makes more better. */
  public double merit(double value) {
    return higherIsBetter ? value : -value;
  }

  /** The row that its requirement is judged on. */
  public String judgedStock() {
    return requirement.map(Requirement::eachStock).orElse(true)
        ? Design.WORST_STOCK
        : Design.ALL_STOCKS;
  }

  public String requirementInWords() {
    return requirement
        .map(
            limit ->
                (higherIsBetter ? "at least " : "at most ")
                    + BigDecimal.valueOf(limit.level).stripTrailingZeros().toPlainString()
                    + (limit.eachStock ? " for every stock" : " for the complex"))
        .orElse("");
  }
}
