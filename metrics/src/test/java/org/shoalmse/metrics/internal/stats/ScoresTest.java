package org.shoalmse.metrics.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Years;

class ScoresTest {
  private static final Years YEARS = new Years(2001, 2003);

  private static Design design(int simulations, Design.Scenario... scenarios) {
    return new Design(
        "Test",
        simulations,
        2000,
        2001,
        2003,
        List.of("A", "B"),
        List.of(scenarios),
        Stream.of("P", "Q")
            .map(name -> new Design.Procedure(name, "By stock", Double.NaN, 1, Double.NaN))
            .toList());
  }

  private static Metric metric(Statistic statistic, double threshold) {
    return new Metric(
        statistic.name(),
        "",
        new Measure.Declared(
            Variable.of(Quantity.SB_SB0), statistic, new Threshold.Common(threshold), YEARS),
        statistic.higherIsBetter(false),
        Optional.empty());
  }

  /** Adds one block for each simulation, with the same values in every column. */
  private static void add(Consumer<List<Block>> sink, Cell cell, double[]... bySimulation) {
    for (int i = 0; i < bySimulation.length; i++) {
      sink.accept(
          List.of(
              Block.from(
                  Sheet.TRAJECTORIES,
                  List.of(cell.scenario(), cell.procedure(), cell.stock()),
                  i + 1,
                  2001,
                  Arrays.stream(bySimulation[i])
                      .mapToObj(
                          value ->
                              DoubleStream.generate(() -> value)
                                  .limit(Quantity.values().length)
                                  .toArray())
                      .toArray(double[][]::new))));
    }
  }

  private static double[] flat(double value) {
    return new double[] {value, value, value};
  }

