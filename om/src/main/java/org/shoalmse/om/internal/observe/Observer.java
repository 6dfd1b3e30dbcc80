package org.shoalmse.om.internal.observe;

import java.util.List;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.ObservationSpec;

/** Records one management unit of one simulation. */
sealed interface Observer permits UnitObserver, AveragingObserver {

  /** The record of a year, given the outcome of every stock of the model. */
  Observation observe(int year, List<YearOutcome> stocks);

  /** What procedures are told of an index's selectivity by age. */
  double[] indexSelectivity(int index, int year);

  double indexLogSd(int index);

  /** The indices and samples that it records. */
  ObservationSpec spec();
}
