package org.shoalmse.input.internal.scripts;

/** A script raised an error, ran out of time, or ended its interpreter. */
final class ScriptFailure extends Exception {
  private final int line;

  ScriptFailure(String reason, int line) {
    super(reason);
    this.line = line;
  }

  /** The script's line, or another if the interpreter could not tell. */
  int lineOr(int other) {
    return line > 0 ? line : other;
  }
}
