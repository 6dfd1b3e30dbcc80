package org.shoalmse.om.internal.dynamics;

import java.util.List;

/**
 * One fleet's unknown effort, which its quotas limit.
 *
 * @param fullF by stock: the F that one unit of effort gives
 * @param max the effort that the fleet may not pass
 */
public record Effort(int fleet, double[] fullF, double max, List<Quota> quotas) {

  /** A fleet that takes an amount from the only stock. */
  public static Effort taking(int fleet, Basis basis, Units units, double amount) {
    return new Effort(
        fleet,
        new double[] {1},
        Double.POSITIVE_INFINITY,
        List.of(new Quota(new int[] {0}, basis, units, amount)));
  }
}
