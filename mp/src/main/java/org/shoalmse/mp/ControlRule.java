package org.shoalmse.mp;

import org.shoalmse.mp.internal.Ramp;

/**
 * The last step from an assessment to a catch limit. One instance serves one unit of one
 * simulation.
 */
public interface ControlRule {
  /** The annual catch limit, in weight. */
  double acl(Outlook outlook);

  /**
   * The ABC from the upper depletion up, nothing from the lower down, and a catch that falls in a
   * straight line between. {@code ramp(0.1, 0.4)} is the 40-10 rule. Both are from 0 to 1.
   */
  static ControlRule ramp(double lower, double upper) {
    return Ramp.of(lower, upper, Ramp.On.CATCH);
  }

  /** Like {@link #ramp}, but F falls in a straight line. */
  static ControlRule rampOnF(double lower, double upper) {
    return Ramp.of(lower, upper, Ramp.On.F);
  }
}
