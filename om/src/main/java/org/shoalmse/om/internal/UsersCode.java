package org.shoalmse.om.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Calls a user's formula in the model, so that its faults are reported as the user's. */
public final class UsersCode {
  private static final Pattern NOT_USERS =
      Pattern.compile(
          "(javax?|jdk|sun|org\\.hipparchus|org\\.apache\\.commons)\\..*" + "|org\\.shoalmse\\..*");

  private UsersCode() {}

  /**
   * The formula's value, which must be finite and not negative.
   *
   * @param name of its class
   * @param given the words for what it was given
   */
  public static double amount(
      Origin origin, String name, DoubleSupplier formula, Supplier<String> given) {
    double value;
    try {
      value = formula.getAsDouble();
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      throw origin.problem(
          "is "
              + name
              + ", which threw "
              + e
              + frame(e)
                  .map(at -> " (" + at.getFileName() + ":" + at.getLineNumber() + ")")
                  .orElse("")
              + " "
              + given.get());
    }
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw origin.problem(
          "is "
              + name
              + ", which gave "
              + value
              + " "
              + given.get()
              + "; it must give a finite number, 0 or more");
    }
    return value;
  }

  /** The innermost line of a trace that is neither Shoal's nor a library's. */
  public static Optional<StackTraceElement> frame(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> !NOT_USERS.matcher(frame.getClassName()).matches())
        .findFirst();
  }
}
