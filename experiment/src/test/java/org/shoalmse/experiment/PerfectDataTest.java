package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;

/** The catch-at-age model gives the truth on perfect data from a stock of its own structure. */
class PerfectDataTest {
  /** The priors on selectivity pull the estimates a little, even against very large samples. */
  private static final double TOLERANCE = 2e-3;

  @TempDir Path folder;

  private static Trial fault(String name) {
    return Trial.of(Request.of(Path.of("test-data", "faults", name, "experiment.yaml"), List.of()));
  }

  @Test
  void lateMaturityGivesOneOflByLengthOrByAge() {
    Trial.assertAll(fault("late-maturity").values(Sheet.ADVICE, "ofl"), 111.43, 1e-4);
  }

  @Test
  void fecundityReachesTheAssessment() {
    Trial.assertAll(
        fault("perfect-data-fecundity").values(Sheet.ADVICE, "ofl", "eggs"), 235.1, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"pope,perfect", "baranov,perfect", "pope,generic"})
  void everyFitOfAHardFishedCodConverges(String equation, String data) throws IOException {
    String text =
        Files.readString(Path.of("test-data", "faults", "sca-fails-at-high-f", "experiment.yaml"))
            .replace("observation: perfect", "observation: " + data)
            .replace(
                "type: pstar",
                "type: pstar, assessment: {type: catch-at-age, catch_equation: " + equation + "}");
    Trial trial =
        Trial.of(Request.of(Files.writeString(folder.resolve("cod.yaml"), text), List.of()));
    assertThat(trial.values(Sheet.FITS, "converged")).hasSize(40).containsOnly(1);
  }

  @Test
  void theCouncilsBufferGrowsWithTheGeometricMeanOfTheSexesM() {
    Trial trial =
        Trial.of(
            folder,
            """
            projection_years: 1
            stocks:
              A:
                natural_mortality: null
                groups:
                  - {name: Females, sex: female, share: 0.7, natural_mortality: 0.16}
                  - {name: Males, sex: male, share: 0.3, natural_mortality: 0.36}
            procedures:
              - {name: Fitted, type: pstar, buffer: council, category: 1}
              - {name: Shortcut, type: pstar, assessment: shortcut, buffer: council, category: 1}
            """);
    Trial.assertAll(trial.values(Sheet.ADVICE, "buffer_sigma"), 0.5 * (1 + 0.52 * 0.24), 1e-9);
  }

  /** {@code -Dstocks=2000} runs more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("stocks", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomStocksOflAndDepletionAreTheTrueOnes(int seed) {
    String text = experiment(new SplittableRandom(seed));
    Trial trial = Trial.of(folder, text);
    assertThat(trial.values(Sheet.FITS, "converged")).as(text).containsOnly(1);
    for (List<String> pair :
        List.of(List.of("ofl", "true_ofl"), List.of("estimated_sb_sb0", "true_sb_sb0"))) {
      assertThat(
              trial.values(Sheet.ADVICE, pair.get(0))[0]
                  / trial.values(Sheet.ADVICE, pair.get(1))[0])
          .as("%s of%n%s", pair.get(0), text)
          .isCloseTo(1, within(TOLERANCE));
    }
  }

  /** The limit is the last F, so that late spawners meet the F that the estimate assumes. */
  private static String experiment(SplittableRandom random) {
    double m = 0.05 * Math.pow(24, random.nextDouble());
    int oldest = (int) Math.max(4, Math.min(50, 3.5 / m));
    double k = m * random.nextDouble(0.6, 1.3);
    double a50 = oldest * random.nextDouble(0.15, 0.7);
    DoubleUnaryOperator length = age -> 60 * (1 - Math.exp(-k * (age + 0.5)));
    double selected = Math.max(1.2, oldest * random.nextDouble(0.1, 0.7));
    double spawning = random.nextBoolean() ? 0 : random.nextDouble(0.95);
    boolean pope = random.nextBoolean();
    DoubleUnaryOperator rate = f -> pope ? 1 - Math.exp(-f) : f;
    double peak = Math.min(1.8, m * 0.7 * Math.pow(9, random.nextDouble()));
    double last = peak * random.nextDouble(0.2, 1);
    double initial = random.nextBoolean() ? 0 : 0.2 * m;
    return """
    projection_years: 1
    first_year: 1981
    stocks:
      A:
        max_age: %d
        catch_equation: %s
        natural_mortality: {by_age: %s}
        growth: {k: %s}
        maturity: %s
        fecundity: %s
        recruitment: {model: %s, steepness: %s, spawning_time: %s, settlement_time: %s}
    fleets:
      Trawl:
        selectivity: {l50: null, l95: null, a50: %s, a95: %s}
        history: {f: {interpolate: {1981: %s, 1995: %s, 2010: %s}}, initial_f: %s}
    observation:
      indices: {biomass: {timing: %s, units: %s}}
    procedures:
      - name: P
        type: pstar
        limit: {f: %s}
        buffer: 1
        rule: none
        assessment: {type: catch-at-age, catch_equation: %2$s, stock_recruit: %7$s, initial_f: %s, sample_cap: 20000}
    """
        .formatted(
            oldest,
            pope ? "pope" : "baranov",
            Arrays.toString(Numbers.tabulate(oldest + 1, age -> m * (1 + 1.0 / (1 + age * age)))),
            k,
            random.nextBoolean()
                ? "{l50: %s, l95: %s}"
                    .formatted(length.applyAsDouble(a50), length.applyAsDouble(1.1 * a50))
                : "{l50: null, l95: null, a50: %s, a95: %s}".formatted(a50, 1.3 * a50),
            random.nextBoolean() ? "{a: 1.0e-5, b: 3}" : "{a: 0.01, b: 4.2}",
            random.nextBoolean() ? "beverton-holt" : "ricker",
            random.nextDouble(0.55, 0.95),
            spawning,
            spawning
                + (random.nextBoolean()
                    ? 0
                    : random.nextBoolean() ? 1 - spawning : random.nextDouble()),
            selected,
            selected * 1.4,
            rate.applyAsDouble(0.1 * peak),
            rate.applyAsDouble(peak),
            rate.applyAsDouble(last),
            rate.applyAsDouble(initial),
            random.nextBoolean() ? 0 : random.nextDouble(0.95),
            random.nextBoolean() ? "weight" : "numbers",
            last,
            initial);
  }
}
