package org.shoalmse.input.internal.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.shoalmse.om.internal.InputException;

/** Gathers mistakes, so that a user learns of all of them at once. */
public final class Problems {
  private static final int MAX_SHOWN = 50;

  private final Set<String> found = new LinkedHashSet<>();

  /** Converts each item, and fails with the problems of all that cannot be. */
  public static <T, U> List<U> each(Collection<T> items, Function<T, U> convert) {
    Problems problems = new Problems();
    List<U> converted = new ArrayList<>();
    for (T item : items) {
      problems.attempt(() -> converted.add(convert.apply(item)));
    }
    problems.raise();
    return converted;
  }

  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      add(e);
    }
  }

  public void add(InputException problem) {
    for (String text : problem.problems()) {
      found.add(found.size() < MAX_SHOWN ? text : "and more; mend these first");
    }
  }

  public void raise() {
    if (!found.isEmpty()) {
      throw gathered();
    }
  }

  public InputException gathered() {
    return new InputException(List.copyOf(found));
  }
}
