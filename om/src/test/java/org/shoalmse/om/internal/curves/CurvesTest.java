package org.shoalmse.om.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;

class CurvesTest {
  private static final Offset<Double> EXACT = within(1e-12);
  private static final VonBertalanffy GROWTH = new VonBertalanffy(100, 0.3, -0.5);

  @Test
  void growthHalvesItsDistanceToLinfEveryLn2OverK() {
    double halfLife = Math.log(2) / 0.3;
    assertThat(GROWTH.length(-0.5 + 2 * halfLife)).isCloseTo(75, EXACT);
    assertThat(GROWTH.age(50)).isCloseTo(-0.5 + halfLife, EXACT);
    assertThat(GROWTH.length(-1)).isZero();
  }

  @Test
  void theFordWalfordPlotRecoversGrowthDespiteThePlusGroup() {
    double[] lengths = Numbers.tabulate(12, age -> age == 11 ? 99.9 : GROWTH.length(age + 0.5));
    VonBertalanffy found = VonBertalanffy.through(lengths, 0.5);
    assertThat(new double[] {found.linf(), found.k(), found.t0()})
        .containsExactly(new double[] {100, 0.3, -0.5}, within(1e-9));
    assertThat(VonBertalanffy.through(Numbers.filled(8, 30), 0).length(4))
        .isCloseTo(30, within(1e-6));
  }

  @Test
  void ogivesPassThroughThePointsThatNameThem() {
    assertThat(DoubleStream.of(20, 30, 40).map(new Logistic(30, 40)::at).toArray())
        .containsExactly(new double[] {0.05, 0.5, 0.95}, EXACT);
    assertThat(DoubleStream.of(20, 50, 70, 90).map(new Dome(20, 50, 90, 0.0625)::at).toArray())
        .containsExactly(new double[] {0.05, 1, 0.5, 0.0625}, EXACT);
    assertThat(new Dome(20, 50, 50, 1).at(50)).isEqualTo(1);
  }

  @Test
  void interpolationIsLinearWithinAndFlatBeyond() {
    Interpolation line = new Interpolation(new double[] {1, 3, 4}, new double[] {10, 20, 0});
    assertThat(DoubleStream.of(0, 1, 2, 3, 3.75, 9).map(line::at).toArray())
        .containsExactly(10, 10, 15, 20, 5, 0);
  }

  @Test
  void maturityAtAgeGoesThroughTheAgesOfL50AndL95() {
    Logistic atLength = new Logistic(GROWTH.length(4), GROWTH.length(6));
    double[] exact = MaturityOgive.EXACT.atAge(atLength, GROWTH, 7);
    assertThat(new double[] {exact[0], exact[4], exact[6]})
        .containsExactly(new double[] {0, 0.5, 0.95}, EXACT);
    // SAMtool moves A50 down to half the plus group's age.
    double[] samtool = MaturityOgive.OPENMSE.atAge(atLength, GROWTH, 7);
    assertThat(new double[] {samtool[3], samtool[6]})
        .containsExactly(new double[] {0.5 / 0.95, 1}, EXACT);
  }

  @Test
  void lengthsAtAgeHaveTheMomentsOfANormal() {
    LengthDistribution fish = LengthDistribution.normal(new double[] {50}, 0.1, 3).get(0);
    assertThat(Numbers.dot(fish.numbers(), fish.lengths())).isCloseTo(50, within(1e-9));
    // The third moment over the cube of the mean is 1 + 3·CV².
    assertThat(Numbers.sum(fish.weights())).isCloseTo(1.03, within(1e-8));
    assertThat(
            Numbers.dot(
                fish.numbers(),
                Numbers.tabulate(fish.lengths().length, i -> fish.shareBetween(i, 45, 55))))
        .isCloseTo(0.682689, within(5e-4));
  }

  @Test
  void anAgeLengthKeyHoldsNormalProbabilitiesWithOpenEnds() {
    LengthDistribution row =
        new LengthClasses(
                new double[] {10, 20, 30, 40},
                new double[] {15, 25, 35, 45},
                new double[][] {{1, 2, 3, 4}})
            .normal(0, 30, 10);
    assertThat(row.numbers())
        .containsExactly(new double[] {0.158655, 0.341345, 0.341345, 0.158655}, within(5e-7));
    assertThat(Numbers.sum(row.weights())).isCloseTo(2.5, EXACT);
  }
}
