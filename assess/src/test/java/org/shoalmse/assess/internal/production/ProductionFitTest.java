package org.shoalmse.assess.internal.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.model.Failure;
import org.shoalmse.numerics.internal.Numbers;

class ProductionFitTest {
  private static final double K = 10_000;
  private static final double MSY = 800;

  /** Catches that run the stock down and let it recover, which tells K from MSY. */
  private static final double[] CATCHES =
      Numbers.tabulate(40, year -> year < 14 ? 1050 : year < 30 ? 400 : 700);

  private static AgeData.Index exactIndex(DoubleUnaryOperator production) {
    double[] biomass = Numbers.filled(CATCHES.length, K);
    for (int year = 1; year < biomass.length; year++) {
      biomass[year] =
          biomass[year - 1] + production.applyAsDouble(biomass[year - 1]) - CATCHES[year - 1];
    }
    return new AgeData.Index(
        "exact",
        Numbers.scaled(biomass, 0.003),
        Numbers.filled(biomass.length, 0.01),
        0,
        new double[0]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3})
  void recoversTheCurvesOfFoxSchaeferAndACubic(double shape) {
    DoubleUnaryOperator production =
        b ->
            shape == 1
                ? MSY * Math.E * b / K * Math.log(K / b)
                : shape == 2
                    ? 4 * MSY * b / K * (1 - b / K)
                    : 1.5 * Math.sqrt(3) * MSY * (b / K - Math.pow(b / K, 3));
    ProductionFit fit =
        ProductionFit.of(
            CATCHES,
            List.of(exactIndex(production)),
            new ProductionSettings(shape, 1, OptionalDouble.empty(), 10),
            0.3);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.k()).isCloseTo(K, withinPercentage(0.1));
    assertThat(fit.msy()).isCloseTo(MSY, withinPercentage(0.1));
    Estimate settled = fit.estimate();
    for (int year = 0; year < 300; year++) {
      settled = settled.after(settled.catchAt(settled.fMsy()));
    }
    assertThat(settled.catchAt(settled.fMsy())).isCloseTo(MSY, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"1, 9.3", "2.5, 9.3", "2, 7.5"})
  void theGradientMatchesDifferencesOnAndOffTheBarrier(double shape, double logK) {
    AgeData.Index exact = exactIndex(b -> 4 * MSY * b / K * (1 - b / K));
    AgeData.Index index =
        new AgeData.Index(
            "late",
            exact.values(),
            new SplittableRandom(1).doubles(CATCHES.length, 0.1, 0.3).toArray(),
            0.4,
            new double[0]);
    ProductionLikelihood model =
        new ProductionLikelihood(
            Arrays.copyOf(CATCHES, 6),
            List.of(index),
            new ProductionSettings(shape, 0.9, OptionalDouble.empty(), 1),
            0.2,
            null);
    double[] gradient = new double[2];
    model.evaluate(new double[] {logK, 6.5}, gradient);
    assertThat(model.atLimit).isEqualTo(logK < 8);
    DoubleBinaryOperator at =
        (first, second) -> model.evaluate(new double[] {logK + first, 6.5 + second}, new double[2]);
    assertThat(gradient[0])
        .isCloseTo(
            (at.applyAsDouble(1e-6, 0) - at.applyAsDouble(-1e-6, 0)) / 2e-6,
            withinPercentage(1e-4));
    assertThat(gradient[1])
        .isCloseTo(
            (at.applyAsDouble(0, 1e-6) - at.applyAsDouble(0, -1e-6)) / 2e-6,
            withinPercentage(1e-4));
  }

  @Test
  void recoversAStockThatWasOverfishedForDecades() {
    double[] biomass = Numbers.filled(51, K);
    double[] catches = new double[50];
    for (int year = 0; year < 50; year++) {
      catches[year] = (year < 40 ? 0.4 : 0.2) * biomass[year];
      biomass[year + 1] =
          biomass[year] * (1 + 4 * MSY / K * (1 - biomass[year] / K)) - catches[year];
    }
    AgeData.Index index =
        new AgeData.Index(
            "exact", Arrays.copyOf(biomass, 50), Numbers.filled(50, 0.05), 0, new double[0]);
    ProductionFit fit =
        ProductionFit.of(
            catches, List.of(index), new ProductionSettings(2, 1, OptionalDouble.empty(), 10), 0.3);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.msy()).isCloseTo(MSY, withinPercentage(0.1));
    assertThat(fit.estimate().depletion()).isCloseTo(biomass[50] / K, withinPercentage(0.1));
  }

  @Test
  void oneIndexValueGivesNoFit() {
    double[] values = Numbers.filled(CATCHES.length, Double.NaN);
    values[39] = 500;
    AgeData.Index single =
        new AgeData.Index("one", values, Numbers.filled(40, 0.2), 0, new double[0]);
    assertThat(
            ProductionFit.of(
                    CATCHES,
                    List.of(single),
                    new ProductionSettings(2, 1, OptionalDouble.empty(), 10),
                    0.3)
                .failure())
        .contains(Failure.NO_INDEX);
  }
}
