package org.shoalmse.om.internal.curves;

/**
 * The share of the caught fish that is retained, or of the discards that die. Where it is known
 * only by age, the share of their weight differs from that of their numbers.
 */
public record CatchFraction(CellCurve numbers, CellCurve weight) {
  public static CatchFraction of(CellCurve both) {
    return new CatchFraction(both, both);
  }
}
