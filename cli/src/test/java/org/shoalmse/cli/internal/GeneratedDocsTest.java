package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.input.internal.assessment.AssessmentFile;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.input.internal.model.ModelForms;

/**
 * Keeps the schemas and the reference of keys true to the parser. Run with -Dupdate to rewrite
 * them.
 */
class GeneratedDocsTest {
  private static final Map<String, Shape.Section> SHAPES =
      Map.of(
          "experiment",
          ExperimentForms.shape(),
          "assessment",
          AssessmentFile.shape(),
          "model",
          new Shape.Section(
              "model",
              Stream.concat(
                      ForecastPlan.FILE_KEYS.stream(),
                      ModelForms.KEYS.stream()
                          .<Key<?>>map(key -> key.isRequired() ? key.optional() : key))
                  .toList(),
              false));

  @TempDir Path folder;

  private static void assertCurrent(String name, String expected) throws IOException {
    Path file = Path.of("docs", name);
    if (Boolean.getBoolean("update")) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file).equals(expected))
        .as("%s is current; rewrite it with mvn verify -Dupdate", file)
        .isTrue();
  }

  private static List<String> schemaErrors(Path file) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(JsonSchema.of(SHAPES.get(Examples.kind(file))))
        .validate(new Sources().yaml(file).toJson())
        .stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void theCommittedFilesAreCurrent() throws IOException {
    for (Map.Entry<String, Shape.Section> shape : SHAPES.entrySet()) {
      // One definition to a line keeps the file small and its changes readable.
      assertCurrent(
          shape.getKey() + ".schema.json",
          JsonSchema.of(shape.getValue())
                  .toString()
                  .replaceAll(
                      ",(\"[\\w-]+\":\\{\"type\":\"object\",\"additionalProperties\":(true|false))",
                      ",\n$1")
              + "\n");
    }
    assertCurrent(
        "keys.md",
        KeyReference.of(Stream.of("experiment", "model", "assessment").map(SHAPES::get).toList()));
  }

  @Test
  void theSchemasAcceptEveryExampleAndEveryKey() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("configs")),
            Files.walk(Path.of("experiment/src/test/resources/every-key")))) {

      List<Path> all = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(all)
          .hasSizeGreaterThan(12)
          .allSatisfy(file -> assertThat(schemaErrors(file)).as("%s", file).isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "max_age: 8, max_ages: 8",
    "sigma: 0.3, sigma: -1",
    "interval: 4, interval: 2.5",
    "unit: pooled, unit: all",
    "'type: constant-effort', 'type: constant-effort, pstar: 0.4'",
    "format: 1, seed: 1"
  })
  void theSchemaAndTheParserRefuseTheSameMistakes(String right, String wrong) throws IOException {
    Path file = Small.write(folder, Small.TEXT.replace(right, wrong));
    assertThat(schemaErrors(file)).isNotEmpty();
    Invocation.refused("check", file);
  }
}
