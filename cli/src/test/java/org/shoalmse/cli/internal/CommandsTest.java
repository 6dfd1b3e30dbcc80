package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void usageAndVersion() {
    assertThat(Invocation.succeeding("--version").out()).matches("shoal \\d+\\.\\d+\\.\\d+\\s*");
    assertThat(Invocation.succeeding("run", "--help").out()).contains("--simulations");
    assertThat(Invocation.refused()).contains("shoal --help");
    assertThat(Invocation.refused("run", "absent.yaml"))
        .contains("absent.yaml: there is no such file");
    assertThat(Invocation.refused("run", "configs/blue-deacon.yaml", "--simulations", 0))
        .contains("--simulations is 0");
    assertThat(Invocation.refused("run", "configs/blue-deacon.yaml", "--procedures", "MP_1_4_c"))
        .contains("did you mean MP_1_4_cs?");
    assertThat(Invocation.succeeding("check", "configs/blue-deacon.yaml").out())
        .contains("10,800 assessments", "0.1144", "0.0902");
  }

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("configs"))) {
      return files
          .filter(file -> file.toString().endsWith(".yaml") && !Examples.isOther(file))
          // It needs R, so ScriptResultsTest runs it.
          .filter(file -> !file.endsWith("in-r.yaml"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRunsWithoutAFailedProcedure(Path example) throws IOException {
    Invocation.succeeding(
        "run", example, "--simulations", 2, "--plugin", "configs/tutorial", "--out", folder);
    assertThat(Invocation.json(folder.resolve("run.json")).get("failed_simulations").asInt())
        .isZero();
    assertThat(folder.resolve("figures/trade-off.svg")).isNotEmptyFile();
  }

  /**
   * At rest, depletion falls with effort, so the effort that holds it at a known level is known.
   */
  @Test
  void tuneFindsAKnownBoundaryOrSaysThatThereIsNone() throws IOException {
    String text =
        """
        format: 1
        simulations: 2
        projection_years: 150
        first_year: 2001
        last_year: 2003
        stocks:
          - {name: A, max_age: 10, natural_mortality: 0.2, growth: {linf: 1, k: 1, t0: -1}, weight: {a: 1, b: 0}, maturity: {by_age: [0, 1]}, recruitment: {r0: 1, steepness: 0.7, sigma: 0}}
        fleets: [{name: F, selectivity: {by_age: [0, 1]}, history: {f: 0.1}}]
        procedures: [{name: P, type: constant-effort}]
        tune: {procedure: P, setting: effort, from: %s, to: 5, tolerance: 0.0001, metric: sb_sb0_long, at_least: 0.44}
        """;
    Matcher found =
        Pattern.compile("The largest effort .* is ([\\d.]+),")
            .matcher(Invocation.succeeding("tune", Small.write(folder, text.formatted(0))).out());
    assertThat(found.find()).isTrue();
    assertThat(Double.parseDouble(found.group(1))).isBetween(2.50261 - 1.1e-4, 2.50261);
    Invocation none = Invocation.of("tune", Small.write(folder, text.formatted(3)));
    assertThat(none.status()).isEqualTo(1);
    assertThat(none.out()).contains("out of reach", "The nearest is 3,");
  }

  @Test
  void buffersAreTheCouncils() {
    assertThat(Invocation.succeeding("buffers", "--csv").out().lines())
        .contains("1,0.935,0.873,0.874,0.762,0.778,0.602")
        .last()
        .asString()
        .startsWith("10,0.896,0.801,0.803,");
    assertThat(
            Invocation.succeeding("buffers", "--sigma", 0.5, "--pstar", 0.45, "--sigma-growth", 0)
                .out()
                .lines()
                .skip(1))
        .hasSize(10)
        .allMatch(line -> line.endsWith("0.939"));
    assertThat(Invocation.refused("buffers", "--pstar", 0.6)).contains("at most 0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"baranov-13", "pope-dome-10", "pope-gaps-09"})
  void assessReadsAReferenceFileAndAgreesWithSamtool(String name) throws IOException {
    Path file = Path.of("test-data", "sca", name + ".json");
    assertThat(Invocation.succeeding("assess", file, "--out", folder).err())
        .contains("not case, life_history, peer_fit");
    JsonNode summary = Invocation.json(folder.resolve("summary.json"));
    JsonNode peer = Invocation.json(file).get("peer_fit");
    assertThat(summary.get("converged").asBoolean()).isTrue();
    assertThat(summary.get("objective").asDouble())
        .isCloseTo(peer.get("objective").asDouble(), within(0.01));
    assertThat(summary.get("depletion").asDouble())
        .isCloseTo(
            peer.at("/sb/117").asDouble() / peer.get("sb0").asDouble(), withinPercentage(0.5));
    assertThat(Files.readAllLines(folder.resolve("advice.csv"))).hasSize(11);
    assertThat(Invocation.refused("assess", file, "--out", folder)).contains("--overwrite");
  }

  @Test
  void assessReadsCsvAndGrowthAndGivesMohnsRhoOfItsPeels() throws IOException {
    Invocation.succeeding("assess", "configs/assessment/rockfish.yaml", "--out", folder);
    JsonNode summary = Invocation.json(folder.resolve("summary.json"));
    assertThat(summary.get("r0").asDouble())
        .isCloseTo(
            Invocation.json(Path.of("test-data/sca/pope-gaps-09.json"))
                .at("/peer_fit/r0")
                .asDouble(),
            withinPercentage(0.5));
    Map<String, Double> sb =
        Files.readAllLines(folder.resolve("figures/retrospective.csv")).stream()
            .filter(line -> line.startsWith("sb,"))
            .collect(
                Collectors.toMap(
                    line -> line.substring(3, line.lastIndexOf(',')),
                    line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))));
    assertThat(summary.at("/mohns_rho/sb").asDouble())
        .isCloseTo(
            IntStream.rangeClosed(1, 5)
                .mapToDouble(
                    peel -> sb.get(peel + "," + (2016 - peel)) / sb.get("0," + (2016 - peel)) - 1)
                .average()
                .orElseThrow(),
            within(1e-9));
  }

  @Test
  void assessRefusesASamplesPlusGroupBelowTheModels() throws IOException {
    Path example = Path.of("configs", "assessment");
    Files.copy(example.resolve("series.csv"), folder.resolve("series.csv"));
    Files.writeString(
        folder.resolve("ages.csv"),
        Files.readString(example.resolve("ages.csv")).replaceFirst("34,35", "34,35+"));
    Path file =
        Files.writeString(
            folder.resolve("older.yaml"),
            Files.readString(example.resolve("rockfish.yaml"))
                .replace("input:\n", "input:\n  max_age: 40\n"));
    assertThat(Invocation.refused("assess", file, "--out", folder.resolve("out")))
        .contains("ends in a plus group at age 35");
  }

  @Test
  void assessFitsSurplusProductionToASchaeferStock() throws IOException {
    StringBuilder csv = new StringBuilder("year,catch,index\n");
    double biomass = 1000;
    for (int year = 0; year < 30; year++) {
      double taken = year < 12 ? 125 : 50;
      csv.append(1990 + year)
          .append(',')
          .append(taken)
          .append(',')
          .append(biomass / 500)
          .append('\n');
      biomass += 0.4 * biomass * (1 - biomass / 1000) - taken;
    }
    Files.writeString(folder.resolve("data.csv"), csv);
    Path file =
        Files.writeString(
            folder.resolve("fit.yaml"),
            "settings: {model: surplus-production, msy_rate_prior: 0.3, buffer: 1}\n"
                + "input: {catch: {file: data.csv, column: catch}, index: {file: data.csv, column:"
                + " index}, index_log_sd: 0.01}");
    Invocation.succeeding("assess", file, "--out", folder.resolve("out"));
    assertThat(Invocation.json(folder.resolve("out/summary.json")).get("msy").asDouble())
        .isCloseTo(100, withinPercentage(0.2));
    assertThat(
            Double.parseDouble(
                Files.readAllLines(folder.resolve("out/advice.csv")).get(1).split(",")[2]))
        .isCloseTo(0.2 * biomass, withinPercentage(0.5));
  }

  @Test
  void sigmaSummarisesTheScaledValuesAndLeavesOutACollapse() throws IOException {
    StringBuilder csv = new StringBuilder("stock,group,catch_stream,year,base,low\n");
    for (int year = 0; year < 10; year++) {
      int elapsed = year;
      Map.of("Dover,Flatfish,ABC", 3.10, "Petrale,Flatfish,ABC", 0.54, "Dover,Flatfish,fixed", 0.8)
          .forEach(
              (stock, last) ->
                  csv.append(stock)
                      .append(',')
                      .append(2020 + elapsed)
                      .append(",100,")
                      .append(100 * Math.exp(-1.15 * 0.3 * (1 + (last - 1) * elapsed / 9)))
                      .append('\n'));
      csv.append("Greenling,Flatfish,abc,")
          .append(2020 + year)
          .append(",100,")
          .append(Math.max(0, 50 - 10 * year))
          .append('\n');
    }
    Path out = folder.resolve("out");
    assertThat(
            Invocation.succeeding(
                    "sigma", Files.writeString(folder.resolve("tables.csv"), csv), "--out", out)
                .err())
        .contains("Greenling (abc) reaches zero");
    assertThat(out.resolve("sigma-by-group.csv")).content().contains("Flatfish,10,2,1.82,1.81");
    assertThat(out.resolve("sigma-by-stock.csv"))
        .content()
        .contains("Dover,Flatfish,abc,2020,1,0.3,1,TRUE");
    assertThat(out.resolve("catch-streams.csv")).content().contains("Dover,fixed,10,0.8,3.1");
    assertThat(Invocation.json(out.resolve("summary.json")).get("sigma_growth").asDouble())
        .isCloseTo(0.82 / 9, within(1e-9));
  }
}
