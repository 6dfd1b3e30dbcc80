package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.Advice;
import org.shoalmse.plot.internal.tables.Tidy;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The case study against openMSE, to the tolerances in docs/validation.md. */
class OpenMseTest {
  private static final Path REFERENCE = Path.of("test-data", "blue-deacon");
  private static final String MODEL =
      "model: " + Path.of("configs", "blue-deacon-model.yaml").toAbsolutePath() + "\n";

  @TempDir Path folder;

  private static Table reference(String name) {
    return Table.read().csv(REFERENCE.resolve("openmse-" + name + ".csv").toFile());
  }

  private static double[] column(Table table, String stock, String name) {
    return table
        .where(table.stringColumn("stock").isEqualTo(stock))
        .numberColumn(name)
        .asDoubleArray();
  }

  @ParameterizedTest
  @CsvSource({"Blue, 0.326", "Deacon, 0.328"})
  void schedulesAndReferencePoints(String stock, double depletionAtMsy) {
    Trial trial = Trial.of(folder, MODEL);
    for (String name : List.of("length", "weight", "maturity")) {
      Trial.assertClose(
          trial.values(Sheet.SCHEDULES, name, stock),
          column(reference("at-age"), stock, name),
          1e-10);
    }
    assertThat(trial.values(Sheet.SCHEDULES, "selected", stock))
        .containsExactly(column(reference("at-age"), stock, "selectivity"), within(1e-5));
    ToDoubleFunction<String> ours = name -> trial.values(Sheet.REFERENCE_POINTS, name, stock)[0];
    for (String name : List.of("b0", "sb0", "msy", "sb_msy", "f_msy")) {
      assertThat(ours.applyAsDouble(name))
          .as(name)
          .isCloseTo(column(reference("reference-points"), stock, name)[0], withinPercentage(0.1));
    }
    assertThat(ours.applyAsDouble("f_spr"))
        .isCloseTo(
            column(reference("reference-points"), stock, "f_spr50")[0], withinPercentage(1.5));
    assertThat(ours.applyAsDouble("sb_msy") / ours.applyAsDouble("sb0"))
        .isCloseTo(depletionAtMsy, within(5e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4})
  void replayOf167Years(int simulation) {
    Table all = reference("replay");
    Table replay = all.where(all.intColumn("simulation").isEqualTo(simulation));
    for (String stock : List.of("Blue", "Deacon")) {
      Tidy multipliers = Tidy.of("year", "multiplier");
      double[] values = column(replay, stock, "recruitment_multiplier");
      IntStream.range(0, values.length).forEach(i -> multipliers.add(1865 + i, values[i]));
      multipliers.write(folder.resolve(stock + ".csv"));
    }
    Path file =
        Trial.write(
            folder,
            MODEL
                + "projection_years: 50\n"
                + "stocks: {Blue: {recruitment: {deviations: Blue.csv}}, Deacon: {recruitment:"
                + " {deviations: Deacon.csv}}}");
    Trial trial =
        Trial.of(
            new Request(
                file,
                List.of(),
                OptionalInt.empty(),
                OptionalLong.empty(),
                List.of("Replay"),
                List.of(
                    new Request.Added(
                        "Replay",
                        false,
                        () ->
                            data ->
                                Advice.tac(
                                    column(replay, data.unit(), "tac")[data.year() - 1865])))));
    for (String stock : List.of("Blue", "Deacon")) {
      for (String name : List.of("sb", "removals")) {
        Trial.assertClose(
            trial.allYears(name, stock),
            Arrays.copyOfRange(column(replay, stock, name), 35, 202),
            2e-4);
      }
    }
  }

  @Test
  @Tag("slow")
  void closedLoopOfAllSixteenProcedures() throws IOException {
    Results results =
        Experiment.of(Path.of("configs", "blue-deacon-openmse.yaml"))
            .withSimulations(200)
            .run(folder);
    List<Double> scores = new ArrayList<>();
    Map<String, Table> ours = new HashMap<>();
    for (Row row : reference("closed-loop")) {
      String quantity = row.getString("quantity");
      int from = row.getInt("first_year") - 2017;
      if (!quantity.startsWith("p_")) {
        Table table =
            ours.computeIfAbsent(
                quantity + from,
                key ->
                    results.score(
                        run ->
                            Arrays.stream(run.values(quantity), from, from + 10)
                                .average()
                                .orElseThrow()));
        Row found =
            table
                .where(
                    table
                        .stringColumn("procedure")
                        .isEqualTo(row.getString("procedure"))
                        .and(table.stringColumn("stock").isEqualTo(row.getString("stock"))))
                .row(0);
        scores.add(
            (found.getDouble("value") - row.getDouble("mean"))
                / Math.hypot(found.getDouble("standard_error"), row.getDouble("standard_error")));
      }
    }
    double rms = Math.sqrt(scores.stream().mapToDouble(z -> z * z).average().orElseThrow());
    System.out.printf(
        Locale.ROOT,
        "Against openMSE: largest |z| %.2f, RMS %.2f%n",
        scores.stream().mapToDouble(Math::abs).max().orElseThrow(),
        rms);
    assertThat(scores).hasSize(128).allMatch(z -> Math.abs(z) < 3.5);
    assertThat(rms).isLessThan(1.5);
    JsonNode run = new ObjectMapper().readTree(folder.resolve("run.json").toFile());
    assertThat(run.get("fits").asInt()).isEqualTo(43_200);
    assertThat(run.get("failed_fits").asInt()).isLessThanOrEqualTo(43);
  }
}
