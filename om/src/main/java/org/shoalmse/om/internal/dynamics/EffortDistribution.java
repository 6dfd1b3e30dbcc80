package org.shoalmse.om.internal.dynamics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Where a fleet fishes in one year. Its effort goes to the open areas in proportion to {@code size
 * · density^targeting}, and F in an area is that effort over the area's size.
 *
 * @param home the areas that the fleet works; with even effort, each gets the fleet's full F
 * @param open the home areas that are not closed
 * @param advised the open areas that advice leaves open too
 * @param compliance the share of effort that keeps to the advised areas
 */
public record EffortDistribution(
    boolean[] home, boolean[] open, boolean[] advised, double compliance, double targeting) {

  public static EffortDistribution of(boolean[] home, boolean[] open, double targeting) {
    return new EffortDistribution(home, open, open, 1, targeting);
  }

  public static EffortDistribution everywhere(int areas) {
    boolean[] all = new boolean[areas];
    Arrays.fill(all, true);
    return of(all, all, 0);
  }

  /** This distribution under advice to close some areas. */
  public EffortDistribution closing(IntPredicate closed, double compliance) {
    boolean[] stillOpen = open.clone();
    for (int area = 0; area < open.length; area++) {
      stillOpen[area] &= !closed.test(area);
    }
    return new EffortDistribution(home, open, stillOpen, compliance, targeting);
  }

  /** Whether no effort has anywhere to go. */
  boolean areShut() {
    boolean[] reachable = compliance < 1 ? open : advised;
    return IntStream.range(0, reachable.length).noneMatch(area -> reachable[area]);
  }

  boolean followsFish() {
    return targeting != 0 && home.length > 1;
  }

  /** F in each area, for a full F of 1. */
  double[] spread(double[] sizes, double[][] numbers, double[] vulnerableWeight) {
    double[] attraction =
        followsFish()
            ? attraction(sizes, numbers, vulnerableWeight)
            : Numbers.filled(sizes.length, 1);
    double[] spread = new double[sizes.length];
    addEffort(spread, compliance, advised, attraction, sizes);
    addEffort(spread, 1 - compliance, open, attraction, sizes);
    return spread;
  }

  private double[] attraction(double[] sizes, double[][] numbers, double[] vulnerableWeight) {
    double[] density =
        Numbers.tabulate(
            sizes.length, area -> Numbers.dot(numbers[area], vulnerableWeight) / sizes[area]);
    double maxDensity = Numbers.max(density);
    return Numbers.tabulate(
        sizes.length, area -> maxDensity > 0 ? Math.pow(density[area] / maxDensity, targeting) : 1);
  }

  private void addEffort(
      double[] spread, double share, boolean[] allowed, double[] attraction, double[] sizes) {
    double homeSize = 0;
    double totalAttraction = 0;
    for (int area = 0; area < sizes.length; area++) {
      homeSize += home[area] ? sizes[area] : 0;
      totalAttraction += allowed[area] ? sizes[area] * attraction[area] : 0;
    }
    for (int area = 0; area < sizes.length; area++) {
      if (allowed[area] && totalAttraction > 0) {
        spread[area] += share * homeSize * attraction[area] / totalAttraction;
      }
    }
  }
}
