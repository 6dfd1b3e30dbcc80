package org.shoalmse.mp.internal.limited;

import org.jspecify.annotations.Nullable;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** A constant TAC: a fraction of the mean catch of the last years before the first advice. */
public final class AverageCatch implements ManagementProcedure {
  private final int years;
  private final double fraction;
  private @Nullable Advice advice;

  public AverageCatch(int years, double fraction) {
    this.years = years;
    this.fraction = fraction;
  }

  @Override
  public Advice advise(FisheryData data) {
    if (advice == null) {
      advice = Advice.tac(data.tacFor(fraction * data.removals().meanOfLast(years)));
    }
    return advice;
  }
}
