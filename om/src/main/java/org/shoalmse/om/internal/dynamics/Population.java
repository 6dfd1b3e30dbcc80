package org.shoalmse.om.internal.dynamics;

import java.util.function.IntToDoubleFunction;
import org.shoalmse.numerics.internal.Numbers;

/**
 * A stock as a year starts, before any of that year's recruits settle.
 *
 * @param numbers by area and cell
 * @param lastRecruits last year's recruits, for the groups that settle a year after spawning
 */
public record Population(double[][] numbers, double lastRecruits) {

  /** This population with each cohort multiplied by a factor that depends on its age. */
  public Population scaled(int ages, IntToDoubleFunction factorAtAge) {
    double[][] scaled = new double[numbers.length][];
    for (int area = 0; area < numbers.length; area++) {
      double[] here = numbers[area];
      scaled[area] =
          Numbers.tabulate(
              here.length, cell -> here[cell] * factorAtAge.applyAsDouble(cell % ages));
    }
    return new Population(scaled, lastRecruits * factorAtAge.applyAsDouble(1));
  }
}
