package org.shoalmse.om.internal.dynamics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.roots.Search;

/**
 * The most that may be caught in a year.
 *
 * @param restrained the fleets whose F is lowered to keep it
 * @param caught the catch that counts against it
 */
public record CatchCap(int[] restrained, ToDoubleFunction<YearOutcome> caught, double max) {
  /**
   * The year with fishing lowered until every cap is kept. What a cap withholds goes to no other
   * fleet, and a fleet under several follows the strictest.
   */
  public static YearOutcome keep(
      List<CatchCap> caps, YearOutcome free, Function<Fishing, YearOutcome> year) {
    double[] factors = Numbers.filled(caps.size(), 1);
    Function<double[], YearOutcome> lowered = by -> year.apply(lowered(caps, free.fishing(), by));
    YearOutcome outcome = free;
    // One cap's restraint leaves more fish for the fleets under another, so they take turns.
    for (int round = 0; round < 200; round++) {
      double moved = 0;
      for (int i = 0; i < factors.length; i++) {
        CatchCap cap = caps.get(i);
        double before = factors[i];
        if (before < 1 || cap.caught.applyAsDouble(outcome) > cap.max) {
          factors[i] = cap.factor(factors, i, lowered);
          outcome = lowered.apply(factors);
          moved = Math.max(moved, Math.abs(factors[i] - before));
        }
      }
      if (moved < 1e-13) {
        break;
      }
    }
    return outcome;
  }

  private double factor(double[] factors, int own, Function<double[], YearOutcome> lowered) {
    double[] trial = factors.clone();
    DoubleUnaryOperator excess =
        factor -> {
          trial[own] = factor;
          return caught.applyAsDouble(lowered.apply(trial)) - max;
        };
    return excess.applyAsDouble(1) <= 0
        ? 1
        : excess.applyAsDouble(0) >= 0 ? 0 : Search.root(excess, 0, 1, 1e-14);
  }

  private static Fishing lowered(List<CatchCap> caps, Fishing free, double[] factors) {
    double[] fullF = free.fullF().clone();
    for (int i = 0; i < factors.length; i++) {
      for (int fleet : caps.get(i).restrained) {
        fullF[fleet] = Math.min(fullF[fleet], factors[i] * free.fullF()[fleet]);
      }
    }
    return Fishing.at(fullF);
  }
}
