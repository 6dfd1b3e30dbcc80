package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.om.StockRecruitCurve;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.UsersCode;

class UsersCurveTest {
  private static final double R0 = 1000;
  private static final double SB0 = 5000;

  private static UsersCurve of(StockRecruitCurve formula) {
    return new UsersCurve(new UsersCode<>(new Origin("test", "model"), "Own", formula), R0, SB0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.1, 0.11, 0.3, 0.999, 1, 1.001, 4})
  void equilibriaAreThoseOfTheClosedForms(double spr) {
    for (StockRecruit known :
        new StockRecruit[] {
          new BevertonHolt(R0, SB0, 0.7),
          new BevertonHolt(R0, SB0, 1),
          new Ricker(R0, SB0, 1.3),
          new HockeyStick(R0, 0.25 * SB0, 0),
          new HockeyStick(R0, SB0, 0)
        }) {
      assertThat(of((sb, r0, sb0) -> known.recruits(sb)).equilibriumRecruits(spr * SB0 / R0))
          .as("%s", known)
          .isCloseTo(known.equilibriumRecruits(spr * SB0 / R0), within(1e-9));
    }
  }

  /** With s = SB/SB0, the roots of s² − SPR·(1 + c²)·s + c² meet at SPR = 2c/(1 + c²). */
  @Test
  void depensationKeepsTheUpperRootUntilTheRootsMeet() {
    double c = 0.17;
    UsersCurve curve = of((sb, r0, sb0) -> r0 * (1 + c * c) / (1 + Math.pow(c * sb0 / sb, 2)));
    double collapse = 2 * c / (1 + c * c);
    for (double spr : new double[] {0.9, 0.5, collapse * 1.01, collapse * (1 + 1e-8)}) {
      double b = spr * (1 + c * c);
      assertThat(curve.equilibriumBiomass(spr * SB0 / R0) / SB0)
          .isCloseTo((b + Math.sqrt(b * b - 4 * c * c)) / 2, within(1e-10));
    }
    assertThat(curve.equilibriumRecruits(collapse * (1 - 1e-8) * SB0 / R0)).isZero();
  }
}
