package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HockeyStickTest {
  @Test
  void throughTheOriginAStockHasAllItsRecruitsOrNone() {
    HockeyStick curve = new HockeyStick(1000, 2000, 0);
    assertThat(curve.recruits(500)).isEqualTo(250);
    assertThat(curve.equilibriumRecruits(2.01)).isEqualTo(1000);
    assertThat(curve.equilibriumRecruits(1.99)).isZero();
  }

  @Test
  void aFloorGivesAnEquilibriumBelowTheCorner() {
    HockeyStick curve = new HockeyStick(1000, 2000, 0.5);
    // R = 500 + 0.25 R
    assertThat(curve.equilibriumRecruits(1)).isCloseTo(2000.0 / 3, within(1e-9));
  }
}
