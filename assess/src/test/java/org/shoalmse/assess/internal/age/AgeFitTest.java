package org.shoalmse.assess.internal.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoalmse.assess.internal.model.Failure;
import org.shoalmse.numerics.internal.Numbers;

class AgeFitTest {
  private static final String ALL = "org.shoalmse.assess.internal.age.Reference#names";

  @ParameterizedTest
  @MethodSource(ALL)
  void aColdFitAgreesWithSamtool(String name) throws IOException {
    Reference reference = Reference.named(name);
    AgeFit fit = AgeFit.cold(reference.data(), reference.settings());
    double[] sb = Reference.numbers(reference.peer().get("sb"));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.objective())
        .isCloseTo(reference.peer().get("objective").asDouble(), within(0.01));
    assertThat(fit.r0()).isCloseTo(reference.peer().get("r0").asDouble(), withinPercentage(0.5));
    assertThat(fit.depletion())
        .isCloseTo(
            sb[sb.length - 1] / reference.peer().get("sb0").asDouble(), withinPercentage(0.5));
    assertThat(fit.diagnose().get("r0").logErrors()[0])
        .isCloseTo(reference.peer().get("log_r0_se").asDouble(), withinPercentage(0.5));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void warmAndColdStartsReachOneOptimum(String name) throws IOException {
    Reference reference = Reference.named(name);
    AgeFit cold = AgeFit.cold(reference.data(), reference.settings());
    AgeFit warm =
        AgeFit.cold(reference.data().withoutLast(14), reference.settings())
            .updated(reference.data().withoutLast(4))
            .updated(reference.data());
    assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-4));
    assertThat(warm.depletion()).isCloseTo(cold.depletion(), withinPercentage(0.05));
    assertThat(warm.evaluations()).isLessThan(cold.evaluations());
  }

  @Test
  void aStockThatFishingLeavesNoMarkOnIsNotCalledConverged() throws IOException {
    AgeData data = Reference.named("pope-01").data();
    double[] unfished =
        Numbers.tabulate(
            data.ages(), age -> age < 2 ? 0 : Math.exp(-0.5 * data.mortality()[age] * age));
    AgeData unmarked =
        new AgeData(
            data.firstYear(),
            data.catches(),
            List.of(
                new AgeData.Index(
                    "flat",
                    Numbers.filled(data.years(), 1),
                    Numbers.filled(data.years(), 0.2),
                    0,
                    data.weight())),
            Collections.nCopies(data.years(), unfished).toArray(double[][]::new),
            null,
            data.mortality(),
            data.weight(),
            data.spawning(),
            data.steepness(),
            0);
    assertThat(AgeFit.cold(unmarked, AgeSettings.STANDARD).failure()).contains(Failure.UNBOUNDED);
  }
}
