package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.experiment.Results;
import tech.tablesaw.api.Table;

/** Scores where a reference point is missing or moves, and the settings that deal with that. */
class CautiousScoresTest {
  private static final Path COLLAPSE =
      Path.of("test-data", "faults", "collapse-scored-safe", "experiment.yaml");
  private static final String SECOND_STOCK =
      """
        - name: B
          max_age: 15
          natural_mortality: 0.2
          growth: {linf: 60, k: 0.25, t0: -0.5}
          weight: {a: 1.0e-5, b: 3}
          maturity: {a50: 3, a95: 5}
          recruitment: {r0: 3000, steepness: 0.7, sigma: 0}
      fleets:\
      """;

  @TempDir Path folder;

  /** From 2025, 26 of the 30 projection years, the stock cannot replace itself. */
  private static String collapse() throws IOException {
    return Files.readString(COLLAPSE).replace("simulations: 10", "simulations: 2");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("experiment.yaml"), text);
  }

  private Invocation run(String text) throws IOException {
    return Invocation.succeeding("run", write(text), "--out", out(), "--threads", 1);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private double score(String stock, String metric, String column) {
    Table all = Results.open(out()).performance();
    return all.where(
            all.stringColumn("stock")
                .isEqualTo(stock)
                .and(all.stringColumn("metric").isEqualTo(metric)))
        .numberColumn(column)
        .getDouble(0);
  }

  private double stored(String table, String stock, int year, String column) {
    Table all = Results.open(out()).table(table);
    return all.where(
            all.stringColumn("stock").isEqualTo(stock).and(all.intColumn("year").isEqualTo(year)))
        .doubleColumn(column)
        .getDouble(0);
  }

  @Test
  void aCollapsedStockMeetsNoLimit() throws IOException {
    Invocation call = Invocation.succeeding("run", COLLAPSE, "--out", out());
    // Wilson's bound after no event in n trials is z² / (n + z²): 0.2775 for 10.
    assertThat(call.out()).contains("0.000 (< 0.278)", "(> 0.722)", "260 of 300", "not met");
    assertThat(call.err()).contains("counts as 0", "SB0 of A from");
    for (String stock : new String[] {"A", "All stocks", "Worst stock"}) {
      assertThat(score(stock, "risk_2", "value")).isEqualTo(1);
      assertThat(score(stock, "risk_1", "value")).isCloseTo(26 / 30.0, within(1e-9));
      assertThat(score(stock, "kobe_green", "value")).isCloseTo(4 / 30.0, within(1e-9));
      assertThat(score(stock, "p_f_below_fmsy", "value")).isCloseTo(4 / 30.0, within(1e-9));
      assertThat(score(stock, "risk_3", "undefined_years")).isEqualTo(260);
      assertThat(score(stock, "yield_short", "undefined_years")).isEqualTo(60);
    }
    assertThat(out().resolve("report.html")).content().contains("risk_2: 260");
    String first = Files.readString(out().resolve("performance.csv"));
    Invocation.succeeding("report", out());
    assertThat(out().resolve("performance.csv")).hasContent(first);
  }

  @Test
  void aMoratoriumsYearsAreCountedAndABaselineMeasuresThem() throws IOException {
    run(
        collapse()
                .replace("2025: 0.8", "2025: 0.2")
                .replace("    history:", "    closures: [{from: 2024, to: 2029}]\n    history:")
            + "  - {name: fixed, quantity: sb_sbmsy, statistic: above, threshold: 1, baseline:"
            + " 2020}\n");
    assertThat(score("A", "p_sb_above_sbmsy", "value")).isCloseTo(24 / 30.0, within(1e-9));
    assertThat(score("A", "yield_short", "undefined_years")).isEqualTo(12);
    assertThat(score("A", "fixed", "value")).isEqualTo(1);
    assertThat(score("A", "fixed", "undefined_years")).isZero();
  }

  @Test
  void aYearWithoutFishingIsNeverOverfishing() throws IOException {
    run(collapse().replace("constant-effort", "no-fishing"));
    assertThat(score("A", "p_f_below_fmsy", "value")).isEqualTo(1);
    assertThat(score("A", "catch_variability", "undefined_years")).isEqualTo(60);
  }

  @Test
  void aCollapsedStockKeepsItsWeightInTheComplex() throws IOException {
    run(
        collapse().replace("fleets:", SECOND_STOCK)
            + "  - {name: end, quantity: sb_sb0, years: {last: 1}}\n");
    // B has three times the recruits of A, and was otherwise the same.
    assertThat(score("All stocks", "end", "value"))
        .isCloseTo(0.75 * stored("trajectories", "B", 2050, "sb_sb0"), within(1e-9));
    assertThat(score("All stocks", "end", "undefined_years")).isEqualTo(2);
    assertThat(score("B", "end", "undefined_years")).isZero();
  }

  @Test
  void aBaselineDoesNotMoveWithTheStock() throws IOException {
    Invocation call =
        run(
            collapse()
                    .replace("2025: 0.8", "2025: 0.4")
                    .replace("fleets:", SECOND_STOCK)
                    .replace(
                        "figures: none", "figures: [{type: mean, stocks: [A], baseline: 2020}]")
                + """
                  - {name: sb0, quantity: sb_sb0, years: {last: 1}, baseline: 2020}
                  - {name: mean, quantity: sb_sbmsy, years: {last: 1}, baseline: {from: 2024, to: 2025}}
                  - {name: f, quantity: f_fmsy, years: {last: 1}, baseline: 2020}
                  - {name: msy, quantity: yield_msy, years: {last: 1}, baseline: 2020}
                  - {name: own, quantity: sb, years: {last: 1}, baseline: {from: 2000, to: 2001}}
                """);
    assertThat(call.err()).contains("SB0 of A from", "baseline: 2020").doesNotContain("SB0 of B");
    double sb = stored("trajectories", "A", 2050, "sb");
    double sb0 = stored("reference-points", "A", 2020, "sb0");
    String points = "reference-points";
    assertThat(
            new double[] {
              score("A", "sb0", "value"),
              score("All stocks", "sb0", "value"),
              score("A", "mean", "value"),
              score("A", "f", "value"),
              score("A", "msy", "value"),
              score("A", "own", "value")
            })
        .containsExactly(
            new double[] {
              sb / sb0,
              stored("trajectories", "All stocks", 2050, "sb") / (4 * sb0),
              2 * sb / (stored(points, "A", 2024, "sb_msy") + stored(points, "A", 2025, "sb_msy")),
              stored("trajectories", "A", 2050, "f") / stored(points, "A", 2020, "f_msy"),
              stored("trajectories", "A", 2050, "landings") / stored(points, "A", 2020, "msy"),
              2 * sb / (stored("history", "A", 2000, "sb") + stored("history", "A", 2001, "sb"))
            },
            within(1e-9));
    String[] drawn = Files.readAllLines(out().resolve("figures/mean.csv")).get(30).split(",");
    assertThat(Double.parseDouble(drawn[4])).isCloseTo(sb / sb0, within(1e-6));
  }

  @Test
  void eachStockHasItsThresholdAndTheComplexTheirSumOrTheStrictest() throws IOException {
    // SB stays near 1,400 in A and 4,200 in B, and SB/SB0 near 0.42.
    run(
        collapse().replace("2025: 0.8", "2025: 0.2").replace("fleets:", SECOND_STOCK)
            + """
              - {name: sum, quantity: sb, statistic: below, threshold: {A: 3000, B: 3500}}
              - {name: ratio, quantity: sb_sb0, statistic: below, threshold: {A: 0.1, B: 0.5}}
              - {name: named, quantity: sb, statistic: below, threshold: {A: 3000, B: 3500, All stocks: 1}}
            """);
    assertThat(
            new double[] {
              score("A", "sum", "value"),
              score("B", "sum", "value"),
              score("All stocks", "sum", "value"),
              score("A", "ratio", "value"),
              score("All stocks", "ratio", "value"),
              score("All stocks", "named", "value")
            })
        .containsExactly(1, 0, 1, 0, 1, 0);
  }

  @Test
  void badThresholdsAndBaselinesAreRefused() throws IOException {
    String two = collapse().replace("fleets:", SECOND_STOCK);
    assertThat(Invocation.refused("check", write(two + "  - {name: risk_1, threshold: {A: 1}}")))
        .contains("lacks B");
    assertThat(Invocation.refused("check", write(two + "  - {name: discards, baseline: 2030}")))
        .contains("historical years, 1991–2020");
  }

  @Test
  void aConfigKeepsTheExperimentsDefinitions() throws IOException {
    run(
        collapse().replace("2025: 0.8", "2025: 0.2")
            + "  - {name: risk_1, threshold: 0.9}\n  - {name: mine, quantity: f}\n");
    Path config = folder.resolve("config.yaml");
    for (String keys :
        new String[] {
          "figures: none",
          "figures: none\nmetrics: [risk_1, mine]",
          "figures: none\nmore_metrics: [{name: risk_1, at_most: 0.1}]"
        }) {
      Invocation.succeeding(
          "report", out(), "--config", Files.writeString(config, "format: 1\n" + keys));
      assertThat(score("A", "risk_1", "value")).as(keys).isEqualTo(1);
      assertThat(score("A", "mine", "value")).isCloseTo(0.15, within(0.001));
    }
    Files.writeString(
        config, "format: 1\nfigures: none\nmore_metrics: [{name: risk_1, quantity: sb_sb0}]");
    Invocation.succeeding("report", out(), "--config", config);
    assertThat(score("A", "risk_1", "value")).isZero();
  }

  @Test
  void aUsersMetricMeetsTheSameRule() throws IOException {
    run(collapse());
    Table safe = Results.open(out()).score(run -> run.values("sb_sb0")[29] < 0.2 ? 0 : 1);
    assertThat(safe.doubleColumn("value").get(0)).isZero();
    assertThat(safe.intColumn("undefined_years").get(0)).isEqualTo(52);
  }

  @Test
  void aProcedureThatNeverHadAFitIsMarkedAndToldWhy() throws IOException {
    String unfished =
        collapse()
            .replace("2025: 0.8", "2025: 0.2")
            .replace("f: 0.15", "f: 0")
            .replace("type: constant-effort", "type: pstar, pstar: 0.4, interval: 10");
    Invocation call = run(unfished);
    assertThat(call.out()).contains("p (fell back in 100%)");
    assertThat(call.err()).contains("of p failed because there has been no catch", "Try");
    assertThat(Results.open(out()).table("fits").stringColumn("reason").asList())
        .isNotEmpty()
        .allMatch(reason -> reason.startsWith("there has been no catch"));
    assertThat(Invocation.succeeding("report", out()).err()).contains("there has been no catch");
    Path tuned =
        write(
            unfished + "tune: {procedure: p, setting: pstar, from: 0.1, to: 0.4, metric: risk_2}");
    assertThat(Invocation.succeeding("tune", tuned).out())
        .contains("yes (fell back in 100%)", "fell back in 100% of its assessments");
  }

  @Test
  void tuningSeesTheCollapse() throws IOException {
    Invocation call =
        Invocation.of(
            "tune",
            write(
                collapse()
                    + "tune: {procedure: p, setting: effort, from: 0.1, to: 1, metric: risk_2}"));
    assertThat(call.out())
        .contains("out of reach", "(> 0.342)", "52 undefined years")
        .doesNotContain("± 0.000");
  }
}
