package org.shoalmse.mp;

import org.shoalmse.assess.Estimate;
import org.shoalmse.om.FisheryData;

/** What an assessment says of the advice year. Shoal implements this interface; users call it. */
public interface Outlook {
  /** Estimated spawning biomass over its unfished level. */
  double depletion();

  /** The overfishing limit: the catch at the limit F. */
  double ofl();

  /** The acceptable biological catch: the OFL after its buffer. */
  double abc();

  /** The ABC if only this fraction of the limit F were applied. */
  double abcAt(double fractionOfLimitF);

  /** The estimate, projected to the start of the advice year: its SB, F, M, numbers and error. */
  default Estimate estimate() {
    throw new UnsupportedOperationException("this outlook has no estimate");
  }

  /**
   * The unit's data, through which a rule may also {@linkplain FisheryData#record record} values.
   */
  default FisheryData data() {
    throw new UnsupportedOperationException("this outlook has no data");
  }

  /** The apical F whose catch is the OFL, per year. */
  default double limitF() {
    return Double.NaN;
  }

  /** 0 in an assessment's first year of advice. */
  default int yearsSinceAssessment() {
    return 0;
  }

  /** The year that the advice is for. */
  default int year() {
    return data().year();
  }

  /** The unit's name. */
  default String unit() {
    return data().unit();
  }

  /** Last year's TAC, as {@link FisheryData#lastTac} gives it. */
  default double lastTac() {
    return data().lastTac();
  }

  /** The latest reported dead catch, in weight. */
  default double lastCatch() {
    return data().removals().last();
  }
}
