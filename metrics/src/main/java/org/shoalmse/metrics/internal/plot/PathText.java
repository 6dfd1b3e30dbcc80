package org.shoalmse.metrics.internal.plot;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Shapes and numbers as the vector formats write them, to a hundredth of a point. */
final class PathText {
  /** A format's way to write one step of a path: M, L, C or Z, with its coordinates. */
  interface Steps {
    void write(char step, double[] coordinates, int count);
  }

  private PathText() {}

  static void walk(Shape shape, Steps steps) {
    double[] at = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      if (kind == PathIterator.SEG_QUADTO) {
        // PDF has only cubic curves.
        at =
            new double[] {
              (x + 2 * at[0]) / 3,
              (y + 2 * at[1]) / 3,
              (at[2] + 2 * at[0]) / 3,
              (at[3] + 2 * at[1]) / 3,
              at[2],
              at[3]
            };
      }
      int count =
          kind == PathIterator.SEG_CLOSE
              ? 0
              : kind == PathIterator.SEG_MOVETO || kind == PathIterator.SEG_LINETO ? 2 : 6;
      steps.write(
          count == 0 ? 'Z' : count == 6 ? 'C' : kind == PathIterator.SEG_MOVETO ? 'M' : 'L',
          at,
          count);
      x = count == 0 ? x : at[count - 2];
      y = count == 0 ? y : at[count - 1];
    }
  }

  static StringBuilder number(StringBuilder text, double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    return hundredths % 100 == 0
        ? text
        : text.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
  }
}
