package org.shoalmse.om.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.om.internal.ToyModel.HERE;
import static org.shoalmse.om.internal.ToyModel.byAge;
import static org.shoalmse.om.internal.ToyModel.fixed;
import static org.shoalmse.om.internal.ToyModel.yearly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.VonBertalanffy;

class SpecTest {
  private static final Timeline YEARS = new Timeline(1, 4, 2);
  private static final VonBertalanffy GROWTH = new VonBertalanffy(100, 0.3, -0.5);
  private static final Offset<Double> EXACT = within(1e-12);

  private static double[] values(Yearly yearly) {
    ByYear<Double> series = new Draws(YEARS, 1, 1).series(yearly);
    return Numbers.tabulate(6, i -> series.in(i + 1));
  }

  private static Yearly steps(Yearly.Fill fill, Parameter base) {
    return new Yearly(
        HERE,
        Bounds.ANY,
        base,
        new Yearly.Steps(fill, new TreeMap<>(Map.of(2, fixed(10), 4, fixed(20))), false),
        null,
        null);
  }

  private static AgeLengthCurve built(Curve curve) {
    return Draws.central(YEARS).byYear(year -> curve.in(year, GROWTH, 10)).baseline();
  }

  @Test
  void yearsBetweenStatedOnesAreFilledAsAsked() {
    assertThat(values(steps(Yearly.Fill.TABLE, fixed(1)))).containsExactly(1, 10, 1, 20, 1, 1);
    assertThat(values(steps(Yearly.Fill.BLOCKS, fixed(1)))).containsExactly(1, 10, 10, 20, 20, 20);
    assertThat(values(steps(Yearly.Fill.LINES, fixed(1)))).containsExactly(1, 10, 15, 20, 20, 20);
    assertThat(values(steps(Yearly.Fill.TABLE, null).padded()))
        .containsExactly(0, 10, 10, 20, 20, 20);
    assertThatThrownBy(() -> values(steps(Yearly.Fill.TABLE, null)))
        .hasMessageContaining("has no value for 1");
  }

  @Test
  void aTrendCompoundsWithinItsYearsAndMayNotLeaveItsBounds() {
    Yearly.Trend trend = new Yearly.Trend(fixed(0.1), OptionalInt.of(2), OptionalInt.of(4));
    assertThat(values(new Yearly(HERE, Bounds.ANY, fixed(1), null, trend, null)))
        .containsExactly(new double[] {1, 1, 1.1, 1.21, 1.21, 1.21}, EXACT);
    assertThatThrownBy(
            () -> values(new Yearly(HERE, Bounds.FRACTION, fixed(0.9), null, trend, null)))
        .hasMessage(
            "toy.yaml:1: toy reaches 1.089 in 4 of simulation 1; it must be at least 0 and at most"
                + " 1");
  }

  @Test
  void noiseLeavesTheBaselineAndTheDeterministicModelAlone() {
    Yearly noisy =
        new Yearly(HERE, Bounds.ANY, fixed(2), null, null, new Yearly.Noise(fixed(0.3), fixed(0)));
    assertThat(values(noisy)).doesNotHaveDuplicates().doesNotContain(2);
    assertThat(new Draws(YEARS, 1, 1).series(noisy).baseline()).isEqualTo(2);
    assertThat(Draws.central(YEARS).series(noisy).in(3)).isEqualTo(2);
  }

  @Test
  void boundsNeverHoldNaNOrInfinity() {
    assertThat(
            DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                .anyMatch(Bounds.ANY::contains))
        .isFalse();
    assertThat(Bounds.FRACTION.contains(1)).isTrue();
    assertThat(Bounds.OPEN_FRACTION.contains(1)).isFalse();
  }

  @Test
  void changingADistributionKeepsEachSimulationsQuantile() {
    for (int simulation = 1; simulation <= 20; simulation++) {
      Draws draws = new Draws(YEARS, 1, simulation);
      double uniform = draws.value(new Parameter.Sampled(HERE, p -> p));
      assertThat(draws.value(new Parameter.Sampled(HERE, p -> p * p))).isEqualTo(uniform * uniform);
      assertThat(draws.scoped("unit").value(new Parameter.Sampled(HERE, p -> p)))
          .isNotEqualTo(uniform);
    }
  }

  @Test
  void aColumnGivesEachSimulationItsRow() {
    Parameter column = new Parameter.Column(HERE, new double[] {7, 1, 3, 2});
    assertThat(new Draws(YEARS, 1, 3).value(column)).isEqualTo(3);
    assertThat(Draws.central(YEARS).value(column)).isEqualTo(2.5);
    assertThatThrownBy(() -> new Draws(YEARS, 1, 5).value(column))
        .hasMessageContaining("has 4 rows");
  }

  @Test
  void aYearIsBuiltAgainOnlyWhenSomethingThatItReadChanges() {
    Yearly blocks = steps(Yearly.Fill.BLOCKS, fixed(1));
    List<Double> built = new ArrayList<>();
    Draws.central(YEARS).byYear(year -> built.add(year.isWithin(5, 5) ? 0 : year.value(blocks)));
    assertThat(built).containsExactly(1.0, 10.0, 20.0, 0.0, 20.0);
  }

  @Test
  void curvesReadAgeOrLength() {
    assertThat(built(new Curve.Rising(Curve.Axis.AGE, yearly(3), yearly(5))).at(5, 3))
        .isCloseTo(0.95, EXACT);
    assertThat(
            built(
                    new Curve.Scaled(
                        new Curve.Rising(Curve.Axis.LENGTH, yearly(3), yearly(5)), yearly(0.8)))
                .at(5, 3))
        .isCloseTo(0.4, EXACT);
    assertThat(
            built(new Curve.Domed(Curve.Axis.LENGTH, yearly(20), yearly(50), yearly(0.3)))
                .at(0, 100))
        .isCloseTo(0.3, EXACT);
    assertThat(built(byAge(1, 2, 3)).at(9, 0)).isEqualTo(3);
  }

  @Test
  void lorenzensMIsInverseToLengthAtMidYear() {
    AgeLengthCurve m = built(new Curve.Lorenzen(yearly(0.2), 4));
    assertThat(m.at(4, 0)).isCloseTo(0.2, EXACT);
    assertThat(m.at(0, 0)).isCloseTo(0.2 * Math.expm1(-1.5) / Math.expm1(-0.3), EXACT);
  }

  @Test
  void aCurveThatCannotBeDrawnIsRefused() {
    assertThatThrownBy(() -> built(new Curve.Rising(Curve.Axis.AGE, yearly(5), yearly(5))))
        .hasMessageContaining("it must be above");
    assertThatThrownBy(
            () -> built(new Curve.Domed(Curve.Axis.AGE, yearly(2), yearly(10), yearly(0.5))))
        .hasMessageContaining("a dome must peak below max_age, 10");
  }
}
