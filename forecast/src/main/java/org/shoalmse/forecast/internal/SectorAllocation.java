package org.shoalmse.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The allocation of catch or F among fleets or sectors.
 *
 * @param holders none if the fleets only keep their relative F
 * @param inF true if the shares are of full F, not of the quota's catch
 */
public record SectorAllocation(int from, List<Holder> holders, boolean inF) {
  /**
   * A fleet or a sector.
   *
   * @param share by year; the holders' are scaled to sum to 1
   * @param seasonShares how its share is split among the seasons; empty if it is annual
   */
  public record Holder(
      String name, List<Integer> fleets, IntToDoubleFunction share, double[] seasonShares) {}

  /** By holder, summing to 1; none before the allocation starts. */
  public double[] shares(int year) {
    return year < from
        ? new double[0]
        : Numbers.shares(
            holders.stream().mapToDouble(holder -> holder.share.applyAsDouble(year)).toArray());
  }

  /** Its percentages in a year, such as 45:55. */
  public String label(int year) {
    return holders.isEmpty()
        ? "none"
        : Arrays.stream(shares(Math.max(year, from)))
            .mapToObj(share -> Numbers.show(Math.rint(1e4 * share) / 100))
            .collect(Collectors.joining(":"));
  }
}
