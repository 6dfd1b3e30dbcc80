package org.shoalmse.assess.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Newton;
import org.shoalmse.numerics.internal.optimiser.Objective;

/** Standard errors at an optimum. The Hessian is the central difference of the exact gradient. */
public final class DeltaMethod {
  private static final double STEP = 1e-5;

  private DeltaMethod() {}

  /**
   * The positive quantities that a function derives from the parameters, with the errors of their
   * logs.
   */
  public static Map<String, Diagnosis.Estimated> of(
      Objective objective, double[] optimum, Function<double[], Map<String, double[]>> derive) {
    Optional<RealMatrix> covariance = covariance(objective, optimum);
    List<Map<String, double[]>> above =
        IntStream.range(0, optimum.length)
            .mapToObj(i -> derive.apply(moved(optimum, i, STEP)))
            .toList();
    List<Map<String, double[]>> below =
        IntStream.range(0, optimum.length)
            .mapToObj(i -> derive.apply(moved(optimum, i, -STEP)))
            .toList();
    Map<String, Diagnosis.Estimated> estimates = new LinkedHashMap<>();
    derive
        .apply(optimum)
        .forEach(
            (name, values) ->
                estimates.put(
                    name,
                    new Diagnosis.Estimated(
                        values,
                        Numbers.tabulate(
                            values.length,
                            at -> {
                              double[] slopes =
                                  Numbers.tabulate(
                                      optimum.length,
                                      i ->
                                          values[at] == 0
                                              ? 0
                                              : Math.log(
                                                      requireNonNull(above.get(i).get(name))[at]
                                                          / requireNonNull(below.get(i).get(name))[
                                                              at])
                                                  / (2 * STEP));
                              return covariance
                                  .map(
                                      matrix ->
                                          Math.sqrt(Numbers.dot(slopes, matrix.operate(slopes))))
                                  .orElse(Double.NaN);
                            }))));
    return estimates;
  }

  private static Optional<RealMatrix> covariance(Objective objective, double[] optimum) {
    double[][] hessian = new double[optimum.length][optimum.length];
    double[] lower = new double[optimum.length];
    for (int i = 0; i < optimum.length; i++) {
      objective.evaluate(moved(optimum, i, STEP), hessian[i]);
      objective.evaluate(moved(optimum, i, -STEP), lower);
      Numbers.addScaled(hessian[i], -1, lower);
      // A parameter that nothing depends on, such as the catch of a year without one, adds no
      // variance.
      hessian[i][i] = hessian[i][i] == 0 ? 1 : hessian[i][i];
    }
    RealMatrix differences = new Array2DRowRealMatrix(hessian, false);
    return Newton.cholesky(differences.add(differences.transpose()).scalarMultiply(1 / (4 * STEP)))
        .map(DecompositionSolver::getInverse);
  }

  private static double[] moved(double[] point, int position, double step) {
    double[] moved = point.clone();
    moved[position] += step;
    return moved;
  }
}
