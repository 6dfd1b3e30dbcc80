package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.stats.BufferCheck;
import org.shoalmse.metrics.internal.stats.Cell;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.Advice;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;

class ObservationTest {
  private static final String AT_REST =
      "fleets: {Trawl: {history: {initial_f: 0.2}}}\noutputs: [data]\n";

  @TempDir Path folder;

  /** What a procedure is shown in its first year. */
  private FisheryData firstData(String text) {
    List<FisheryData> seen = new ArrayList<>();
    Trial.of(
        new Request(
            Trial.write(folder, text),
            List.of(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            List.of("Spy"),
            List.of(
                new Request.Added(
                    "Spy",
                    false,
                    () ->
                        data -> {
                          seen.add(data);
                          return Advice.statusQuo();
                        }))));
    return seen.get(0);
  }

  @Test
  void anIndexIsAPowerOfBiomassWithAHistoricalMeanOfOne() {
    Trial trial =
        Trial.of(folder, "outputs: [data]\nobservation: {indices: {biomass: {beta: 0.5}}}");
    double[] roots = Arrays.stream(trial.allYears("biomass", "A")).map(Math::sqrt).toArray();
    Trial.assertClose(
        trial.values(Sheet.DATA, "value", "index"),
        Numbers.scaled(roots, 1 / StatUtils.mean(roots, 0, 20)),
        1e-10);
  }

  @Test
  void errorsHaveTheirStatedSizeAndMemory() {
    Trial trial =
        Trial.of(
            folder,
            AT_REST
                + "simulations: 10\n"
                + "projection_years: 2000\n"
                + "observation: {catch: {cv: 0.3, bias: 0.9}, indices: {biomass: {cv: 0.2,"
                + " autocorrelation: 0.6}}, ages: null, lengths: null}");
    double[] reported =
        Numbers.scaled(
            trial.values(Sheet.DATA, "value", "removals"), 1 / trial.projected("removals", "A")[0]);
    assertThat(StatUtils.mean(reported)).isCloseTo(0.9, within(0.006));
    assertThat(Math.sqrt(StatUtils.variance(reported)) / 0.9).isCloseTo(0.3, within(0.006));
    double[] logs =
        trial
            .of(Sheet.DATA, "index")
            .map(block -> Arrays.stream(block.column(0)).map(Math::log).toArray())
            .flatMapToDouble(one -> Arrays.stream(StatUtils.normalize(one)))
            .toArray();
    assertThat(
            new PearsonsCorrelation()
                .correlation(
                    Arrays.copyOf(logs, logs.length - 1), Arrays.copyOfRange(logs, 1, logs.length)))
        .isCloseTo(0.6, within(0.02));
  }

  @Test
  void samplesAreMultinomialAboutTheCatch() {
    double share = Trial.of(folder, AT_REST).values(Sheet.DATA, "value", "ages", "3")[0] / 1000;
    double[] counts =
        Trial.of(
                folder,
                AT_REST
                    + "simulations: 5\n"
                    + "projection_years: 2000\n"
                    + "observation: {lengths: null, ages: {fishery: {exact: null, size: 200,"
                    + " effective_size: 25}}}")
            .values(Sheet.DATA, "value", "ages", "3");
    assertThat(StatUtils.mean(counts) / 200).isCloseTo(share, within(0.003));
    assertThat(StatUtils.variance(counts))
        .isCloseTo(200 * 200 * share * (1 - share) / 25, withinPercentage(5));
  }

  @Test
  void oneAgeIsMisreadAndMeasuredAsANormalCurve() {
    FisheryData data =
        firstData(
            "fleets: {Trawl: {selectivity: {l50: null, l95: null, by_age: [0, 0, 0, 0, 0, 1,"
                + " 0]}}}\n"
                + "observation: {ageing_error: {cv: 0.1}, length_class_width: 1}");
    assertThat(data.ages().get(0).counts(2010)[5]).isCloseTo(682.689, within(1e-3));
    double[] lengths = Numbers.shares(data.lengths().get(0).counts(2010));
    assertThat(Numbers.dot(lengths, Numbers.tabulate(lengths.length, i -> i + 0.5)))
        .isCloseTo(60 * (1 - Math.exp(-0.3 * 5.5)), within(0.01));
  }

  @Test
  void aLateSurveySeesTheSurvivors() {
    FisheryData data =
        firstData(
            "observation: {indices: {Early: {units: numbers}, Late: {units: numbers, timing: 0.5}},"
                + " ages: {Early: {size: 1, exact: true}, Late: {size: 1, exact: true}}}");
    double[] early = data.ages().get(1).counts(2001);
    double[] late = data.ages().get(2).counts(2001);
    assertThat(late[12] / late[0] / (early[12] / early[0]))
        .isCloseTo(Math.exp(-0.2 / 2), within(2e-4));
  }

  @Test
  void aSurveySeesRecruitsThatSettledEarlierInItsSeason() {
    FisheryData data =
        firstData(
            "stocks: {A: {recruitment: {spawning_time: 0.3}}}\nfleets: {Trawl: {history: {f: 0}}}\n"
                + "observation: {indices: {Late: {units: numbers, timing: 0.8}}, ages: {Late:"
                + " {size: 1, exact: true}}}");
    double[] counts = data.ages().get(1).counts(2001);
    assertThat(counts[1] / counts[0]).isCloseTo(Math.exp(-0.25), within(1e-9));
  }

  @Test
  void lagsAndGapsHideWhatIsNotYetKnown() {
    FisheryData data =
        firstData(
            "observation: {lag: 2, indices: {Survey: {from: 2010, every: 2, lag: 1}}, ages:"
                + " {fishery: {lag: 1}}}");
    assertThat(data.year()).isEqualTo(2021);
    assertThat(data.removals().lastYear()).isEqualTo(2018);
    Series survey = data.indices().get(1).values();
    assertThat(IntStream.rangeClosed(2001, 2030).filter(year -> !Double.isNaN(survey.in(year))))
        .containsExactly(2010, 2012, 2014, 2016);
    assertThat(
            IntStream.rangeClosed(2016, 2030)
                .filter(year -> Numbers.sum(data.ages().get(0).counts(year)) > 0))
        .containsExactly(2016, 2017);
  }

  /**
   * Pope's equation and a selectivity that is logistic in age make the assessment's model the true
   * one.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pope    | 0   | 0.4 | {type: catch-at-age, sample_cap: 1000}
          baranov | 0   | 0.4 | {type: catch-at-age, sample_cap: 1000, catch_equation: baranov}
          baranov | 0.1 | 0   | {type: catch-at-age, sample_cap: 1000, catch_equation: baranov, initial_f: estimate}
          pope    | 0   | 0   | {type: catch-at-age, sample_cap: 1000, estimate_steepness: true, estimate_natural_mortality: true}
          pope    | 0   | 0   | {type: catch-at-age, sample_cap: 1000, samples: lengths}
          pope    | 0   | 0.4 | shortcut
          """)
  void withNearPerfectDataTheFitRecoversTheTruth(
      String equation, double initialF, double sigma, String assessment) {
    Trial trial =
        Trial.of(
            folder,
            """
            simulations: 3
            projection_years: 1
            first_year: 1971
            catch_equation: %s
            stocks: {A: {recruitment: {sigma: %s}}}
            fleets: [{name: Trawl, selectivity: {a50: 1.5, a95: 3}, history: {initial_f: %s, f: {interpolate: {1971: 0.1, 1995: 0.35, 2020: 0.1}}}}]
            observation: {indices: {Survey: {timing: 0.6, units: numbers, selectivity: {a50: 3, a95: 5}, reported_log_sd: 0.05}}}
            procedures: [{name: P, type: pstar, assessment: %s}]
            """
                .formatted(equation, sigma, initialF, assessment));
    // The newest cohort has not been seen, and it carries a little of the catch.
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "estimated_sb_sb0", "A"),
        trial.values(Sheet.ADVICE, "true_sb_sb0", "A"),
        sigma > 0 ? 0.1 : 0.01);
    Trial.assertClose(
        trial.values(Sheet.ADVICE, "ofl", "A"),
        trial.values(Sheet.ADVICE, "true_ofl", "A"),
        sigma > 0 ? 0.05 : 0.01);
  }

  @Test
  void aShortcutsErrorsComeOutInTheBufferCheck() {
    Trial trial =
        Trial.of(
            folder,
            "simulations: 200\n"
                + "projection_years: 40\n"
                + "procedures: [{name: P, type: pstar, sigma: 0.38525, pstar: 0.3, rule: none,"
                + " assessment: {type: shortcut, bias: 1.07703, cv: 0.4}}]");
    Summary summary = trial.plan().report().summary(trial.plan().study().design());
    summary.add(trial.blocks());
    // This bias makes the error's median 1, and this sigma is its log SD, so the buffer should hold
    // P*.
    BufferCheck.Errors errors = summary.buffers().of(new Cell("Base", "P", "A")).get(0);
    assertThat(new double[] {errors.error().mean(), errors.error().sd(), errors.abcAbove().mean()})
        .containsExactly(new double[] {0, 0.38525, 0.3}, within(0.015));
  }
}
