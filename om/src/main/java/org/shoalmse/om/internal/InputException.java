package org.shoalmse.om.internal;

import java.util.List;

/** Input that a user must correct. Each problem says where, what, and what would be right. */
public final class InputException extends IllegalArgumentException {
  private final List<String> problems;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = List.copyOf(problems);
  }

  public List<String> problems() {
    return problems;
  }
}
