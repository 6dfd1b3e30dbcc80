package org.shoalmse.numerics.internal.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;

/**
 * What a search has learned of the Hessian: its latest steps, and the change of gradient on each.
 */
public final class Curvature {
  private static final int MEMORY = 64;

  private record Pair(double[] step, double[] change, double inverseProduct) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final double[] weights = new double[MEMORY];

  /** This knowledge for a problem with more parameters, given each old parameter's new position. */
  public Curvature carriedTo(int[] positions, int size) {
    Curvature carried = new Curvature();
    if (IntStream.range(0, positions.length).allMatch(i -> positions[i] == i)) {
      // A pair that is shorter than the point counts as zero beyond its end.
      carried.pairs.addAll(pairs);
      return carried;
    }
    for (Pair pair : pairs) {
      double[] step = new double[size];
      double[] change = new double[size];
      for (int i = 0; i < pair.step.length; i++) {
        if (positions[i] >= 0) {
          step[positions[i]] = pair.step[i];
          change[positions[i]] = pair.change[i];
        }
      }
      carried.learn(step, change);
    }
    return carried;
  }

  /** Keeps the arrays, unless the objective did not curve upwards along the step. */
  void learn(double[] step, double[] change) {
    double product = Numbers.dot(step, change);
    if (product > 0) {
      if (pairs.size() == MEMORY) {
        pairs.remove(0);
      }
      pairs.add(new Pair(step, change, 1 / product));
    }
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  void forget() {
    pairs.clear();
  }

  /** Multiplies by the inverse Hessian: the two-loop recursion of L-BFGS (Nocedal 1980). */
  void solve(double[] vector, Preconditioner preconditioner) {
    for (int i = pairs.size() - 1; i >= 0; i--) {
      Pair pair = pairs.get(i);
      weights[i] = pair.inverseProduct * Numbers.dot(pair.step, vector);
      Numbers.addScaled(vector, -weights[i], pair.change);
    }
    preconditioner.solve(vector);
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      Numbers.addScaled(
          vector, weights[i] - pair.inverseProduct * Numbers.dot(pair.change, vector), pair.step);
    }
  }
}
