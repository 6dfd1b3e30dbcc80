package org.shoalmse.numerics.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.shoalmse.numerics.internal.Numbers;

/** Limits are about four standard errors of a sample of {@link #DRAWS}. */
class RandomStreamTest {
  private static final int DRAWS = 40_000;
  private static final RandomStream ROOT = RandomStream.of(1, 1);

  @Test
  void anAddressGivesTheSameNumberWhateverElseIsDrawn() {
    RandomStream stream = ROOT.named("a").inYear(7);
    double first = stream.normal();
    stream.generator().nextLong();
    ROOT.named("b").uniform();
    assertThat(RandomStream.of(1, 1).named("a").inYear(7).normal()).isEqualTo(first);
    assertThat(stream.normal()).isEqualTo(first);
  }

  @Test
  void addressesThatLookAlikeDiffer() {
    assertThat(
            Stream.of(
                    ROOT,
                    RandomStream.of(1, 2),
                    RandomStream.of(2, 1),
                    ROOT.named(""),
                    ROOT.inYear(0),
                    ROOT.named("ab"),
                    ROOT.named("ba"),
                    ROOT.named("a").named("b"),
                    ROOT.named("a").inYear(1),
                    ROOT.inYear(1).named("a"))
                .map(RandomStream::uniform))
        .doesNotHaveDuplicates();
  }

  @Test
  void neighbouringSimulationsAreUniformAndUncorrelated() {
    double[] values = Numbers.tabulate(DRAWS, i -> RandomStream.of(1, i).uniform());
    assertThat(lagOneCorrelation(values)).isCloseTo(0, within(0.02));
    Arrays.sort(values);
    // Kolmogorov's statistic passes 1.95/√n once in a thousand samples.
    assertThat(Numbers.max(Numbers.tabulate(DRAWS, i -> Math.abs(values[i] - (i + 0.5) / DRAWS))))
        .isLessThan(1.95 / Math.sqrt(DRAWS));
  }

  @Test
  void aLognormalFactorHasMeanOneAndItsCv() {
    double[] factors = Numbers.tabulate(DRAWS, year -> ROOT.inYear(year).lognormal(0.5));
    assertThat(StatUtils.mean(factors)).isCloseTo(1, within(0.01));
    assertThat(Math.sqrt(StatUtils.variance(factors))).isCloseTo(0.5, within(0.014));
    assertThat(ROOT.lognormal(0)).isEqualTo(1);
  }

  @Test
  void anAutocorrelatedSeriesKeepsItsMeanAndVariance() {
    double[] factors = ROOT.lognormalSeries(1, DRAWS, 0.5, 0.7);
    double[] logs = Arrays.stream(factors).map(Math::log).toArray();
    assertThat(StatUtils.mean(factors)).isCloseTo(1, within(0.024));
    assertThat(StatUtils.variance(logs)).isCloseTo(Math.log(1.25), within(0.011));
    assertThat(lagOneCorrelation(logs)).isCloseTo(0.7, within(0.015));
    assertThat(factors).startsWith(ROOT.lognormalSeries(1, 10, 0.5, 0.7));
  }

  private static double lagOneCorrelation(double[] values) {
    return new PearsonsCorrelation()
        .correlation(Arrays.copyOf(values, DRAWS - 1), Arrays.copyOfRange(values, 1, DRAWS));
  }
}
