package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Shard;
import org.shoalmse.experiment.internal.store.Task;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;

/** An experiment written in a test, simulated in memory. */
record Trial(Plan plan, List<Block> blocks) {
  /**
   * One stock without noise, and one fleet at F = 0.2 from 2001 to 2020. Tests lay their changes
   * over it.
   */
  static final String MODEL =
      """
      format: 1
      first_year: 2001
      last_year: 2020
      stocks:
        - name: A
          max_age: 12
          natural_mortality: 0.25
          growth: {linf: 60, k: 0.3, t0: -0.5}
          weight: {a: 1.0e-5, b: 3}
          maturity: {l50: 32, l95: 40}
          recruitment: {r0: 1000, steepness: 0.7, sigma: 0}
      fleets:
        - {name: Trawl, selectivity: {l50: 28, l95: 36}, history: {f: 0.2}}
      observation: perfect
      """;

  /**
   * Writes an experiment of one simulation, ten years and recent effort, unless its text says
   * otherwise.
   */
  static Path write(Path folder, String text) {
    StringBuilder all = new StringBuilder("format: 1\n");
    Map.of(
            "simulations",
            "1",
            "projection_years",
            "10",
            "model",
            "model.yaml",
            "figures",
            "none",
            "procedures",
            "[{name: P, type: constant-effort}]")
        .entrySet()
        .stream()
        .filter(usual -> text.lines().noneMatch(line -> line.startsWith(usual.getKey() + ":")))
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            usual -> all.append(usual.getKey()).append(": ").append(usual.getValue()).append('\n'));
    try {
      Files.writeString(folder.resolve("model.yaml"), MODEL);
      return Files.writeString(folder.resolve("experiment.yaml"), text + "\n" + all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Trial of(Path folder, String text, Path... plugins) {
    return of(Request.of(write(folder, text), List.of(plugins)));
  }

  static Trial of(Request request) {
    Plan plan = ExperimentForms.read(request);
    Design design = plan.study().design();
    return new Trial(
        plan,
        Task.all(design, Shard.WHOLE).stream()
            .flatMap(
                task ->
                    new Work(task, true, design.procedureNames()).simulate(plan.study()).stream())
            .toList());
  }

  /** A list of stocks like the model's, each with some keys of its own. */
  static String stocks(String... changes) {
    return "stocks:\n"
        + Arrays.stream(changes)
            .map(
                change ->
                    "  - {<<: {max_age: 12, natural_mortality: 0.25, growth: {linf: 60, k: 0.3, t0:"
                        + " -0.5}, weight: {a: 1.0e-5, b: 3}, maturity: {l50: 32, l95: 40},"
                        + " recruitment: {r0: 1000, steepness: 0.7, sigma: 0}}, "
                        + change
                        + "}\n")
            .collect(Collectors.joining());
  }

  Stream<Block> of(Sheet sheet, String... keys) {
    return blocks.stream()
        .filter(block -> block.sheet() == sheet && block.keys().containsAll(List.of(keys)));
  }

  /** A column of the blocks that have all these keys, one after another. */
  double[] values(Sheet sheet, String column, String... keys) {
    double[] values =
        of(sheet, keys).flatMapToDouble(block -> Arrays.stream(block.column(column))).toArray();
    assertThat(values).as("%s of %s", column, List.of(keys)).isNotEmpty();
    return values;
  }

  double[] projected(String column, String... keys) {
    return values(Sheet.TRAJECTORIES, column, keys);
  }

  /** History and then the projection, for one stock under the only procedure. */
  double[] allYears(String column, String stock) {
    return DoubleStream.concat(
            Arrays.stream(values(Sheet.HISTORY, column, stock)),
            Arrays.stream(projected(column, stock)))
        .toArray();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    blocks.forEach(block -> block.appendTo(text));
    return text.toString();
  }

  static void assertClose(double[] actual, double[] expected, double relative) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i])
          .as("value %d", i)
          .isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
    }
  }

  static void assertAll(double[] actual, double expected, double relative) {
    assertClose(actual, Numbers.filled(actual.length, expected), relative);
  }
}
