package org.shoalmse.mp.internal;

import org.shoalmse.mp.Advice;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * Limits on a TAC. The floor and the cap come last, so they overrule the limits on change.
 *
 * @param mostIncrease as a fraction of last year's TAC; it does not hold a closed fishery closed
 * @param mostDecrease as a fraction of last year's TAC
 */
public record Constraints(double mostIncrease, double mostDecrease, double floor, double cap) {
  public static final Constraints NONE =
      new Constraints(Double.POSITIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY);

  public Advice apply(Advice advice, FisheryData data) {
    if (equals(NONE)) {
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
            ? Math.max(last * (1 - mostDecrease), Math.min(last * (1 + mostIncrease), tac))
            : tac;
    return advice.withTac(Math.max(floor, Math.min(cap, changed)));
  }
}
