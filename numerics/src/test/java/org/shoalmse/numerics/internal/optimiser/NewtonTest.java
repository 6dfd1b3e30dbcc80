package org.shoalmse.numerics.internal.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;

class NewtonTest {
  @Test
  void solvesAQuadraticWhoseCurvaturesSpanEightOrders() {
    double[] curvature = Numbers.tabulate(17, i -> Math.pow(10, i / 2.0));
    Minimum found = new Newton(Functions.coupledQuadratic(curvature)).minimise(new double[17]);
    assertThat(found.converged()).isTrue();
    assertThat(found.point()).containsExactly(Numbers.filled(17, 1), within(2e-3));
  }

  /** At (0, 1) the Hessian of Rosenbrock's function has a negative eigenvalue. */
  @Test
  void goesOnFromWhereTheHessianIsIndefinite() {
    Minimum found = new Newton(Functions.ROSENBROCK).minimise(new double[] {0, 1, -1.2, 1, 2, -2});
    assertThat(found.converged()).isTrue();
    assertThat(found.point()).containsExactly(Numbers.filled(6, 1), within(3e-3));
  }

  @Test
  void givesUpOnAnObjectiveWithNoMinimum() {
    assertThat(new Newton(Functions.UNBOUNDED).minimise(new double[1]).converged()).isFalse();
    assertThat(new Newton((x, gradient) -> Double.NaN).minimise(new double[1]).converged())
        .isFalse();
  }
}
