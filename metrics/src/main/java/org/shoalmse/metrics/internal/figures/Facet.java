package org.shoalmse.metrics.internal.figures;

import org.shoalmse.metrics.internal.stats.Cell;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.plot.internal.tables.Decimals;

/** What a figure's rows or columns of panels go by. */
public enum Facet {
  NONE,
  STOCK,
  SCENARIO,
  PROCEDURE,
  /** How a procedure groups the stocks. */
  UNIT,
  BUFFER,
  INTERVAL;

  String name(Cell cell, Design.Procedure procedure) {
    return switch (this) {
      case NONE -> "";
      case STOCK -> cell.stock();
      case SCENARIO -> cell.scenario();
      case PROCEDURE -> procedure.name();
      case UNIT -> procedure.unit();
      case BUFFER ->
          Double.isNaN(procedure.buffer())
              ? "No buffer"
              : "Buffer " + Decimals.brief(procedure.buffer(), 3);
      case INTERVAL ->
          procedure.interval() == 1 ? "Every year" : "Every " + procedure.interval() + " years";
    };
  }
}
