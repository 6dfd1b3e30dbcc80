package org.shoalmse.assess;

import java.util.Optional;
import org.shoalmse.om.FisheryData;

/**
 * Estimates a management unit's state from its data. One instance serves one unit of one
 * simulation, so it may keep state between calls.
 */
public interface Assessment {
  /** The state at the start of the year after the last year of catch; empty if the fit failed. */
  Optional<Estimate> assess(FisheryData data);
}
