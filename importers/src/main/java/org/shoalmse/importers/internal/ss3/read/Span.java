package org.shoalmse.importers.internal.ss3.read;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A run of years, with both ends. */
public record Span(int from, int to) {
  public IntStream stream() {
    return IntStream.rangeClosed(from, to);
  }

  /**
   * The span within this one that has the least miss. Of those that are {@code enough} alike, the
   * latest and then the shortest is taken.
   */
  public Span nearest(ToDoubleFunction<Span> miss, double enough) {
    Span best = new Span(to, to);
    double least = miss.applyAsDouble(best);
    for (int end = to; end >= from && least > enough; end--) {
      for (int start = end; start >= from && least > enough; start--) {
        double own = miss.applyAsDouble(new Span(start, end));
        if (own < least - enough || own <= enough) {
          best = new Span(start, end);
          least = own;
        }
      }
    }
    return best;
  }

  @Override
  public String toString() {
    return from == to ? String.valueOf(from) : from + " to " + to;
  }

  /** The mean over these years of values that start in {@code firstYear}. */
  public double mean(double[] values, int firstYear) {
    return Arrays.stream(values, from - firstYear, to - firstYear + 1).average().orElseThrow();
  }

  public int length() {
    return to - from + 1;
  }
}
