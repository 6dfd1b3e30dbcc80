package org.shoalmse.mp.internal;

import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** Asks a procedure every so many years, and repeats its advice between. */
public final class Periodic implements ManagementProcedure {
  private final ManagementProcedure procedure;
  private final int interval;
  private Advice last = Advice.statusQuo();
  private int years;

  public Periodic(ManagementProcedure procedure, int interval) {
    this.procedure = procedure;
    this.interval = interval;
  }

  @Override
  public Advice advise(FisheryData data) {
    if (years++ % interval == 0) {
      last = procedure.advise(data);
    }
    return last;
  }
}
