package org.shoalmse.om.internal.dynamics;

import org.shoalmse.numerics.internal.Numbers;

/** What one unit of full F does to each cell in one season. */
public record Gear(Fractions numbers, Fractions weight) {

  /**
   * Fractions by cell; in weight, each is multiplied by the mean weight of those fish.
   *
   * @param dead {@code selected · (retention + (1 − retention) · discard mortality)}
   * @param deadIfReleased the dead fraction when a fleet past its quota lands nothing
   */
  public record Fractions(
      double[] selected, double[] retained, double[] dead, double[] deadIfReleased) {
    double[] counted(Basis basis) {
      return basis == Basis.LANDINGS ? retained : dead;
    }
  }

  /** A gear that keeps all it selects. */
  public static Gear keepingAll(double[] selectivity, double[] weight) {
    double[] inWeight = Numbers.tabulate(weight.length, cell -> selectivity[cell] * weight[cell]);
    return new Gear(
        new Fractions(selectivity, selectivity, selectivity, selectivity),
        new Fractions(inWeight, inWeight, inWeight, inWeight));
  }

  public Fractions in(Units units) {
    return units == Units.WEIGHT ? weight : numbers;
  }
}
