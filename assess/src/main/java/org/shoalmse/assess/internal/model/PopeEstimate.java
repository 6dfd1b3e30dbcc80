package org.shoalmse.assess.internal.model;

import org.shoalmse.assess.Estimate;
import org.shoalmse.om.internal.NoAdviceException;

/** What the case study's code in openMSE reads from a fit with Pope's catch equation. */
public interface PopeEstimate extends Estimate {
  /** The spawning potential ratio at an F. */
  double spr(double f);

  /** The catch at an F by Baranov's equation. */
  double baranovCatchAt(double f);

  /** Vulnerable biomass at mid-year, over the unfished stock's at the start of the year. */
  double vulnerableStatus();

  static PopeEstimate of(Estimate estimate) {
    if (estimate instanceof PopeEstimate pope) {
      return pope;
    }
    throw new NoAdviceException("openMSE's conventions need catch-at-age with Pope's equation");
  }
}
