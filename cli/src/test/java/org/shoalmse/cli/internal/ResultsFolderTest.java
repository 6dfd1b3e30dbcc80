package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.experiment.internal.store.ResultsFolder;

class ResultsFolderTest {
  @TempDir Path folder;
  private Path file;
  private Path whole;
  private Path other;

  @BeforeEach
  void runUnbroken() throws IOException {
    file = Small.write(folder, Small.TEXT + Small.ONE_FIGURE);
    whole = folder.resolve("whole");
    other = folder.resolve("other");
    Invocation.succeeding("run", file, "--out", whole, "--threads", 1);
  }

  private void assertSameFiles() throws IOException {
    assertThat(Invocation.files(other)).isEqualTo(Invocation.files(whole));
  }

  @Test
  void threadsAndLocaleChangeNoFile() throws IOException {
    Locale usual = Locale.getDefault();
    try {
      for (String language : List.of("de-DE", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Invocation.succeeding("run", file, "--out", other, "--threads", 2, "--overwrite");
        assertSameFiles();
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void theTablesHaveTheirFixedColumns() throws IOException {
    assertThat(Files.readAllLines(whole.resolve("trajectories.csv")))
        .hasSize(1 + 2 * 3 * 3 * 6 * 8)
        .first()
        .asString()
        .startsWith(
            "scenario,procedure,stock,simulation,year,sb,sb_sb0,sb_sbmsy,f,f_fmsy,tac,landings,removals,yield_msy");
    assertThat(Files.readString(whole.resolve("performance.csv")))
        .startsWith("scenario,procedure,stock,metric,value,standard_error");
    assertThat(Invocation.json(whole.resolve("run.json")).get("fits").asInt())
        .isEqualTo(2 * 6 * 2 * 2);
  }

  @Test
  void resumingAddsSimulationsAndProceduresAsIfRunAtOnce() throws IOException {
    Invocation.succeeding("run", file, "--out", other, "--simulations", 2, "--procedures", "R");
    Invocation.succeeding(
        "run", file, "--out", other, "--simulations", 4, "--procedures", "P,R", "--resume");
    Invocation.succeeding("run", file, "--out", other, "--resume");
    assertSameFiles();
  }

  @Test
  void resumingRefusesAChangeAndNamesIt() throws IOException {
    Map<String, String> before = Invocation.files(whole);
    assertThat(Invocation.refused("run", file, "--out", whole, "--resume", "--seed", 2))
        .contains("the seed was 1 and is 2");
    assertThat(Invocation.refused("run", file, "--out", whole, "--resume", "--simulations", 2))
        .contains("would be lost");
    assertThat(Invocation.refused("run", file, "--out", whole, "--resume", "--procedures", "P"))
        .contains("it has the procedure Q");
    assertThat(
            Invocation.refused(
                "run",
                Small.write(folder, Small.TEXT.replace("0.25}", "0.26}")),
                "--out",
                whole,
                "--resume"))
        .contains("stocks[B].natural_mortality was 0.25 and is 0.26");
    assertThat(
            Invocation.refused(
                "run",
                Small.write(folder, Small.TEXT.replace("interval: 4", "interval: 2")),
                "--out",
                whole,
                "--resume"))
        .contains("procedures[P].interval was 4 and is 2");
    Small.write(folder, Small.TEXT);
    Files.writeString(
        folder.resolve("f.csv"),
        Files.readString(folder.resolve("f.csv")).replace("0.02\n", "0.03\n"));
    assertThat(Invocation.refused("run", file, "--out", whole, "--resume"))
        .contains("f.csv has changed");
    assertThat(Invocation.files(whole)).isEqualTo(before);
  }

  @Test
  void resumingRefusesAChangedPlugin() throws IOException {
    Path plugin =
        Files.copy(
            Path.of("configs", "tutorial", "IndexTarget.java"), folder.resolve("IndexTarget.java"));
    Invocation.succeeding("run", file, "--out", other, "--plugin", plugin, "--simulations", 1);
    Files.writeString(plugin, Files.readString(plugin).replace("(3)", "(4)"));
    assertThat(Invocation.refused("run", file, "--out", other, "--plugin", plugin, "--resume"))
        .contains("plugin IndexTarget.java has changed");
  }

  @Test
  void resultsAreReplacedOnlyWithTheFlagAndUsersFilesStay() throws IOException {
    Path notes = Files.writeString(whole.resolve("figures/notes.png"), "mine");
    assertThat(Invocation.refused("run", file, "--out", whole)).contains("already holds results");
    Invocation.refused(
        "run", Small.write(folder, Small.TEXT + "seed: x"), "--out", whole, "--overwrite");
    assertThat(whole.resolve("figures/mean.png")).exists();
    Invocation.succeeding(
        "run", Small.write(folder, Small.TEXT + "figures: none"), "--out", whole, "--overwrite");
    assertThat(whole.resolve("figures/mean.png")).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void twoRunsCannotShareAFolder() {
    try (ResultsFolder held = new ResultsFolder(other)) {
      assertThat(Invocation.refused("run", file, "--out", held.path()))
          .contains("is in use by another run");
    }
  }

  @Test
  void shardsMergeIntoTheUnbrokenRunAndMustAllBeThere() throws IOException {
    List<Path> shards =
        IntStream.rangeClosed(1, 4).mapToObj(index -> folder.resolve("shard" + index)).toList();
    IntStream.rangeClosed(1, 3)
        .forEach(
            index ->
                Invocation.succeeding(
                    "run", file, "--shard", index + "/3", "--out", shards.get(index - 1)));
    Invocation.succeeding("run", file, "--shard", "3/3", "--seed", 9, "--out", shards.get(3));
    assertThat(Invocation.refused("merge", shards.get(0), shards.get(2), "--out", other))
        .contains("missing: 2/3");
    assertThat(
            Invocation.refused(
                "merge",
                shards.get(0),
                shards.get(1),
                shards.get(2),
                shards.get(1),
                "--out",
                other))
        .contains("repeats shard 2/3");
    assertThat(
            Invocation.refused(
                "merge", shards.get(0), shards.get(1), shards.get(3), "--out", other))
        .contains("not of the same run", "seed");
    assertThat(Invocation.refused("report", shards.get(0))).contains("shoal merge");
    Invocation.succeeding("merge", shards.get(2), shards.get(0), shards.get(1), "--out", other);
    assertSameFiles();
  }

  @Test
  void reportGivesTheSameFilesOrNewMetricsWithoutTheExperiment() throws IOException {
    Map<String, String> before = Invocation.files(whole);
    Files.delete(file);
    Files.delete(whole.resolve("performance.csv"));
    Invocation.succeeding("report", whole);
    assertThat(Invocation.files(whole)).isEqualTo(before);
    Invocation.succeeding(
        "report",
        whole,
        "--config",
        Files.writeString(
            folder.resolve("new.yaml"),
            "format: 1\n"
                + "metrics: [{name: peak, quantity: f, statistic: highest}]\n"
                + "figures: [{type: boxes, metric: peak}]"));
    assertThat(whole.resolve("performance.csv")).content().contains("One,Q,A,peak,");
    assertThat(whole.resolve("figures/boxes.pdf")).exists();
  }

  @Test
  void aTableCutShortIsNotTakenForAResult() throws IOException {
    List<String> lines = Files.readAllLines(whole.resolve("trajectories.csv"));
    Files.write(whole.resolve("trajectories.csv"), lines.subList(0, lines.size() - 8));
    assertThat(Invocation.refused("report", whole))
        .contains("trajectories.csv: is missing, cut short or changed");
  }
}
