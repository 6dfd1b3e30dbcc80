package org.shoalmse.mp;

import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.Arguments;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * Limits on a TAC. The floor and the cap come last, so they overrule the limits on change. It is
 * immutable.
 */
public final class Constraints {
  private static final Constraints NONE =
      new Constraints(Double.POSITIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY);

  private final double maxIncrease;
  private final double maxDecrease;
  private final double floor;
  private final double cap;

  private Constraints(double maxIncrease, double maxDecrease, double floor, double cap) {
    if (cap < floor) {
      throw new IllegalArgumentException("the cap, " + cap + ", is below the floor, " + floor);
    }
    this.maxIncrease = maxIncrease;
    this.maxDecrease = maxDecrease;
    this.floor = floor;
    this.cap = cap;
  }

  /** Constraints that change nothing, to which others are added. */
  public static Constraints none() {
    return NONE;
  }

  /**
   * The greatest rise, as a fraction of last year's TAC. It does not hold a closed fishery closed.
   */
  public Constraints withMaxIncrease(double fraction) {
    return new Constraints(
        Arguments.notNegative("the greatest increase", fraction), maxDecrease, floor, cap);
  }

  /** The greatest fall, as a fraction of last year's TAC, from 0 to 1. */
  public Constraints withMaxDecrease(double fraction) {
    return new Constraints(
        maxIncrease, Arguments.within("the greatest decrease", fraction, 0, 1), floor, cap);
  }

  /** The least TAC, in weight. */
  public Constraints withFloor(double tac) {
    return new Constraints(maxIncrease, maxDecrease, Arguments.notNegative("the floor", tac), cap);
  }

  /** The greatest TAC, in weight. */
  public Constraints withCap(double tac) {
    return new Constraints(maxIncrease, maxDecrease, floor, Arguments.notNegative("the cap", tac));
  }

  /** The advice with its TAC brought within the limits. Advice without a TAC is refused. */
  public Advice apply(Advice advice, FisheryData data) {
    if (Double.isInfinite(maxIncrease)
        && maxDecrease == 1
        && floor == 0
        && Double.isInfinite(cap)) {
      return advice;
    }
    double tac =
        advice
            .tac()
            .orElseThrow(
                () -> new NoAdviceException("its advice has no TAC for the constraints to act on"));
    double last = data.lastTac();
    double changed =
        last > 0
            ? Math.max(last * (1 - maxDecrease), Math.min(last * (1 + maxIncrease), tac))
            : tac;
    return advice.withTac(Math.max(floor, Math.min(cap, changed)));
  }
}