  @ParameterizedTest
  @CsvSource({
    "VARIABILITY, 0.615384615",
    "MEAN, 76.666666667",
    "LOWEST, 50",
    "HIGHEST, 100",
    "ABOVE, 0.333333333",
    "BELOW, 0.333333333",
    "EVER_BELOW, 1",
    "YEARS_TO_REACH, 0",
    "YEARS_AT_ZERO, 0"
  })
  void statisticsOfOneSeries(Statistic statistic, double expected) {
    assertThat(statistic.scores(new double[] {100, 50, 80}, 80)[0])
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void yearsAreCountedUntilRebuiltOrClosed() {
    assertThat(Statistic.YEARS_TO_REACH.scores(new double[] {0, 0.5, 1, 0}, 1)).containsExactly(2);
    assertThat(Statistic.YEARS_TO_REACH.scores(new double[] {0, 0.5}, 1)).containsExactly(2);
    assertThat(Statistic.YEARS_AT_ZERO.scores(new double[] {0, 0.5, 1, 0}, 0)).containsExactly(2);
  }

  @Test
  void aFisheryThatClosesAfterOneYearIsAsVariableAsOneThatAlternates() {
    assertThat(Statistic.VARIABILITY.scores(new double[] {5, 0, 0}, 0))
        .containsExactly(Statistic.VARIABILITY.scores(new double[] {5, 0, 5}, 0));
  }

  @Test
  void anyCatchPassesAMissingTrueOfl() {
    BufferCheck check = new BufferCheck();
    check.add(
        Block.from(
            Sheet.ADVICE,
            List.of("S", "P", "A"),
            1,
            2001,
            new double[][] {
              {0, 0.4, 0.5, 100, 80, 0, Double.NaN, 0.5}, {0, 0.4, 0.5, 100, 80, 80, 100, 0.5}
            }));
    BufferCheck.Errors found = check.of(new Cell("S", "P", "A")).get(0);
    assertThat(
            new double[] {
              found.abcAbove().mean(),
              found.aclAbove().mean(),
              found.error().mean(),
              (double) found.undefinedYears()
            })
        .containsExactly(0.5, 0, 0, 1);
  }

  @Test
  void theThreeIcesRisksDiffer() {
    List<Metric> risks =
        Stream.of(Statistic.BELOW, Statistic.EVER_BELOW, Statistic.WORST_YEAR_BELOW)
            .map(statistic -> metric(statistic, 0.2))
            .toList();
    Scores scores = new Scores(design(4, new Design.Scenario("S", 1)), risks);
    Cell cell = new Cell("S", "P", "A");
    add(
        scores::add,
        cell,
        new double[] {0.1, 0.1, 1},
        new double[] {1, 0.1, 1},
        new double[] {1, 1, 0.1},
        flat(1));
    assertThat(risks.stream().mapToDouble(risk -> scores.of(cell, risk).value()).toArray())
        .containsExactly(new double[] {4.0 / 12, 0.75, 0.5}, within(1e-12));
    assertThat(scores.of(cell, risks.get(1)).standardError()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void theWorstYearIsTheLeastLikelyWhereBeingBelowIsGood() {
    Metric below =
        new Metric(
            "below", "", metric(Statistic.WORST_YEAR_BELOW, 1).measure(), true, Optional.empty());
    Scores scores = new Scores(design(1, new Design.Scenario("S", 1)), List.of(below));
    Cell cell = new Cell("S", "P", "A");
    add(scores::add, cell, new double[] {0.5, 2, 2});
    assertThat(scores.of(cell, below).value()).isZero();
  }

  @Test
  void twoSimulationsGiveStudentsWideInterval() {
    assertThat(Score.of(new double[] {0.6, 0.7}).interval(false))
        .containsExactly(new double[] {0.65 - 12.7062 * 0.05, 0.65 + 12.7062 * 0.05}, within(1e-5));
  }

  @Test
  void aProcedureThatLostSimulationsMeetsNoLimit() {
    Score score = Score.of(new double[] {1, 1, Double.NaN});
    Incidents.Fallback none = new Incidents.Fallback(0, 0);
    List<Verdicts.Finding> met =
        List.of(new Verdicts.Finding(metric(Statistic.MEAN, 0), "A", score, true, true));
    assertThat(new Verdicts.Verdict("P", met, score, score, score, true, 0, none).passes())
        .isTrue();
    assertThat(new Verdicts.Verdict("P", met, score, score, score, true, 1, none).passes())
        .isFalse();
  }

  @Test
  void scenariosAreWeightedWithinSimulationsAndRobustnessIsLeftOut() {
    Metric mean = metric(Statistic.MEAN, 0);
    Scores scores =
        new Scores(
            design(
                2,
                new Design.Scenario("S", 3),
                new Design.Scenario("T", 1),
                new Design.Scenario("R", 0)),
            List.of(mean));
    for (String stock : List.of("A", "B")) {
      double size = stock.equals("A") ? 1 : 0.5;
      add(scores::add, new Cell("S", "P", stock), flat(size), flat(2 * size));
      add(scores::add, new Cell("T", "P", stock), flat(5 * size), flat(2 * size));
      add(scores::add, new Cell("R", "P", stock), flat(99), flat(99));
    }
    Score worst = scores.of(new Cell(Design.REFERENCE_SET, "P", Design.WORST_STOCK), mean);
    assertThat(worst.value()).isEqualTo(1);
    assertThat(worst.standardError()).isZero();
  }

  @Test
  void aPairedDifferenceCancelsWhatBothMet() {
    Score difference =
        Score.of(new double[] {11, 21, 31, Double.NaN})
            .minus(Score.of(new double[] {10, 20, 30, 40}));
    assertThat(
            new double[] {difference.value(), difference.standardError(), difference.simulations()})
        .containsExactly(1, 0, 3);
  }

  /** R gives these for quantile(c(1, 2, 4, 8), c(0.1, 0.5, 0.9)). */
  @Test
  void quantilesAreRsType7() {
    assertThat(Score.quantiles(new double[] {8, 1, Double.NaN, 4, 2}, 0.1, 0.5, 0.9))
        .containsExactly(new double[] {1.3, 3, 6.8}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"20, false", "100, true"})
  void seeingNoEventProvesALowRiskOnlyWithEnoughSimulations(int simulations, boolean certain) {
    Metric risk =
        new Metric(
            "risk",
            "",
            metric(Statistic.EVER_BELOW, 0.2).measure(),
            false,
            Optional.of(new Metric.Requirement(0.05, true)));
    Design design = design(simulations, new Design.Scenario("S", 1));
    Scores scores = new Scores(design, List.of(risk));
    design
        .stocks()
        .forEach(
            stock ->
                add(
                    scores::add,
                    new Cell("S", "P", stock),
                    Collections.nCopies(simulations, flat(1)).toArray(double[][]::new)));
    Verdicts.Finding finding =
        Verdicts.judge(scores, design, new Cell("S", "P", Design.WORST_STOCK), risk);
    assertThat(finding.met()).isTrue();
    assertThat(finding.certain()).isEqualTo(certain);
  }

  @Test
  void theParetoFrontDropsWhatIsBeaten() {
    assertThat(
            Verdicts.paretoFront(
                new double[] {1, 2, 2, 0, Double.NaN, 1}, new double[] {3, 2, 1, 3, 9, 3}))
        .containsExactly(true, true, false, false, false, true);
  }

  @Test
  void theBufferCheckGivesTheBiasSpreadAndChanceOfKnownErrors() {
    BufferCheck check = new BufferCheck();
    double[] errors = {0.3, -0.1, 0.1, 0.5};
    for (int i = 0; i < errors.length; i++) {
      double ofl = 100 * Math.exp(errors[i]);
      check.add(
          Block.from(
              Sheet.ADVICE,
              List.of("S", "P", "A"),
              i + 1,
              2001,
              new double[][] {{0, 0.4, 0.5, ofl, 0.8 * ofl, 0.7 * ofl, 100, 0.5}}));
    }
    BufferCheck.Errors found = check.of(new Cell("S", "P", "A")).get(0);
    double sd = Math.sqrt(0.2 / 3);
    assertThat(
            new double[] {
              found.error().mean(),
              found.error().sd(),
              found.error().standardError(),
              found.abcAbove().mean(),
              found.aclAbove().mean()
            })
        .containsExactly(new double[] {0.2, sd, sd / 2, 0.5, 0.25}, within(1e-9));
  }
}
