package org.shoalmse.numerics.internal.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class QuasiNewtonTest {
  private static Minimum minimise(Objective objective, int maxEvaluations, double... start) {
    return QuasiNewton.minimise(objective, start, vector -> {}, new Curvature(), maxEvaluations);
  }

  @Test
  void followsRosenbrocksValleyAndLeavesItsStartAlone() {
    double[] start = {-1.2, 1};
    Minimum found = minimise(Functions.ROSENBROCK, 200, start);
    assertThat(found.converged()).isTrue();
    assertThat(found.point()).containsExactly(new double[] {1, 1}, within(3e-3));
    assertThat(start).containsExactly(-1.2, 1);
  }

  @Test
  void reachesTheMinimumOfSeededQuadratics() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int size = 1 + random.nextInt(20);
      Objective bowl = Functions.coupledQuadratic(random.doubles(size, 1, 100).toArray());
      Minimum found = minimise(bowl, 2000, random.doubles(size, -3, 3).toArray());
      assertThat(found.converged()).as("seed %d", seed).isTrue();
      assertThat(found.value())
          .isLessThan(1e-4)
          .isEqualTo(bowl.evaluate(found.point(), new double[size]));
    }
  }

  @Test
  void anExactPreconditionerTakesOneStep() {
    Minimum found =
        QuasiNewton.minimise(
            Functions.coupledQuadratic(new double[] {1e6}),
            new double[] {0.5},
            Preconditioner.diagonal(new double[] {1e6}),
            new Curvature(),
            100);
    assertThat(found.point()).containsExactly(1);
    assertThat(found.evaluations()).isEqualTo(2);
  }

  @Test
  void stepsBackFromWhereTheObjectiveIsUndefined() {
    Objective barrier =
        (x, gradient) -> {
          gradient[0] = 100 - 1 / x[0];
          return 100 * x[0] - Math.log(x[0]);
        };
    Minimum found = minimise(barrier, 200, 0.5);
    assertThat(found.converged()).isTrue();
    assertThat(found.point()[0]).isCloseTo(0.01, within(2e-5));
  }

  @Test
  void neverClaimsAMinimumThatItHasNotFound() {
    assertThat(minimise(Functions.ROSENBROCK, 5, -1.2, 1).converged()).isFalse();
    assertThat(minimise(Functions.UNBOUNDED, 100, 0).converged()).isFalse();
    assertThat(minimise((x, gradient) -> Double.NaN, 100, 0).converged()).isFalse();
    Objective wrongGradient =
        (x, gradient) -> {
          gradient[0] = -2 * x[0];
          return x[0] * x[0];
        };
    assertThat(minimise(wrongGradient, 100, 1).converged()).isFalse();
  }
}
