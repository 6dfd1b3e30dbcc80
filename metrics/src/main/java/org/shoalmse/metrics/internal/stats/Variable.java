package org.shoalmse.metrics.internal.stats;

import java.util.Optional;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.numerics.internal.Years;

/**
 * A quantity as a metric or a figure takes it.
 *
 * @param baseline the years over which a ratio's reference point is averaged, in place of each
 *     year's own; any other quantity is divided by its own mean in those years
 */
public record Variable(Quantity quantity, Optional<Years> baseline) {

  public static Variable of(Quantity quantity) {
    return new Variable(quantity, Optional.empty());
  }

  public boolean isRatio() {
    return quantity.isRatio() || baseline.isPresent();
  }

  public String label() {
    return quantity.label()
        + baseline
            .map(
                years -> (quantity.referencePoint().isPresent() ? " of " : " relative to ") + years)
            .orElse("");
  }
}
