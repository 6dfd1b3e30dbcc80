package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command says when a limit or a cap, and not the setting asked for, decided its answer. */
class StatedLimitsTest {
  private static final String MODEL =
      """
      format: 1
      first_year: 2011
      last_year: 2020
      stocks:
        - name: A
          max_age: 8
          natural_mortality: 0.3
          weight: {by_age: [0.1, 0.5, 1, 2]}
          maturity: {by_age: [0, 0, 1]}
          recruitment: {r0: 1000, steepness: 0.7, sigma: 0}
      fleets:
        - {name: Line, selectivity: {by_age: [0, 0, 0, 1]}, history: {f: 0.1}}
        - {name: Shrimp, selectivity: {by_age: [1, 0]}, history: {f: 0.3}, bycatch: true}
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("input.yaml"), text);
  }

  /** Bycatch alone leaves an SPR of exp(-0.3) = 0.74, and age 2 spawns before it is fished. */
  @Test
  void tuneNamesTheTrialsWhoseLimitIsPassedOrOutOfReach() throws IOException {
    Invocation call =
        Invocation.of(
            "tune",
            write(
                MODEL
                    + """
                    simulations: 1
                    projection_years: 2
                    procedures: [{name: P, type: pstar, assessment: shortcut, limit: {spr: 0.4}}]
                    tune: {procedure: P, setting: limit.spr, from: 0.1, to: 0.9, metric: sb_sb0_long, at_least: 0.99}
                    """));
    assertThat(call.err())
        .contains(
            "At limit.spr = 0.9: In some years A is past the limit",
            "At limit.spr = 0.1: In some years no F reaches the limit")
        .doesNotContain("advice.csv");
  }

  @Test
  void assessWarnsOfALimitThatNoFReaches() throws IOException {
    Path example = Path.of("configs", "assessment");
    for (String name : List.of("series.csv", "ages.csv")) {
      Files.copy(example.resolve(name), folder.resolve(name));
    }
    Path file =
        write(
            Files.readString(example.resolve("rockfish.yaml"))
                .replace("{spr: 0.5}", "{spr: 0.001}\n  retrospective_years: 0"));
    Path out = folder.resolve("out");
    assertThat(Invocation.succeeding("assess", file, "--out", out).err())
        .contains("No F reaches the limit", "the catch at F = 3;");
    assertThat(out.resolve("report.html")).content().contains("No F reaches the limit");
  }

  private String forecast(String cap) throws IOException {
    Path file =
        write(
            MODEL
                + "forecast: {years: 4, target: {spr: 0.4}, abc: {pstar: 0.45, sigma: 1,"
                + (" sigma_growth: 0.5" + cap + "}}"));
    return Invocation.succeeding("forecast", file, "--out", folder.resolve("out"), "--overwrite")
        .out();
  }

  private static double lastBuffer(String printed) {
    String row = printed.lines().filter(line -> line.startsWith("2024")).findFirst().orElseThrow();
    return Double.parseDouble(row.split(" +", -1)[2]);
  }

  /** Uncapped, sigma is 2.5 in the fourth year. The normal quantile of 0.45 is -0.12566. */
  @Test
  void aForecastShowsTheCapOnSigmaThatItUsed() throws IOException {
    String usual = forecast("");
    assertThat(usual).containsPattern("max_sigma +2 +default");
    assertThat(lastBuffer(usual)).isCloseTo(Math.exp(-0.12566 * 2), within(5e-4));
    String uncapped = forecast(", max_sigma: none");
    assertThat(uncapped).containsPattern("max_sigma +none +\\S*input.yaml:14");
    assertThat(lastBuffer(uncapped)).isCloseTo(Math.exp(-0.12566 * 2.5), within(5e-4));
  }
}
