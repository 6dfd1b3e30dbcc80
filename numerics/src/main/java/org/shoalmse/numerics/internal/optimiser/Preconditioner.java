package org.shoalmse.numerics.internal.optimiser;

/** A cheap guess at an objective's curvature. */
public interface Preconditioner {
  /** Replaces a vector with the guessed inverse Hessian times it. */
  void solve(double[] vector);

  /** Independent parameters with these second derivatives. */
  static Preconditioner diagonal(double[] curvature) {
    return vector -> {
      for (int i = 0; i < vector.length; i++) {
        vector[i] /= curvature[i];
      }
    };
  }
}
