package org.shoalmse.input.internal.ss3.read;

import java.util.stream.IntStream;

/** A run of years, with both ends. */
public record Span(int from, int to) {
  public IntStream stream() {
    return IntStream.rangeClosed(from, to);
  }

  public int length() {
    return to - from + 1;
  }
}
