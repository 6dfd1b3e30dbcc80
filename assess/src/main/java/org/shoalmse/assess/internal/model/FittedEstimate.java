package org.shoalmse.assess.internal.model;

import org.shoalmse.assess.Estimate;

/** A built-in model's estimate, which knows the bounds of its fit. */
public interface FittedEstimate extends Estimate {
  /** Whether the fit had a year whose catch the stock could not give. */
  boolean atLimit();

  /** The F that stands in for a limit that no F reaches. */
  double maxF();
}
