package org.shoalmse.numerics.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;

class FixedPointTest {
  private static double[] solve(DoubleUnaryOperator map, double start, double max) {
    return FixedPoint.solve(
        x -> new double[] {map.applyAsDouble(x[0])}, new double[] {start}, new double[] {max});
  }

  @Test
  void findsTheDottieNumberAndTheOmegaConstant() {
    assertThat(solve(Math::cos, 1, 10)[0]).isCloseTo(0.7390851332151607, within(1e-12));
    assertThat(solve(x -> Math.exp(-x), 5, 10)[0]).isCloseTo(0.5671432904097838, within(1e-12));
  }

  @Test
  void settlesWherePlainIterationCyclesOrDiverges() {
    assertThat(solve(x -> 2 / x, 1, 100)[0]).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(solve(x -> 16 / (x * x * x), 1, 100)[0]).isCloseTo(2, within(1e-11));
  }

  @Test
  void aValueMayRestAtZeroOrItsBoundAndMayLeaveZero() {
    assertThat(solve(x -> 0, 1, 10)).containsExactly(0);
    assertThat(solve(x -> x + 1, 1, 10)[0]).isCloseTo(10, within(1e-10));
    assertThat(solve(x -> 1 + x / 2, 0, 10)[0]).isCloseTo(2, within(1e-11));
  }

  /** Each map is {@code x = A·x + b}, with b chosen to give a known solution. */
  @Test
  void solvesSeededLinearSystemsAndEndsWithACallAtTheSolution() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int size = 1 + random.nextInt(30);
      double[] solution = random.doubles(size, 0.5, 1).toArray();
      double[][] a = new double[size][];
      Arrays.setAll(a, row -> random.doubles(size, 0, 0.5 / size).toArray());
      double[][] last = new double[1][];
      double[] found =
          FixedPoint.solve(
              x -> {
                last[0] = x.clone();
                return Numbers.tabulate(
                    size, i -> solution[i] + Numbers.dot(a[i], x) - Numbers.dot(a[i], solution));
              },
              Numbers.filled(size, 0.01),
              Numbers.filled(size, 100));
      assertThat(found)
          .as("seed %d", seed)
          .containsExactly(solution, within(1e-11))
          .isEqualTo(last[0]);
    }
  }

  @Test
  void aMapWithNoFixedPointIsNeverTakenAsSettled() {
    assertThatThrownBy(() -> solve(x -> x < 1 ? 2 : 0.5, 0.7, 10))
        .isInstanceOf(ArithmeticException.class);
    assertThat(
            FixedPoint.attempt(
                x -> new double[] {Double.NaN}, new double[] {1}, new double[] {9}, 50))
        .isEmpty();
  }

  @Test
  void aMapThatIsJustAboveItsArgumentEverywhereEndsAtTheBound() {
    assertThat(
            FixedPoint.solve(
                x -> new double[] {x[0] * (1 + 1e-8)}, new double[] {0.1}, new double[] {3}))
        .containsExactly(new double[] {3}, within(1e-9));
  }
}
