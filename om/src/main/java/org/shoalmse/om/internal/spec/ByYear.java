package org.shoalmse.om.internal.spec;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A value for every year of a timeline and for its baseline. Years that are alike share one. */
public final class ByYear<T> {
  private final int baseline;
  private final List<T> values;

  private ByYear(Timeline years, List<T> values) {
    this.baseline = years.baseline();
    this.values = values;
  }

  public static <T> ByYear<T> constant(Timeline years, T value) {
    return new ByYear<>(years, Collections.nCopies(years.length() + 1, value));
  }

  /** Calls the function for each year in order, from the baseline on. */
  public static <T> ByYear<T> tabulate(Timeline years, IntFunction<T> value) {
    return new ByYear<>(
        years, IntStream.rangeClosed(years.baseline(), years.lastYear()).mapToObj(value).toList());
  }

  public T in(int year) {
    return values.get(year - baseline);
  }

  public T baseline() {
    return values.get(0);
  }

  /** Whether a year differs from the one before it. */
  public boolean changesIn(int year) {
    return !in(year).equals(in(year - 1));
  }
}
