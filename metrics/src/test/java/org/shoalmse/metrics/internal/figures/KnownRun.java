package org.shoalmse.metrics.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.plot.internal.drawing.Plot;

/**
 * Five simulations whose statistics can be worked out in the head. In simulation s, t years after
 * 2001, stock A's level is s + t under procedure P and 2s + t under Q; B's is 100 more. In 2000,
 * the one year of history, the level is 20 + s.
 */
final class KnownRun {
  static final Design DESIGN =
      new Design(
          "Known",
          5,
          2000,
          2001,
          2003,
          List.of("A", "B"),
          List.of(new Design.Scenario("S", 1)),
          List.of(
              new Design.Procedure("P", "By stock", 0.9, 2, 0.45),
              new Design.Procedure("Q", "By stock", 0.8, 2, 0.4)));

  private KnownRun() {}

  /** Stock A under both procedures, or under those that the chart keeps apart, in columns. */
  static Plot plot(Chart chart) {
    boolean ofModel = chart.source() == Chart.Source.MODEL;
    View view =
        new View(
            DESIGN,
            List.of("S"),
            DESIGN.procedures(),
            ofModel ? DESIGN.stocks() : List.of("A"),
            Facet.NONE,
            chart.overlaysProcedures() ? Facet.NONE : Facet.PROCEDURE);
    Summary summary = new Summary(DESIGN, chart.metrics(), chart.needs(view));
    IntStream.rangeClosed(1, 5).mapToObj(KnownRun::simulation).forEach(summary::add);
    return chart.plot(summary, view, Optional.empty());
  }

  private static List<Block> simulation(int s) {
    List<Block> blocks = new ArrayList<>();
    for (String stock : List.of("A", "B", Design.ALL_STOCKS)) {
      int extra = stock.equals("A") ? 0 : stock.equals("B") ? 100 : 200;
      blocks.add(block(Sheet.HISTORY, List.of("S", stock), s, 2000, 1, t -> state(20 + s + extra)));
      for (String procedure : List.of("P", "Q")) {
        int start = (procedure.equals("P") ? s : 2 * s) + extra;
        List<String> keys = List.of("S", procedure, stock);
        blocks.add(block(Sheet.TRAJECTORIES, keys, s, 2001, 3, t -> state(start + t)));
        blocks.add(block(Sheet.ADVICE, keys, s, 2001, 2, t -> advice(start, t)));
      }
    }
    blocks.addAll(model("A", s, 1));
    blocks.addAll(model("B", s, 2));
    return blocks;
  }

  private static Map<String, Double> state(double level) {
    return Map.of(
        "sb_sb0", level / 16, "sb_sbmsy", level / 8, "f_fmsy", level / 4, "landings", 10 * level);
  }

  /** The OFL's log error is a tenth of the level, and twice that a year after the assessment. */
  private static Map<String, Double> advice(double level, int since) {
    return Map.of(
        "years_since_assessment",
        (double) since,
        "true_sb_sb0",
        level / 16,
        "estimated_sb_sb0",
        level / 10,
        "true_ofl",
        100.0,
        "ofl",
        100 * Math.exp((1 + since) * level / 10),
        "abc",
        30 * (level + since),
        "buffer_sigma",
        0.5 + since / 4.0);
  }

  private static List<Block> model(String stock, int s, double size) {
    List<String> keys = List.of("S", stock);
    return List.of(
        block(
            Sheet.RECRUITMENT,
            keys,
            s,
            2001,
            1,
            t -> Map.of("multiplier", Math.exp(stock.equals("A") ? s : -s * s))),
        block(
            Sheet.HISTORY_CATCHES,
            List.of("S", stock, "Trawl"),
            s,
            1999,
            2,
            t -> Map.of("apical_f", size * (s + t) / 10, "removals", size * (50 + s + t))),
        block(
            Sheet.YIELD_CURVES,
            keys,
            s,
            0,
            2,
            i ->
                Map.of(
                    "f",
                    size * i / 4,
                    "yield_msy",
                    0.9 * i,
                    "sb_sb0",
                    1 - i / 2.0,
                    "spr",
                    1 - i / 4.0)),
        block(
            Sheet.SCHEDULES,
            List.of("S", stock, "All", "Trawl"),
            s,
            0,
            2,
            age ->
                Map.of(
                    "length", size * (10 + age),
                    "weight", size * (3 + age),
                    "natural_mortality", 0.4 / (1 + age),
                    "maturity", 0.75 * age,
                    "selected", 0.5 + age / 2.0,
                    "retained", 0.25 * age)));
  }

  /** Columns that are not named hold 0. */
  private static Block block(
      Sheet sheet,
      List<String> keys,
      int simulation,
      int first,
      int count,
      IntFunction<Map<String, Double>> named) {
    double[][] rows = new double[count][];
    Arrays.setAll(
        rows,
        row ->
            sheet.valueColumns().stream()
                .mapToDouble(column -> named.apply(row).getOrDefault(column, 0.0))
                .toArray());
    return Block.from(sheet, keys, simulation, first, rows);
  }
}
