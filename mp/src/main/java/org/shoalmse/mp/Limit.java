package org.shoalmse.mp;

import org.shoalmse.assess.Estimate;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.om.internal.Arguments;

/**
 * The rate of fishing whose catch is the OFL. Simulations share an instance, so it keeps no state.
 */
public interface Limit {
  /** The limit as an apical F, per year. Applied to the true state, it gives the true OFL. */
  double f(Estimate estimate);

  /** A fraction of this limit's F, above 0 and at most 10, as in 0.75 F_MSY. */
  default Limit times(double fraction) {
    Arguments.positiveUpTo("fraction", fraction, 10);
    return fraction == 1 ? this : new LimitRule.Fraction(LimitRule.of(this), fraction);
  }

  /**
   * The F that leaves a spawning potential ratio, between 0 and 1. It needs an estimate with ages.
   */
  static Limit spr(double spr) {
    return new LimitRule.Spr(
        Arguments.require("spr", spr, spr > 0 && spr < 1, "above 0 and below 1"));
  }

  /** F_MSY. */
  static Limit msy() {
    return new LimitRule.Msy();
  }

  /** One apical F, from 0 to 3 per year. */
  static Limit constantF(double f) {
    return new LimitRule.ConstantF(Arguments.within("f", f, 0, 3));
  }
}
