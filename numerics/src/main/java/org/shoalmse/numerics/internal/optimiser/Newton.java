package org.shoalmse.numerics.internal.optimiser;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;

/**
 * A second-order search for an objective whose curvature differs widely between directions. The
 * Hessian is the forward difference of the exact gradient. It serves as the preconditioner of
 * quasi-Newton steps, and is worked out again once they have cost half as much as it did.
 */
public final class Newton {
  private static final double STEP = 1e-7;
  private static final int MAX_HESSIANS = 40;
  private static final int LEAST_STEPS = 30;

  /** A Hessian vouches for a minimum only if the objective has fallen less than this since. */
  private static final double NEARBY = 0.1;

  private static final double LEAST_DAMPING = 1e-4;

  private final Objective objective;
  private @Nullable Preconditioner hessian;
  private Curvature curvature = new Curvature();
  private double fallen;
  private int hessians;
  private int evaluations;

  Newton(Objective objective) {
    this.objective = objective;
  }

  /** Searches on from a point. The objective may have shifted a little since the last search. */
  Minimum minimise(double[] start) {
    double[] point = start;
    double[] gradient = new double[start.length];
    while (true) {
      double value = objective.evaluate(point, gradient);
      evaluations++;
      boolean fresh = hessian == null;
      if (hessian == null) {
        hessian = hessian(point, gradient);
        curvature = new Curvature();
        fallen = 0;
      }
      Minimum reached =
          QuasiNewton.minimise(
              objective, point, hessian, curvature, Math.max(LEAST_STEPS, point.length / 2));
      evaluations += reached.evaluations();
      fallen += value - reached.value();
      boolean converged = reached.converged() && fallen < NEARBY;
      if (converged || hessians >= MAX_HESSIANS || (fresh && !(fallen > 0))) {
        return new Minimum(
            reached.point(),
            reached.value(),
            reached.maxGradient(),
            converged,
            evaluations,
            curvature);
      }
      point = reached.point();
      forget();
    }
  }

  /** Discards the Hessian, for an objective whose curvature has changed. */
  void forget() {
    hessian = null;
  }

  /** Where it is not positive definite, its diagonal is raised until it is (Levenberg 1944). */
  private Preconditioner hessian(double[] point, double[] gradient) {
    hessians++;
    evaluations += point.length;
    double[][] rows = new double[point.length][point.length];
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += STEP;
      objective.evaluate(moved, rows[i]);
      Numbers.addScaled(rows[i], -1, gradient);
    }
    RealMatrix differences = new Array2DRowRealMatrix(rows, false);
    RealMatrix symmetric = differences.add(differences.transpose()).scalarMultiply(1 / (2 * STEP));
    double size = symmetric.getFrobeniusNorm();
    for (double damping = LEAST_DAMPING;
        Double.isFinite(size);
        damping = Math.max(0.1, 5 * damping)) {
      RealMatrix damped = symmetric.copy();
      for (int i = 0; i < point.length; i++) {
        damped.addToEntry(i, i, damping);
      }
      Optional<DecompositionSolver> solver = cholesky(damped);
      if (solver.isPresent()) {
        return vector ->
            System.arraycopy(
                solver.get().solve(new ArrayRealVector(vector)).toArray(),
                0,
                vector,
                0,
                vector.length);
      }
    }
    return Preconditioner.diagonal(Numbers.filled(point.length, 1));
  }

  /** Empty unless the matrix is positive definite. */
  public static Optional<DecompositionSolver> cholesky(RealMatrix matrix) {
    try {
      return Optional.of(new CholeskyDecomposition(matrix).getSolver());
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return Optional.empty();
    }
  }
}
