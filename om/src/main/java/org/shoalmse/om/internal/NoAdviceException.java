package org.shoalmse.om.internal;

import org.jspecify.annotations.Nullable;

/**
 * A procedure cannot give advice that fleets could follow, for a reason that lies in its settings,
 * its data or a user's class. It ends that procedure's simulation; the run goes on.
 */
public final class NoAdviceException extends IllegalStateException {
  public NoAdviceException(String reason) {
    super(reason);
  }

  /** A value from a user's class, whose null must not pass for a bug in Shoal. */
  public static <T> T unlessNull(@Nullable T value, String reason) {
    if (value == null) {
      throw new NoAdviceException(reason);
    }
    return value;
  }
}
