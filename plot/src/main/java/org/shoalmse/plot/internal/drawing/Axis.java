package org.shoalmse.plot.internal.drawing;

import java.util.List;

/**
 * What one direction of a plot shows.
 *
 * @param included values that its range must reach
 * @param categories names for the positions 0, 1, 2 and so on; none for an axis of numbers
 */
public record Axis(String label, Kind kind, double[] included, List<String> categories) {

  public enum Kind {
    SHARED,
    /** Whole numbers, such as years. */
    WHOLE,
    /** Each row or column of panels has its own range. */
    FREE,
    HIDDEN
  }

  public static Axis of(String label, double... included) {
    return new Axis(label, Kind.SHARED, included, List.of());
  }

  public static Axis whole(String label) {
    return new Axis(label, Kind.WHOLE, new double[0], List.of());
  }

  public static Axis free(String label, double... included) {
    return new Axis(label, Kind.FREE, included, List.of());
  }

  public static Axis hidden(double from, double to) {
    return new Axis("", Kind.HIDDEN, new double[] {from, to}, List.of());
  }

  /** On a vertical axis the first category is at the top. */
  public static Axis categories(List<String> names) {
    return new Axis("", Kind.SHARED, new double[0], names);
  }
}
