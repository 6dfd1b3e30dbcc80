package org.shoalmse.mp.internal;

import java.util.Optional;

/**
 * The dead catches with which an estimate is projected.
 *
 * @param inLag from the last year of data to the first year of advice; if empty, known for the
 *     shortcut and otherwise the TACs
 * @param between from then until the next assessment
 */
public record AssumedCatch(Optional<InLag> inLag, Between between) {
  public static final AssumedCatch USUAL = new AssumedCatch(Optional.empty(), Between.ACL);

  /** The catch of a year that has passed, but that the data do not cover yet. */
  public enum InLag {
    TAC,
    LAST_REPORTED,
    /** The catches that will be reported. */
    KNOWN
  }

  public enum Between {
    /** The TACs that were set. */
    ACL,
    /** The catch at the limit F. */
    OFL
  }
}
