package org.shoalmse.assess.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.om.internal.Numbers;

/**
 * What a search has learned of the Hessian: its latest steps, and the change of gradient on each.
 */
public final class Curvature {
  private static final int MEMORY = 40;

  private record Pair(double[] step, double[] change, double inverseProduct) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final double[] weights = new double[MEMORY];

  /** This knowledge for a problem with more parameters, given each old parameter's new position. */
  public Curvature carriedTo(int[] positions, int size) {
    Curvature carried = new Curvature();
    for (Pair pair : pairs) {
      double[] step = new double[size];
      double[] change = new double[size];
      for (int i = 0; i < positions.length; i++) {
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
    double product = dot(step, change);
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
      weights[i] = pair.inverseProduct * dot(pair.step, vector);
      Numbers.addScaled(vector, -weights[i], pair.change);
    }
    preconditioner.solve(vector);
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      Numbers.addScaled(
          vector, weights[i] - pair.inverseProduct * dot(pair.change, vector), pair.step);
    }
  }

  /** Four running sums, in a fixed order, so that each addition need not wait for the last. */
  static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < left.length - 3; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return (first + second) + (third + fourth);
  }
}
