package org.shoalmse.experiment.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Samples;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.FAtAge;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;

/** Blocks by fleet, by age and of data, for any run of years. */
record Blocks(Model model, int firstYear, List<List<YearOutcome>> years) {

  static List<String> keys(List<String> first, String... more) {
    return Stream.concat(first.stream(), Arrays.stream(more)).toList();
  }

  List<Block> catches(Sheet sheet, List<String> keys) {
    List<Block> blocks = new ArrayList<>();
    for (int stock = 0; stock < model.stocks().size(); stock++) {
      double[][][] rows = new double[model.fleets()][years.size()][];
      for (int year = 0; year < years.size(); year++) {
        YearOutcome outcome = years.get(year).get(stock);
        double multiplier = Numbers.sum(outcome.fishing().fullF());
        for (int fleet = 0; fleet < rows.length; fleet++) {
          double fullF = outcome.fishing().fullF()[fleet];
          rows[fleet][year] =
              new double[] {
                fullF,
                Numbers.max(FAtAge.ofFleet(outcome, fleet)),
                fullF / multiplier,
                multiplier,
                outcome.caught(fleet, Basis.LANDINGS, Units.WEIGHT),
                outcome.caught(fleet, Basis.DEAD, Units.WEIGHT),
                outcome.discarded(fleet, Units.WEIGHT),
                outcome.caught(fleet, Basis.LANDINGS, Units.NUMBERS),
                outcome.caught(fleet, Basis.DEAD, Units.NUMBERS)
              };
        }
      }
      for (int fleet = 0; fleet < rows.length; fleet++) {
        blocks.add(
            block(
                sheet,
                keys(keys, model.stocks().get(stock).name(), model.spec().fleetNames().get(fleet)),
                rows[fleet]));
      }
    }
    return blocks;
  }

  List<Block> fAtAge(List<String> keys) {
    List<Block> blocks = new ArrayList<>();
    for (int s = 0; s < model.stocks().size(); s++) {
      Stock stock = model.stocks().get(s);
      int ages = stock.structure().ages();
      for (int fleet = 0; fleet < model.fleets(); fleet++) {
        List<double[]> byYear = new ArrayList<>();
        for (List<YearOutcome> year : years) {
          byYear.add(FAtAge.ofFleet(year.get(s), fleet));
        }
        for (int cell = 0; cell < stock.structure().cells(); cell++) {
          blocks.add(
              column(
                  Sheet.F_AT_AGE,
                  keys(
                      keys,
                      stock.name(),
                      model.spec().fleetNames().get(fleet),
                      stock.spec().groups().get(cell / ages).name(),
                      String.valueOf(cell % ages)),
                  byYear,
                  cell));
        }
      }
    }
    return blocks;
  }

  /** A unit's data in these years. A sample's class is its age, or where its lengths start. */
  List<Block> data(List<String> keys, FisheryData data) {
    List<Block> blocks = new ArrayList<>();
    BiConsumer<List<String>, Series> add =
        (names, series) ->
            blocks.add(
                column(
                    Sheet.DATA,
                    keys(keys, data.unit(), names.get(0), names.get(1), ""),
                    each(year -> new double[] {series.in(year)}),
                    0));
    add.accept(List.of("removals", Samples.FISHERY), data.removals());
    data.fleets().forEach(fleet -> add.accept(List.of("landings", fleet), data.landings(fleet)));
    data.indices().forEach(index -> add.accept(List.of("index", index.name()), index.values()));
    for (String kind : List.of("ages", "lengths")) {
      for (Samples samples : kind.equals("ages") ? data.ages() : data.lengths()) {
        List<double[]> counts = each(samples::counts);
        for (int i = 0; i < counts.get(0).length; i++) {
          blocks.add(
              column(
                  Sheet.DATA,
                  keys(
                      keys,
                      data.unit(),
                      kind,
                      samples.source(),
                      Numbers.show(i * samples.classWidth())),
                  counts,
                  i));
        }
      }
    }
    return blocks;
  }

  private List<double[]> each(IntFunction<double[]> values) {
    return IntStream.range(firstYear, firstYear + years.size()).mapToObj(values).toList();
  }

  private Block column(Sheet sheet, List<String> keys, List<double[]> byYear, int position) {
    return block(
        sheet,
        keys,
        byYear.stream().map(values -> new double[] {values[position]}).toArray(double[][]::new));
  }

  private Block block(Sheet sheet, List<String> keys, double[][] rows) {
    return Block.from(sheet, keys, model.draws().simulation(), firstYear, rows);
  }
}
