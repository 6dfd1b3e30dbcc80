package org.shoalmse.experiment.internal.store;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;

/** An exception that no input explains, as text, which can cross from an executor to its driver. */
public record Bug(String report) implements Serializable {

  /** Names the innermost cause that passed through Shoal, since threads wrap what they throw. */
  public static Bug of(Throwable thrown) {
    String where = ": " + thrown;
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
      Optional<String> place = place(cause);
      if (place.isPresent()) {
        where = " in " + place.get() + ": " + cause;
      }
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new Bug(
        "Shoal failed through a fault of its own, a bug"
            + where
            + "\nPlease report it with your input files and what follows.\n"
            + trace.toString().stripTrailing());
  }

  private static Optional<String> place(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> frame.getClassName().matches("org\\.shoalmse\\.(?!.*\\.shaded\\.).*"))
        .findFirst()
        .map(
            frame ->
                "%s.%s (%s:%s)"
                    .formatted(
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()));
  }
}
