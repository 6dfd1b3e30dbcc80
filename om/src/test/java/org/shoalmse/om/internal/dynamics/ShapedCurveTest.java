package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapedCurveTest {
  private static ShapedCurve curve(ShapedCurve.Kind kind, double shape) {
    return new ShapedCurve(kind, 1000, 5000, 0.6, shape);
  }

  @ParameterizedTest
  @EnumSource(ShapedCurve.Kind.class)
  void everyCurveHasItsSteepnessAndItsEquilibria(ShapedCurve.Kind kind) {
    ShapedCurve curve = curve(kind, 0.7);
    assertThat(curve.recruits(5000)).isCloseTo(1000, within(1e-9));
    assertThat(curve.recruits(1000)).isCloseTo(600, within(1e-9));
    assertThat(curve.recruits(0)).isZero();
    for (double perRecruit : new double[] {2, 3.5, 5}) {
      double recruits = curve.equilibriumRecruits(perRecruit);
      assertThat(recruits)
          .isPositive()
          .isCloseTo(curve.recruits(recruits * perRecruit), within(1e-8));
    }
  }

  @Test
  void anExponentOfOneGivesTheFamiliarCurves() {
    double bevertonHolt = 1000 * 4 * 0.6 * 0.5 / (0.4 + 0.5 * 2);
    double ricker = 1000 * 0.5 * Math.pow(3, 1.25 * 0.5);
    assertThat(curve(ShapedCurve.Kind.SHEPHERD, 1).recruits(2500))
        .isCloseTo(bevertonHolt, within(1e-9));
    assertThat(curve(ShapedCurve.Kind.SURVIVAL, 1).recruits(2500)).isCloseTo(ricker, within(1e-9));
    assertThat(curve(ShapedCurve.Kind.RICKER_POWER, 1).recruits(2500))
        .isCloseTo(ricker, within(1e-9));
  }
}
