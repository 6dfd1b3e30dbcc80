package org.shoalmse.om.internal.dynamics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;

/**
 * How a year's fishing is divided, whatever its level. Every array is by fleet.
 *
 * @param relativeF of the fleets whose F is solved for; zero for the others
 * @param givenF of the fleets whose F is fixed
 * @param sectors a fleet with a relative F that is in none follows the sectors' mean F
 * @param sharesOf what the sectors' shares are of; null for full F
 */
public record FishingPattern(
    double[] relativeF,
    double[] givenF,
    List<FixedCatch> fixedCatches,
    List<Sector> sectors,
    @Nullable Counted sharesOf) {
  /** Fleets that have one share between them. What any of them has fixed counts towards it. */
  public record Sector(String name, int[] fleets, double share) {}

  /** A catch that some fleets take together, with F in these proportions. */
  public record FixedCatch(double[] relativeF, Counted counted, double amount) {
    public static FixedCatch ofOne(int fleet, int fleets, Counted counted, double amount) {
      return new FixedCatch(Numbers.tabulate(fleets, i -> i == fleet ? 1 : 0), counted, amount);
    }
  }

  /** Whether any fishing is left to solve for. */
  public boolean isOpen() {
    double[] free = relativeF.clone();
    for (Sector sector : sectors) {
      for (int fleet : sector.fleets) {
        free[fleet] *= sector.share;
      }
    }
    return Numbers.sum(free) > 0;
  }
}
