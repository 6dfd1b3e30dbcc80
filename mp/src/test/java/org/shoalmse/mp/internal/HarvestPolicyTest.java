package org.shoalmse.mp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.assess.Estimate;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.Constraints;
import org.shoalmse.mp.ControlRule;

class HarvestPolicyTest {
  private static CatchLimits limits(ControlRule rule, double depletion) {
    return new HarvestPolicy(
            new LimitRule.Msy(), Buffer.fixed(0.935), rule, HarvestPolicy.Status.SPAWNING_BIOMASS)
        .limits(
            new Assessed(Estimate.of(2000, depletion, 0), 2020, 2020, Math.log(2), 0.1),
            Given.of(2020, 0));
  }

  @Test
  void fortyTenGivesAllThreeLimits() {
    CatchLimits limits = limits(Ramp.FORTY_TEN, 0.25);
    assertThat(new double[] {limits.ofl(), limits.abc(), limits.acl()})
        .containsExactly(new double[] {1000, 935, 748}, within(1e-9));
    assertThat(limits(Ramp.FORTY_TEN, 0.4001).acl()).isEqualTo(limits.abc());
    assertThat(limits(Ramp.FORTY_TEN, 0.0999).acl()).isZero();
    assertThat(limits(Ramp.TWENTY_FIVE_FIVE, 0.15).acl())
        .isCloseTo(935 * 0.25 / 0.15 * 0.5, within(1e-9));
  }

  @Test
  void aRampOnFScalesTheRateNotTheCatch() {
    assertThat(limits(new Ramp(0.1, 0.4, Ramp.On.F), 0.25).acl())
        .isCloseTo(0.935 * 2000 * (1 - Math.sqrt(0.5)), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.45, 0.939", "2, 0.45, 0.882", "3, 0.45, 0.778", "3, 0.40, 0.602"})
  void theFirstYearsBufferIsThePublishedOne(int category, double pstar, double expected) {
    assertThat(
            new PStarBuffer(CouncilBuffer.sigmaOfCategory(category), pstar, 0.075).fraction(0, 0.1))
        .isCloseTo(expected, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.45, .935 .930 .926 .922 .896",
    "0.5, 0.40, .873 .864 .856 .848 .801",
    "1, 0.45, .874 .865 .857 .849 .803",
    "2, 0.45, .778 .778 .778 .778 .778"
  })
  void theCouncilsScheduleIsThePublishedOne(double sigma, double pstar, String expected) {
    assertThat(
            IntStream.of(1, 2, 3, 4, 10)
                .mapToDouble(year -> new CouncilBuffer(sigma, pstar).fraction(year - 1, 0.1))
                .toArray())
        .containsExactly(
            Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void theCouncilsSigmaGrowsFasterForShortLivedStocks() {
    assertThat(new CouncilBuffer(0.5, 0.45).sigmaAfter(1, 0.25))
        .isCloseTo(0.5 * (1 + 2 * 0.13), within(1e-12));
  }

  @Test
  void constraintsBoundTheChangeAndThenTheLevel() {
    DoubleBinaryOperator constrained =
        (last, wanted) ->
            Constraints.none()
                .withMaxIncrease(0.2)
                .withMaxDecrease(0.3)
                .withFloor(10)
                .withCap(115)
                .apply(Advice.tac(wanted), Given.of(2020, last))
                .tac()
                .orElseThrow();
    assertThat(
            new double[] {
              constrained.applyAsDouble(50, 100),
              constrained.applyAsDouble(50, 0),
              constrained.applyAsDouble(100, 500),
              constrained.applyAsDouble(12, 0),
              constrained.applyAsDouble(0, 80)
            })
        .containsExactly(new double[] {60, 35, 115, 10, 80}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void adviceRefusesNonsense(double tac) {
    assertThatThrownBy(() -> Advice.tac(tac)).hasMessageContaining("the TAC is " + tac);
  }
}
