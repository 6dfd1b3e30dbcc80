package org.shoalmse.metrics.internal.stats;

import org.shoalmse.metrics.internal.tables.Block;

/** One procedure on one stock in one scenario. */
public record Cell(String scenario, String procedure, String stock) {

  /** The cell of a block whose first keys are these three. */
  static Cell of(Block block) {
    return new Cell(block.keys().get(0), block.keys().get(1), block.keys().get(2));
  }

  public Cell inScenario(String other) {
    return new Cell(other, procedure, stock);
  }

  public Cell onStock(String other) {
    return new Cell(scenario, procedure, other);
  }

  public Cell under(String other) {
    return new Cell(scenario, other, stock);
  }
}
