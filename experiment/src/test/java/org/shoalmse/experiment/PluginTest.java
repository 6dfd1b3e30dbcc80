package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.om.internal.InputException;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class PluginTest {
  private static final String IMPORTS =
      "import java.util.*; import org.shoalmse.assess.*; import org.shoalmse.metrics.*; import"
          + " org.shoalmse.mp.*; import org.shoalmse.om.*;\n";

  @TempDir Path folder;

  private Path source(String name, String code) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), IMPORTS + code);
  }

  @Test
  void settingsOfEveryKindReachTheConstructor() throws IOException {
    Path plugin =
        source(
            "Rich",
            """
            public class Rich implements ManagementProcedure {
              enum Mood { VERY_BOLD, SHY }
              record Step(int year, double size) {}
              private final double tac;
              public Rich(double baseTac, Mood mood, List<Step> steps, Map<String, Double> by, double[] more, Optional<String> note, int interval) {
                tac = baseTac + mood.ordinal() + steps.get(0).size() + by.get("A") + more[1] + note.orElse("").length() + interval;
              }
              public Advice advise(FisheryData data) { return Advice.tac(tac); }
            }\
            """);
    Trial trial =
        Trial.of(
            folder,
            "procedures: [{name: P, type: rich, base_tac: 1, mood: shy, steps: [{year: 1, size:"
                + " 4}], by: {A: 8}, more: [0, 16], interval: 32, cap: 100}]",
            plugin);
    Trial.assertAll(trial.projected("tac", "A"), 62, 0);
    assertThatThrownBy(
            () ->
                Trial.of(
                    folder, "procedures: [{name: P, type: Rich, base_tax: 1, mood: sly}]", plugin))
        .hasMessageContainingAll(
            "base_tax is not a key here; did you mean base_tac?",
            "mood is sly; did you mean shy?",
            "needs the key steps");
  }

  @Test
  void anAssessmentARuleAndAMetricCompose() throws IOException {
    Path plugin =
        source(
            "Parts",
            """
            record Guess(double biomass) implements Assessment {
              public Optional<Estimate> assess(FisheryData data) { return Optional.of(Estimate.of(biomass, 0.5, Math.log(2))); }
            }
            record Halve() implements ControlRule { public double acl(Outlook outlook) { return outlook.abc() * outlook.depletion(); } }
            record FirstTac(double times) implements PerformanceMetric { public double of(Trajectory run) { return times * run.values("tac")[0]; } }\
            """);
    Path file =
        Trial.write(
            folder,
            "procedures: [{name: P, type: pstar, assessment: {type: Guess, biomass: 400}, buffer:"
                + " 0.8, rule: Halve}]\n"
                + "metrics: [{name: mine, type: FirstTac, times: 2}]");
    Table scores = Experiment.of(file, plugin).run(folder.resolve("out")).performance();
    assertThat(
            scores
                .where(scores.stringColumn("metric").isEqualTo("mine"))
                .doubleColumn("value")
                .asList())
        .containsOnly(160.0);
  }

  @Test
  void aJarOffersShortNamesThroughItsServiceFile() throws IOException {
    Path classes =
        Files.createDirectories(folder.resolve("classes/META-INF/services"))
            .getParent()
            .getParent();
    Files.writeString(
        classes.resolve("META-INF/services/org.shoalmse.mp.ManagementProcedure"),
        "# ours\nlab.FlatRate\n");
    Path code =
        Files.writeString(
            folder.resolve("FlatRate.java"),
            "package lab;"
                + IMPORTS
                + "public record FlatRate(double tac) implements ManagementProcedure { public"
                + " Advice advise(FisheryData data) { return Advice.tac(tac); } }");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    code.toString()))
        .isZero();
    Path jar = folder.resolve("lab.jar");
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
    for (Path plugin : List.of(jar, classes)) {
      Trial.assertAll(
          Trial.of(
                  folder,
                  "procedures: [{name: P, type: flat-rate, tac: 7}, {name: Q, type: lab.FlatRate,"
                      + " tac: 7}]",
                  plugin)
              .projected("tac", "A"),
          7,
          0);
    }
    assertThatThrownBy(
            () -> Trial.of(folder, "procedures: [{name: P, type: lab.FlatRate, tac: 7}]"))
        .hasMessageContaining("from a --plugin");
  }

  @Test
  void compilerErrorsAndAConstructorsOwnChecksShowTheirPlace() throws IOException {
    Path broken = source("Broken", "public class Broken {\n  int x = \"text\";\n}");
    assertThatThrownBy(() -> Trial.of(folder, "", broken))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Broken.java:3: incompatible types");
    assertThatThrownBy(
            () ->
                Trial.of(
                    folder,
                    "procedures: [{name: P, type: ProtectTheWeakest, threshold: 0}]",
                    Path.of("configs", "tutorial")))
        .hasMessageContaining(
            "experiment.yaml:1: procedures[P] is refused by ProtectTheWeakest: threshold must be"
                + " above 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throw new Exception(\"checked\")",
        "return Advice.tac(Double.NaN)",
        "return Advice.tac(-1)",
        "return null",
        "return advise(data)",
        "return Advice.tac(1).withClosure(\"Atlantis\")"
      })
  void aFailureSpoilsOnlyItsOwnSimulation(String failure) throws IOException {
    String text =
        "simulations: 5\n"
            + "stocks: {A: {natural_mortality: {draws: m.csv}}}\n"
            + "procedures: [{name: Fragile, type: Fragile}, {name: Sound, type: constant-effort}]";
    Files.writeString(folder.resolve("m.csv"), "m\n0.2\n0.2\n0.3\n0.2\n0.2\n");
    Path plugin =
        source(
            "Fragile",
            """
            public class Fragile implements ManagementProcedure {
              public Advice advise(FisheryData data) { return Fragile.<RuntimeException>decide(this, data); }
              Advice fail(FisheryData data) throws Exception { %s; }
              static <E extends Exception> Advice decide(Fragile self, FisheryData data) throws E {
                try { return data.lifeHistory().naturalMortality(0) > 0.25 && data.year() == 2024 ? self.fail(data) : Advice.tac(50); } catch (Exception e) { throw (E) e; }
              }
            }\
            """
                .formatted(failure));
    Results results = Experiment.of(Trial.write(folder, text), plugin).run(folder.resolve("out"));
    assertThat(Files.readAllLines(folder.resolve("out/failures.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("Base,Fragile,")
        .endsWith(",3,2024");
    for (Row row : results.performance()) {
      boolean fragile = row.getString("procedure").equals("Fragile");
      assertThat(List.of(row.getInt("simulations"), row.getInt("failed_simulations")))
          .containsExactly(fragile ? 4 : 5, fragile ? 1 : 0);
    }
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("Fragile, simulation 3, year 2024");
  }
}
