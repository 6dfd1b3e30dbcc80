package org.shoalmse.mp.internal;

import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Outlook;
import org.shoalmse.om.internal.Arguments;

/**
 * A rule that gives the ABC above one depletion and nothing below another. Between them either the
 * catch falls in a straight line, {@code ACL = ABC·(upper/d)·(d − lower)/(upper − lower)}, or F
 * does.
 */
public record Ramp(double lower, double upper, On on) implements ControlRule {
  public static final Ramp FORTY_TEN = new Ramp(0.1, 0.4, On.CATCH);
  public static final Ramp TWENTY_FIVE_FIVE = new Ramp(0.05, 0.25, On.CATCH);

  /** What the ramp scales. */
  public enum On {
    CATCH,
    F,
    /** The factor of the ramp in catch, put on F, as Stock Synthesis does. */
    CATCH_THROUGH_F
  }

  public static Ramp of(double lower, double upper, On on) {
    Arguments.within("lower", lower, 0, 1);
    return new Ramp(lower, Arguments.within("upper", upper, lower, 1), on);
  }

  /** The factor on catch or on F. */
  public double factor(double depletion) {
    return depletion >= upper ? 1 : depletion <= lower ? 0 : unbounded(depletion);
  }

  /** The factor between the two depletions, continued beyond them. */
  public double unbounded(double depletion) {
    return on == On.F ? along(depletion) : along(depletion) * (upper / depletion);
  }

  private double along(double depletion) {
    return (depletion - lower) / (upper - lower);
  }

  @Override
  public double acl(Outlook outlook) {
    double depletion = outlook.depletion();
    if (depletion >= upper || depletion <= lower) {
      return factor(depletion) * outlook.abc();
    }
    return on == On.CATCH
        ? outlook.abc() * upper / depletion * along(depletion)
        : outlook.abcAt(factor(depletion));
  }
}
