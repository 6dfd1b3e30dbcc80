package org.shoalmse.plot.internal.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of a shape's outline, as the vector formats take it.
 *
 * @param at x and y of each of its points, to a hundredth of a point
 */
record Step(Kind kind, double[] at) {
  enum Kind {
    MOVE,
    LINE,
    CURVE,
    CLOSE
  }

  static List<Step> along(Shape shape) {
    List<Step> steps = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      steps.add(
          switch (path.currentSegment(at)) {
            case PathIterator.SEG_MOVETO -> of(Kind.MOVE, at[0], at[1]);
            case PathIterator.SEG_LINETO -> of(Kind.LINE, at[0], at[1]);
            case PathIterator.SEG_QUADTO -> steps.get(steps.size() - 1).thenQuadratic(at);
            case PathIterator.SEG_CUBICTO -> of(Kind.CURVE, at.clone());
            default -> of(Kind.CLOSE);
          });
    }
    return steps;
  }

  static double rounded(double points) {
    return Math.round(100 * points) / 100.0;
  }

  private static Step of(Kind kind, double... at) {
    for (int i = 0; i < at.length; i++) {
      at[i] = rounded(at[i]);
    }
    return new Step(kind, at);
  }

  /** A quadratic Bézier curve from this step's end, as the equal cubic: PDF has no other kind. */
  private Step thenQuadratic(double[] next) {
    return of(
        Kind.CURVE,
        (at[at.length - 2] + 2 * next[0]) / 3,
        (at[at.length - 1] + 2 * next[1]) / 3,
        (next[2] + 2 * next[0]) / 3,
        (next[3] + 2 * next[1]) / 3,
        next[2],
        next[3]);
  }
}
