package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Task;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.model.Uncertain;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.random.RandomStream;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Traits;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.spec.Parameter;

class RandomnessTest {
  private static final String TWO_STOCKS =
      Trial.stocks(
          "name: A, recruitment: {r0: 1000, steepness: 0.7, sigma: 0.6, autocorrelation: 0.8}",
          "name: B, recruitment: {r0: 1000, steepness: 0.7, sigma: 0.3, autocorrelation: 0.2}");

  @TempDir Path folder;

  private List<Model> models(String text, int count) {
    ModelSpec spec =
        ExperimentForms.read(Request.of(Trial.write(folder, text), List.of()))
            .study()
            .scenarios()
            .get(0);
    return IntStream.rangeClosed(1, count)
        .mapToObj(simulation -> Model.draw(spec, 1, simulation))
        .toList();
  }

  private static double[] logs(List<Model> models, int stock, int from, int to) {
    return models.stream()
        .flatMapToDouble(
            model ->
                IntStream.range(from, to)
                    .mapToDouble(
                        year -> Math.log(model.stocks().get(stock).multipliers().in(year))))
        .toArray();
  }

  private static double correlation(double[] first, double[] second) {
    return new PearsonsCorrelation().correlation(first, second);
  }

  @Test
  void recruitmentHasAMeanOfOneAtAnyAutocorrelation() {
    double[] logs =
        logs(
            models(
                "projection_years: 1500\n"
                    + "stocks: {A: {recruitment: {sigma: 0.6, autocorrelation: 0.7}}}",
                200),
            0,
            1989,
            3500);
    assertThat(Arrays.stream(logs).map(Math::exp).average().orElseThrow())
        .isCloseTo(1, within(0.01));
    assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(0.6, within(0.006));
  }

  @Test
  void theStatedCorrelationIsDeliveredWithBothAutocorrelations() {
    List<Model> models =
        models("projection_years: 1500\nrecruitment_correlation: 0.42\n" + TWO_STOCKS, 100);
    assertThat(correlation(logs(models, 0, 1989, 3500), logs(models, 1, 1989, 3500)))
        .isCloseTo(0.42, within(0.01));
    assertThat(correlation(logs(models, 0, 1989, 3500), logs(models, 0, 1990, 3501)))
        .isCloseTo(0.8, within(0.01));
    assertThat(correlation(logs(models, 1, 1989, 3500), logs(models, 1, 1990, 3501)))
        .isCloseTo(0.2, within(0.01));
  }

  @Test
  void correlationsThatNoSeriesCanHaveAreRefused() {
    assertThatThrownBy(() -> models("recruitment_correlation: 0.75\n" + TWO_STOCKS, 1))
        .hasMessageContaining("experiment.yaml:1: recruitment_correlation is 0.75")
        .hasMessageContaining("at most 0.70");
    assertThatThrownBy(
            () ->
                models(
                    "recruitment_correlation: [[1, 0.9, 0.9], [0.9, 1, -0.9], [0.9, -0.9, 1]]\n"
                        + Trial.stocks("name: A", "name: B", "name: C"),
                    1))
        .hasMessageContaining("contradict each other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0.1, 0.4]                                                | 0.25    | 0.0866
          {distribution: normal, mean: 0.3, sd: 0.05}               | 0.3     | 0.05
          {distribution: normal, mean: 0.3, sd: 0.1, min: 0.3}      | 0.37979 | 0.06028
          {distribution: lognormal, mean: 0.3, cv: 0.4}             | 0.3     | 0.12
          {distribution: beta, mean: 0.3, sd: 0.1}                  | 0.3     | 0.1
          {distribution: triangular, min: 0.1, mode: 0.2, max: 0.6} | 0.3     | 0.10801
          {distribution: log-uniform, min: 0.1, max: 0.4}           | 0.21640 | 0.08524
          """)
  void distributionsHaveTheirMoments(String written, double mean, double sd) {
    Form<Parameter> form = Uncertain.form(Bounds.POSITIVE);

    Parameter parameter =
        form.read(new Sources().yaml(Trial.write(folder, "x: " + written)).find("x").orElseThrow());
    double[] draws = Numbers.tabulate(40_000, i -> parameter.draw(RandomStream.of(1, i), i));
    assertThat(StatUtils.mean(draws)).isCloseTo(mean, within(0.002));
    assertThat(Math.sqrt(StatUtils.variance(draws))).isCloseTo(sd, within(0.002));
  }

  @Test
  void deviationsForOtherYearsAreRefused() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "year,deviation\n1,0.1\n2,0.2\n");
    assertThatThrownBy(() -> Trial.of(folder, "stocks: {A: {recruitment: {deviations: d.csv}}}"))
        .hasMessageContaining("has no year of this model");
  }

  @Test
  void columnsOfOneFileAreJointDraws() throws IOException {
    Files.writeString(folder.resolve("draws.csv"), "m,h\n0.2,0.6\n0.3,0.9\n");
    String text =
        "stocks: {A: {natural_mortality: {draws: draws.csv, column: m}, recruitment: {steepness:"
            + " {draws: draws.csv, column: h}}}}";
    Traits second = models(text, 2).get(1).stocks().get(0).traits().baseline();
    assertThat(new double[] {second.mortality()[0], second.steepness()}).containsExactly(0.3, 0.9);
    assertThatThrownBy(() -> models(text, 3))
        .hasMessageContaining("has 2 rows of draws, and simulation 3 needs one");
  }

  @Test
  void aSimulationsRowsDoNotDependOnWhatElseIsRun() {
    String common = "observation: generic\nimplementation: {tac: {cv: 0.2}}\n" + TWO_STOCKS;
    String wanted = "{name: Wanted, type: pstar, interval: 3}";
    Trial batch =
        Trial.of(
            folder,
            common
                + "simulations: 7\n"
                + "procedures: [{name: First, type: pstar, interval: 2}, {name: Second, type: rfb,"
                + " unit: pooled}, "
                + wanted
                + "]");
    Plan alone =
        ExperimentForms.read(
            Request.of(Trial.write(folder, common + "procedures: [" + wanted + "]"), List.of()));
    assertThat(
            new Trial(
                    alone,
                    new Work(new Task(0, 7), false, List.of("Wanted")).simulate(alone.study()))
                .text())
        .isNotEmpty()
        .isEqualTo(
            new Trial(
                    alone,
                    batch.blocks().stream()
                        .filter(block -> block.simulation() == 7 && block.keys().contains("Wanted"))
                        .toList())
                .text());
  }

  @Test
  void scenariosMeetTheSameRandomNumbers() {
    Trial trial =
        Trial.of(
            folder,
            "simulations: 3\n"
                + TWO_STOCKS
                + "scenarios: [{name: One}, {name: Two, change: {stocks: {A: {natural_mortality:"
                + " [0.3, 0.4]}}}}]");
    assertThat(trial.values(Sheet.RECRUITMENT, "multiplier", "One"))
        .isEqualTo(trial.values(Sheet.RECRUITMENT, "multiplier", "Two"));
    assertThat(trial.projected("sb", "One", "B")).isEqualTo(trial.projected("sb", "Two", "B"));
    assertThat(trial.projected("sb", "One", "A")).isNotEqualTo(trial.projected("sb", "Two", "A"));
  }
}
