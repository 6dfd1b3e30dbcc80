package org.shoalmse.experiment.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Biology;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.RecruitmentMultipliers;
import org.shoalmse.om.internal.model.Sizes;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.truth.Benchmarks;
import org.shoalmse.om.internal.truth.History;

/** The blocks that describe one simulation's model and history. */
public record ModelBlocks(History history, String scenario) {
  private static final int YIELD_STEPS = 60;

  /** The yield curve runs to this multiple of F_MSY. */
  private static final double YIELD_REACH = 4;

  Blocks past() {
    Timeline years = history.model().timeline();
    return new Blocks(
        history.model(),
        years.firstYear(),
        IntStream.rangeClosed(years.firstYear(), years.lastHistoricalYear())
            .mapToObj(history::in)
            .toList());
  }

  public List<Block> all() {
    Model model = history.model();
    List<Block> blocks = new ArrayList<>(trajectories());
    blocks.addAll(past().catches(Sheet.HISTORY_CATCHES, List.of(scenario)));
    for (int stock = 0; stock < model.stocks().size(); stock++) {
      RecruitmentMultipliers multipliers = model.stocks().get(stock).multipliers();
      blocks.add(referencePoints(stock));
      blocks.add(
          block(
              Sheet.RECRUITMENT,
              stock,
              multipliers.firstCohort(),
              Arrays.stream(multipliers.values()).mapToObj(value -> new double[] {value})));
      if (model.draws().simulation() == 1) {
        blocks.addAll(schedules(model.stocks().get(stock)));
        blocks.add(yieldCurve(stock));
      }
    }
    return blocks;
  }

  private List<Block> trajectories() {
    Timeline years = history.model().timeline();
    int stocks = history.model().stocks().size();
    StockRows rows = new StockRows(history, years.firstYear());
    for (int year = years.firstYear(); year <= years.lastHistoricalYear(); year++) {
      double[] shortfalls = new double[stocks + 1];
      for (int stock = 0; stock < stocks; stock++) {
        shortfalls[stock] = history.shortfall(stock, year);
      }
      shortfalls[stocks] = Numbers.sum(shortfalls);
      rows.add(history.in(year), Numbers.filled(stocks + 1, Double.NaN), shortfalls);
    }
    return rows.blocks(Sheet.HISTORY, List.of(scenario));
  }

  private Block referencePoints(int stock) {
    Timeline years = history.model().timeline();
    return block(
        Sheet.REFERENCE_POINTS,
        stock,
        years.firstYear(),
        IntStream.rangeClosed(years.firstYear(), years.lastYear())
            .mapToObj(
                year -> {
                  Benchmarks marks = history.benchmarks(stock).in(year);
                  return new double[] {
                    marks.b0(),
                    marks.sb0(),
                    history.dynamicSb0(stock, year),
                    marks.msy(),
                    marks.sbMsy(),
                    marks.fMsy(),
                    marks.sprMsy(),
                    marks.msyMultiplier(),
                    marks.fSpr(),
                    marks.fDepletion(),
                    marks.f01(),
                    marks.fmax(),
                    marks.directedFMsy()
                  };
                }));
  }

  /** The first season of the first projection year. */
  private List<Block> schedules(Stock stock) {
    int year = history.model().timeline().lastHistoricalYear() + 1;
    Schedule schedule = stock.schedules().in(year);
    Biology biology = schedule.biology();
    Sizes sizes = stock.sizes().in(year);
    List<Block> blocks = new ArrayList<>();
    for (int group = 0; group < stock.structure().groups(); group++) {
      for (int fleet = 0; fleet < schedule.fleets().size(); fleet++) {
        Gear.Fractions gear = schedule.gear(fleet, 0).numbers();
        int first = stock.structure().cell(group, 0);
        blocks.add(
            Block.from(
                Sheet.SCHEDULES,
                List.of(
                    scenario,
                    stock.name(),
                    stock.spec().groupNames().get(group),
                    history.model().spec().fleetNames().get(fleet)),
                1,
                0,
                IntStream.range(first, first + stock.structure().ages())
                    .mapToObj(
                        cell ->
                            new double[] {
                              sizes.meanLength()[0][cell],
                              biology.weight()[0][cell],
                              biology.mortality()[0][cell] / stock.structure().seasonLengths()[0],
                              biology.maturity()[cell],
                              biology.spawningOutput()[cell],
                              gear.selected()[cell],
                              gear.retained()[cell],
                              gear.dead()[cell]
                            })
                    .toArray(double[][]::new)));
      }
    }
    return blocks;
  }

  private Block yieldCurve(int stock) {
    Benchmarks marks =
        history.benchmarks(stock).in(history.model().timeline().lastHistoricalYear() + 1);
    double most = marks.curve().maxMultiplier();
    double reach =
        Double.isNaN(marks.msyMultiplier())
            ? most
            : Math.min(most, YIELD_REACH * marks.msyMultiplier());
    return block(
        Sheet.YIELD_CURVES,
        stock,
        0,
        IntStream.rangeClosed(0, YIELD_STEPS)
            .mapToObj(
                step -> {
                  Equilibrium at = marks.curve().at(reach * step / YIELD_STEPS);
                  return new double[] {
                    at.apicalF(),
                    at.totalYield(),
                    at.totalYield() / marks.msy(),
                    at.spawningBiomass() / marks.sb0(),
                    at.spr(),
                    at.yieldPerRecruit()
                  };
                }));
  }

  private Block block(Sheet sheet, int stock, int first, Stream<double[]> rows) {
    return Block.from(
        sheet,
        List.of(scenario, history.model().stocks().get(stock).name()),
        history.model().draws().simulation(),
        first,
        rows.toArray(double[][]::new));
  }
}
