package org.example;

import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** Moves the TAC by the index's recent mean over its mean in twice as many years. */
public final class IndexRatio implements ManagementProcedure {
  private final int years;

  public IndexRatio(int years) {
    if (years < 1) {
      throw new IllegalArgumentException("years must be at least 1");
    }
    this.years = years;
  }

  @Override
  public Advice advise(FisheryData data) {
    double ratio = data.index().meanOfLast(years) / data.index().meanOfLast(2 * years);
    return Advice.tac(data.lastTac() * ratio);
  }
}
