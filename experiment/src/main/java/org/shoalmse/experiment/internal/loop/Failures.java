package org.shoalmse.experiment.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * Tells a procedure's failure, which spoils one simulation, from a bug in Shoal, which ends the
 * run.
 */
final class Failures {
  private static final Pattern NOT_USERS =
      Pattern.compile(
          "(javax?|jdk|sun|org\\.hipparchus|org\\.apache\\.commons)\\..*"
              + "|org\\.shoalmse\\.(\\w+\\.internal|om|assess|mp)\\..*");

  /** A procedure could not go on in one simulation. */
  static final class ProcedureFailed extends RuntimeException {
    private ProcedureFailed(Throwable cause) {
      super(cause);
    }

    String reason() {
      return describe(requireNonNull(getCause()));
    }
  }

  private Failures() {}

  /** Takes a step that may run a user's code. */
  static <T> T guard(Supplier<T> step) {
    try {
      return step.get();
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      if (isBug(e)) {
        throw e;
      }
      throw new ProcedureFailed(e);
    }
  }

  /**
   * Java drops the trace of an exception that it has often thrown, which no bug would have lived
   * to.
   */
  static boolean isBug(Throwable thrown) {
    return !(thrown instanceof NoAdviceException)
        && thrown.getStackTrace().length > 0
        && usersFrame(thrown).isEmpty()
        && (thrown.getCause() == null || isBug(thrown.getCause()));
  }

  /** What went wrong, and the line of the user's own code where it did. */
  static String describe(Throwable failure) {
    String place =
        usersFrame(failure)
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    boolean plain =
        (failure instanceof IllegalArgumentException || failure instanceof IllegalStateException)
            && failure.getMessage() != null;
    return ((plain ? failure.getMessage() : failure.toString()) + place).replaceAll("\\s+", " ");
  }

  private static Optional<StackTraceElement> usersFrame(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().equals(ClosedLoop.class.getName()))
        .filter(frame -> !NOT_USERS.matcher(frame.getClassName()).matches())
        .findFirst();
  }
}
