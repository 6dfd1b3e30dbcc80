package org.shoalmse.om.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * A user's formula in the model, whose faults are reported as the user's.
 *
 * @param origin where it is named
 * @param name of its class
 */
public record UsersCode<T>(Origin origin, String name, T formula) {
  private static final Pattern NOT_USERS =
      Pattern.compile(
          "(javax?|jdk|sun|org\\.hipparchus|org\\.apache\\.commons)\\..*" + "|org\\.shoalmse\\..*");

  /**
   * The result of a call, which must be finite and not negative.
   *
   * @param when the words for what it was given
   */
  public double amount(ToDoubleFunction<T> call, Supplier<String> when) {
    double value;
    try {
      value = call.applyAsDouble(formula);
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      String line =
          frame(e).map(at -> " (" + at.getFileName() + ":" + at.getLineNumber() + ")").orElse("");
      throw problem("threw " + e + line + " " + when.get());
    }
    if (!Double.isFinite(value) || value < 0) {
      throw problem(
          "gave " + value + " " + when.get() + "; it must give a finite number, 0 or more");
    }
    return value;
  }

  /** A problem whose text continues a sentence about the class. */
  public InputException problem(String text) {
    return origin.problem("is " + name + ", which " + text);
  }

  /** The innermost line of a trace that is neither Shoal's nor a library's. */
  public static Optional<StackTraceElement> frame(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> !NOT_USERS.matcher(frame.getClassName()).matches())
        .findFirst();
  }
}
