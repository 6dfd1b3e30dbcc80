package org.shoalmse.numerics.internal.optimiser;

/** Test functions whose minima are known. */
final class Functions {
  /** Rosenbrock's valley in each pair of variables. It is 0 where all are 1. */
  static final Objective ROSENBROCK =
      (x, gradient) -> {
        double value = 0;
        for (int i = 0; i < x.length; i += 2) {
          double offFloor = x[i + 1] - x[i] * x[i];
          value += 100 * offFloor * offFloor + (1 - x[i]) * (1 - x[i]);
          gradient[i] = -400 * x[i] * offFloor - 2 * (1 - x[i]);
          gradient[i + 1] = 200 * offFloor;
        }
        return value;
      };

  /** A slope with no minimum. */
  static final Objective UNBOUNDED =
      (x, gradient) -> {
        gradient[0] = 1;
        return x[0];
      };

  private Functions() {}

  /** {@code ½·Σ curvature(i)·(x(1) + … + x(i) − i)²}, which is 0 where all are 1. */
  static Objective coupledQuadratic(double[] curvature) {
    return (x, gradient) -> {
      double value = 0;
      double residual = 0;
      for (int i = 0; i < x.length; i++) {
        residual += x[i] - 1;
        value += curvature[i] * residual * residual / 2;
        gradient[i] = curvature[i] * residual;
      }
      for (int i = x.length - 2; i >= 0; i--) {
        gradient[i] += gradient[i + 1];
      }
      return value;
    };
  }
}
