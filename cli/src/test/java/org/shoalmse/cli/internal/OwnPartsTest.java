package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's assessment under {@code shoal assess}, and recorded values in a results folder. */
class OwnPartsTest {
  private static final String IMPORTS =
      "import java.util.*; import org.shoalmse.assess.*; import org.shoalmse.mp.*; import"
          + " org.shoalmse.om.*;\n";

  @TempDir Path folder;

  private Path plugin() throws IOException {
    return Files.writeString(
        folder.resolve("Own.java"),
        IMPORTS
            + """
            record Passing(Assessment of) implements Assessment {
              public Optional<Estimate> assess(FisheryData data) { return of.assess(data); }
            }
            record Scaled(double q) implements Assessment {
              public Optional<Estimate> assess(FisheryData data) {
                data.record("index", data.index().last());
                return q == 0 ? Optional.empty() : Optional.of(Estimate.of(data.index().last() / q, 0.25, Math.log(2)));
              }
            }
            record Rarely() implements ManagementProcedure {
              public Advice advise(FisheryData data) {
                if (data.index().last() > data.index().meanOfLast(2)) {
                  data.record("rose", 1);
                }
                return Advice.statusQuo();
              }
            }
            """);
  }

  private Path file(String model) throws IOException {
    return Files.writeString(
        folder.resolve("fit.yaml"),
        "settings: {model: "
            + model
            + ", buffer: 0.5}\n"
            + "input: {years: [2001, 2002, 2003], catch: [5, 5, 5], index: [4, 3, 2], index_log_sd:"
            + " 0.2}");
  }

  @Test
  void aUsersAssessmentGivesAdvice() throws IOException {
    Path out = folder.resolve("out");
    Invocation.succeeding(
        "assess", file("{type: Scaled, q: 0.001}"), "--plugin", plugin(), "--out", out);
    assertThat(Files.readAllLines(out.resolve("advice.csv")).get(1))
        .isEqualTo("2004,0.25,1000,500,400");
    assertThat(Files.readAllLines(out.resolve("recorded.csv")))
        .containsExactly("name,year,value", "index,2004,2");

    assertThat(
            Invocation.of(
                    "assess",
                    file("{type: Scaled, q: 0}"),
                    "--plugin",
                    plugin(),
                    "--out",
                    folder.resolve("failed"))
                .status())
        .isOne();
    assertThat(Files.readAllLines(folder.resolve("failed/advice.csv"))).hasSize(1);
    assertThat(Invocation.refused("assess", file("shortcut"))).contains("true state");
    assertThat(Invocation.refused("assess", file("Scaled"))).contains("--plugin");
  }

  @Test
  void aWrappedModelSeesTheDataThatTheBuiltInOneFits() throws IOException {
    ObjectNode json = (ObjectNode) Invocation.json(Path.of("test-data", "sca", "pope-01.json"));
    json.putObject("settings").put("retrospective_years", 0);
    Path file = folder.resolve("data.json");
    Invocation.succeeding(
        "assess", Files.writeString(file, json.toString()), "--out", folder.resolve("direct"));
    ObjectNode settings = json.putObject("settings");
    settings.putObject("limit").put("spr", 0.5);
    settings.putObject("model").put("type", "Passing").put("of", "catch-at-age");
    Invocation.succeeding(
        "assess",
        Files.writeString(file, json.toString()),
        "--plugin",
        plugin(),
        "--out",
        folder.resolve("own"));
    assertThat(folder.resolve("own/advice.csv"))
        .hasSameTextualContentAs(folder.resolve("direct/advice.csv"));
    assertThat(
            Invocation.json(folder.resolve("own/summary.json")).get("sb_standard_error").asDouble())
        .isPositive();
  }

  @Test
  void recordedValuesSurviveResumingAndMerging() throws IOException {
    Path file =
        Small.write(
            folder,
            Small.TEXT.replace("type: pstar, interval: 4", "type: Rarely") + "figures: none\n");
    Path plugin = plugin();
    BiConsumer<String, List<Object>> run =
        (out, flags) ->
            Invocation.succeeding(
                Stream.concat(
                        Stream.of("run", file, "--plugin", plugin, "--out", folder.resolve(out)),
                        flags.stream())
                    .toArray());
    run.accept("whole", List.of("--simulations", 2));
    run.accept("grown", List.of("--simulations", 1, "--procedures", "Q"));
    assertThat(Invocation.files(folder.resolve("grown")).keySet())
        .noneMatch(name -> name.startsWith("recorded"));
    run.accept("grown", List.of("--simulations", 1, "--resume"));
    run.accept("grown", List.of("--simulations", 2, "--resume"));
    run.accept("1", List.of("--simulations", 2, "--shard", "1/2"));
    run.accept("2", List.of("--simulations", 2, "--shard", "2/2"));
    Invocation.succeeding(
        "merge", folder.resolve("1"), folder.resolve("2"), "--out", folder.resolve("merged"));
    for (String other : List.of("grown", "merged")) {
      assertThat(folder.resolve(other + "/recorded.csv"))
          .isNotEmptyFile()
          .hasSameTextualContentAs(folder.resolve("whole/recorded.csv"));
    }
  }
}
