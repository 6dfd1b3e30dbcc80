package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.MaturityOgive;
import org.shoalmse.om.internal.curves.VonBertalanffy;

/** What {@code shoal assess} is told of a stock's biology. */
class AssessInputTest {
  private static final int AGES = 9;
  private static final int YEARS = 25;
  private static final double M = 0.3;
  private static final double SPAWNING_TIME = 0.4;

  @TempDir Path folder;

  private static double weight(int age) {
    return Math.pow(1 - Math.exp(-0.4 * age), 3);
  }

  private static double maturity(int age) {
    return Math.min(1, age * age / 16.0);
  }

  private static double selectivity(int age) {
    return age == 0 ? 0 : 1 / (1 + Math.pow(19, 2.5 - age));
  }

  /** Writes exact data from age 1 of a stock with an R0 of 1,000, and returns its last SB. */
  private double simulate() throws IOException {
    double[] numbers = Numbers.tabulate(AGES, age -> 1000 * Math.exp(-M * (age - 1)));
    numbers[AGES - 1] /= 1 - Math.exp(-M);
    double[] eggs = Numbers.tabulate(AGES, age -> maturity(age) * age * age);
    double sb0 = Numbers.dot(numbers, eggs) * Math.exp(-M * SPAWNING_TIME);
    StringBuilder series = new StringBuilder("year,catch,index\n");
    StringBuilder counts = new StringBuilder("year,age,count\n");
    StringBuilder biology = new StringBuilder("age,m,weight,landed,maturity,eggs\n");
    double sb = 0;
    for (int year = 0; year < YEARS; year++) {
      double f = 0.7 * Math.sin(Math.PI * (year + 1) / (YEARS + 5));
      double[] next = new double[AGES];
      double landed = 0;
      double index = 0;
      sb = 0;
      for (int age = 1; age < AGES; age++) {
        double z = M + f * selectivity(age);
        double caught = numbers[age] * (z - M) / z * (1 - Math.exp(-z));
        counts.append((2000 + year) + "," + age + "," + 1000 * caught + "\n");
        landed += caught * weight(age + 1);
        index += numbers[age] * weight(age);
        sb += numbers[age] * eggs[age] * Math.exp(-z * SPAWNING_TIME);
        next[Math.min(age + 1, AGES - 1)] += numbers[age] * Math.exp(-z);
      }
      next[1] = 1000 * 4 * 0.7 * sb / (0.3 * sb0 + 2.5 * sb);
      numbers = next;
      series.append((2000 + year) + "," + landed + "," + index + "\n");
    }
    for (int age = 1; age < AGES; age++) {
      biology.append(
          "%d,%s,%s,%s,%s,%d\n"
              .formatted(age, M, weight(age), weight(age + 1), maturity(age), age * age));
    }
    Files.writeString(folder.resolve("series.csv"), series);
    Files.writeString(folder.resolve("ages.csv"), counts);
    Files.writeString(folder.resolve("biology.csv"), biology);
    return sb;
  }

  private Path file(String settings, String settlement) throws IOException {
    return Files.writeString(
        folder.resolve("fit.yaml"),
        """
        settings: {catch_equation: baranov, retrospective_years: 0, %s}
        input:
          catch: {file: series.csv, column: catch}
          index: {file: series.csv, column: index}
          index_log_sd: 0.05
          age_counts: ages.csv
          natural_mortality: {file: biology.csv, column: m}
          weight: {file: biology.csv, column: weight}
          catch_weight: {file: biology.csv, column: landed}
          maturity: {file: biology.csv, column: maturity}
          fecundity: {file: biology.csv, column: eggs}
          spawning_time: 0.4
          settlement_time: %s
          steepness: 0.7
          sigma_r: 0
        """
            .formatted(settings, settlement));
  }

  @Test
  void exactDataFromAgeOneGiveTheTruth() throws IOException {
    double sb = simulate();
    Path out = folder.resolve("out");
    Invocation.succeeding("assess", file("sample_cap: 1000", "1"), "--out", out);
    assertThat(Invocation.json(out.resolve("summary.json")).get("r0").asDouble())
        .isCloseTo(1000, withinPercentage(0.05));
    assertThat(Files.readAllLines(out.resolve("estimates.csv")))
        .filteredOn(line -> line.startsWith("sb,2024,"))
        .map(line -> Double.parseDouble(line.split(",")[2]))
        .singleElement(InstanceOfAssertFactories.DOUBLE)
        .isCloseTo(sb, withinPercentage(0.05));
  }

  @Test
  void sampledFishThatHaveYetToSettleAreRefused() throws IOException {
    simulate();
    assertThat(
            Invocation.refused(
                "assess", file("initial_f: 0", "1.5"), "--out", folder.resolve("out")))
        .contains("settlement_time", "first fished at age 2");
  }

  @Test
  void aFailedFitSaysWhyAndWhatToTry() throws IOException {
    simulate();
    Path out = folder.resolve("out");
    Invocation run = Invocation.of("assess", file("initial_f: 3", "1"), "--out", out);
    assertThat(
            List.of(
                run.out(),
                Files.readString(out.resolve("report.html")),
                Invocation.json(out.resolve("summary.json")).get("failure").asText()))
        .allMatch(text -> text.contains("cannot replace itself at initial_f. Try a lower"));
  }

  @Test
  void theOpenMseOgiveIsSamtools() throws IOException {
    JsonNode root = Invocation.json(Path.of("test-data", "sca", "pope-01.json"));
    JsonNode life = root.get("life_history");
    double[] expected =
        root.at("/input/maturity").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    VonBertalanffy growth =
        new VonBertalanffy(
            life.get("linf").asDouble(), life.get("k").asDouble(), life.get("t0").asDouble());
    Logistic atLength = new Logistic(life.get("l50").asDouble(), life.get("l95").asDouble());
    assertThat(MaturityOgive.OPENMSE.atAge(atLength, growth, expected.length))
        .containsExactly(expected, within(1e-9));
    assertThat(MaturityOgive.OPENMSE.atAge(atLength, growth, 5)[2]).isGreaterThanOrEqualTo(0.5);
  }
}
