package org.shoalmse.mp.internal;

import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Outlook;

/**
 * A rule that gives the ABC above one depletion and nothing below another. Between them either the
 * catch falls in a straight line, {@code ACL = ABC·(upper/d)·(d − lower)/(upper − lower)}, or F
 * does.
 */
public record Ramp(double lower, double upper, On on) implements ControlRule {
  public static final Ramp FORTY_TEN = new Ramp(0.1, 0.4, On.CATCH);
  public static final Ramp TWENTY_FIVE_FIVE = new Ramp(0.05, 0.25, On.CATCH);

  public enum On {
    CATCH,
    F
  }

  @Override
  public double acl(Outlook outlook) {
    double depletion = outlook.depletion();
    if (depletion >= upper) {
      return outlook.abc();
    }
    if (depletion <= lower) {
      return 0;
    }
    double along = (depletion - lower) / (upper - lower);
    return on == On.F ? outlook.abcAt(along) : outlook.abc() * upper / depletion * along;
  }
}
