package org.shoalmse.om.internal.dynamics;

import org.shoalmse.numerics.internal.Numbers;

/**
 * How hard each fleet fishes a stock in a year.
 *
 * @param fullF F on a fully selected fish; under Pope's equation, the sum of the seasons' harvest
 *     rates
 * @param withinQuota the share of each fleet's fishing whose catch it may land
 */
public record Fishing(double[] fullF, double[] withinQuota) {

  public static Fishing at(double... fullF) {
    return new Fishing(fullF, Numbers.filled(fullF.length, 1));
  }

  public static Fishing none(int fleets) {
    return at(new double[fleets]);
  }
}
