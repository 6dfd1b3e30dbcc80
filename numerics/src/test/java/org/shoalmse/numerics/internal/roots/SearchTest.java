package org.shoalmse.numerics.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.numerics.internal.Numbers;

class SearchTest {
  @Test
  void findsTheRootOfWallissCubic() {
    assertThat(Search.root(x -> x * x * x - 2 * x - 5, 2, 3, 1e-14))
        .isCloseTo(2.0945514815423266, within(1e-13));
  }

  @Test
  void aTinyRootKeepsItsRelativeAccuracy() {
    assertThat(Search.nonZeroRoot(x -> Math.exp(-1e20 * x) - 0.5, 0, 1e-18, 1e-13) * 1e20)
        .isCloseTo(Math.log(2), within(1e-12));
  }

  @Test
  void theFirstRootIsTheLowestAndMayBeAbsent() {
    assertThat(Search.firstRoot(Math::cos, 20, 1e-13).orElseThrow())
        .isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(Search.firstRoot(Math::cos, 1.5, 1e-13)).isEmpty();
    assertThat(Search.firstRoot(x -> -x, 1, 1e-13)).isEmpty();
    assertThat(Search.firstRoot(x -> Double.NaN, 1, 1e-13)).isEmpty();
  }

  @Test
  void manyRootsTakeNoMoreCallsThanTheHardestAlone() {
    double[] rates = new Random(1).doubles(200, 0.3, 30).toArray();
    int[] calls = {0};
    double[] roots =
        Search.roots(
            x -> {
              calls[0]++;
              return Numbers.tabulate(x.length, i -> Math.exp(-rates[i] * x[i]) - 0.5);
            },
            Numbers.filled(rates.length, 3),
            1e-12);
    int hardest = 0;
    for (int i = 0; i < rates.length; i++) {
      double rate = rates[i];
      int[] own = {0};
      double alone =
          Search.nonZeroRoot(
              x -> {
                own[0]++;
                return Math.exp(-rate * x) - 0.5;
              },
              0,
              3,
              1e-12);
      assertThat(roots[i]).isEqualTo(alone).isCloseTo(Math.log(2) / rate, within(1e-11));
      hardest = Math.max(hardest, own[0]);
    }
    assertThat(calls[0]).isLessThanOrEqualTo(hardest);
  }

  @Test
  void rootsMayLieOnTheirBounds() {
    assertThat(
            Search.roots(
                x -> new double[] {x[0], x[1] - 2, Double.NaN}, new double[] {1, 2, 0}, 1e-12))
        .containsExactly(0, 2, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 3e-4, 0.01, 0.7, 2.5})
  void findsAParabolasPeakOnAPlain(double top) {
    DoubleUnaryOperator hill = x -> Math.max(0, x * (2 * top - x));
    assertThat(Search.peak(hill, 3) / top).isCloseTo(1, within(1e-6));
  }

  @Test
  void aPeakIsAtTheBoundIfStillRisingAndAtZeroIfNowherePositive() {
    assertThat(Search.peak(x -> x, 3)).isEqualTo(3);
    assertThat(Search.peak(x -> -x, 3)).isZero();
  }

  @Test
  void sharpeningAddsDigitsToASmoothPeakAndLeavesACorner() {
    assertThat(Search.sharpened(x -> x * Math.exp(-x), 1 + 1e-7, 3)).isCloseTo(1, within(1e-11));
    assertThat(Search.sharpened(x -> Math.min(x, 3 - 2 * x), 1, 3)).isEqualTo(1);
  }
}
