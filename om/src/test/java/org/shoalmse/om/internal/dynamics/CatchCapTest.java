package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CatchCapTest {
  private static final StockYear YEAR =
      Toy.year(new double[2], Toy.selecting(0, 1, 0), Toy.selecting(0, 1, 0));

  private static CatchCap cap(int fleet, double max) {
    return new CatchCap(new int[] {fleet}, year -> Counted.DEAD_BIOMASS.of(year, fleet), max);
  }

  private static double[] fUnder(Fishing free, CatchCap... caps) {
    return CatchCap.keep(List.of(caps), YEAR.fish(free), YEAR::fish).fishing().fullF();
  }

  @Test
  void twoCapsOnOneStockAreMetTogether() {
    assertThat(fUnder(Fishing.at(1, 2), cap(0, 150), cap(1, 150)))
        .containsExactly(new double[] {0.199358, 0.199358}, within(5e-7));
  }

  @Test
  void whatACapWithholdsGoesToNoOtherFleet() {
    assertThat(fUnder(Fishing.at(1, 0.199358), cap(0, 150), cap(1, 500)))
        .containsExactly(new double[] {0.199358, 0.199358}, within(5e-7));
    assertThat(fUnder(Fishing.at(1, 0.3), cap(0, 0))).containsExactly(0, 0.3);
  }
}
