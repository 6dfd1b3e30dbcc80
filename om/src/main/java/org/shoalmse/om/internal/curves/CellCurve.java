package org.shoalmse.om.internal.curves;

import java.util.List;

/** A value for a fish of some cell and length, in some season. */
public interface CellCurve {
  double at(int season, int cell, double length);

  /** Curves by group, for a stock with this many ages. */
  static CellCurve of(List<AgeLengthCurve> byGroup, int ages) {
    return (season, cell, length) -> byGroup.get(cell / ages).at(cell % ages, length);
  }

  /** Values by season and cell that are the same at every length. */
  static CellCurve of(double[][] values) {
    return (season, cell, length) -> values[season][cell];
  }

  static CellCurve flat(double value) {
    return (season, cell, length) -> value;
  }
}
