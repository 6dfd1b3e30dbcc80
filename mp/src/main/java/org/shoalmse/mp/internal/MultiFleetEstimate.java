package org.shoalmse.mp.internal;

import org.shoalmse.assess.Estimate;
import org.shoalmse.om.internal.dynamics.LimitRate;

/**
 * An estimate that applies limits itself, because one apical F does not fix its fishing: bycatch
 * may pin the apical F, and each stock of a unit has a limit rate of its own.
 */
public interface MultiFleetEstimate extends Estimate {
  /** The year's dead catch with the directed fleets at a fraction of a limit's F. */
  double catchAt(LimitRule limit, double fraction);

  LimitRate.Reach reach(LimitRule limit);

  /** The state in a later year that has passed, with the catches and recruitment that it had. */
  Estimate replayedTo(int year);
}
