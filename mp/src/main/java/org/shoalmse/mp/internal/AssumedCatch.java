package org.shoalmse.mp.internal;

import org.shoalmse.om.FisheryData;

/**
 * The dead catches with which an estimate is projected.
 *
 * @param inLag from the last year of data to the first year of advice
 * @param between from then until the next assessment
 */
public record AssumedCatch(InLag inLag, Between between) {
  public static final AssumedCatch TACS = new AssumedCatch(InLag.TAC, Between.ACL);

  /** The catch of a year that has passed, but that the data do not cover yet. */
  public interface InLag {
    InLag TAC = (data, year, underTac) -> underTac;
    InLag LAST_REPORTED = (data, year, underTac) -> data.removals().in(data.removals().lastYear());

    /** Takes the removals that the year's TAC should have brought about. */
    double removals(FisheryData data, int year, double underTac);
  }

  public enum Between {
    /** The TACs that were set. */
    ACL,
    /** The catch at the limit F. */
    OFL
  }
}
