package org.shoalmse.om.internal.curves;

/**
 * The share of the caught fish that is retained, or of the discards that die. Where it is known
 * only by age, the share of their weight differs from that of their numbers.
 */
public record Fate(CellCurve numbers, CellCurve weight) {
  public static Fate of(CellCurve both) {
    return new Fate(both, both);
  }
}
