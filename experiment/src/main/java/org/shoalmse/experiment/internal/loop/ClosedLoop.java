package org.shoalmse.experiment.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.assess.internal.age.FirstFits;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.observe.DataLog;
import org.shoalmse.om.internal.truth.History;
import org.shoalmse.om.internal.truth.Projection;
import org.shoalmse.om.internal.truth.Regulation;

/** One procedure through one simulation's projection: observe, advise, implement, advance. */
final class ClosedLoop {
  private final History history;
  private final ProcedurePlan plan;
  private final List<ProcedurePlan.ManagedUnit> units;
  private final List<String> keys;
  private final List<DataLog> logs;
  private final Projection projection;
  private final Truth truth;
  private final Workings workings;
  private final StockRows rows;
  private final int firstYear;
  private final DataLog.Issued[] issued;

  /** Takes a log of its own for each of the procedure's units. */
  ClosedLoop(
      History history, TrueRates rates, String scenario, ProcedurePlan plan, List<DataLog> logs) {
    this.history = history;
    this.plan = plan;
    this.logs = logs;
    units = plan.grouping().units();
    keys = List.of(scenario, plan.name());
    projection = new Projection(history);
    firstYear = projection.year();
    truth = new Truth(history, rates, projection, units);
    workings = new Workings(history.model().spec().stockNames(), units);
    rows = new StockRows(history, firstYear);
    issued = new DataLog.Issued[units.size()];
    Arrays.fill(issued, DataLog.Issued.NOTHING);
  }

  /** The procedure's blocks. If it fails, they hold only the failure and its fits so far. */
  List<Block> run(FirstFits firstFits, Set<Sheet> optional) {
    Model model = history.model();
    int simulation = model.draws().simulation();
    JointProcedure procedure = null;
    while (projection.year() <= model.timeline().lastYear()) {
      List<Regulation> regulations;
      try {
        procedure =
            procedure == null
                ? plan.factory()
                    .apply(
                        new ProcedurePlan.Surroundings(
                            firstFits, workings, truth, this::knownCatch))
                : procedure;
        regulations =
            Regulations.of(
                procedure.advise(
                    IntStream.range(0, units.size())
                        .mapToObj(unit -> logs.get(unit).data(issued[unit]))
                        .toList()),
                plan.grouping(),
                model.spec());
      } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
        if (Failures.isBug(e)) {
          throw e;
        }
        Block failure =
            Block.from(
                Sheet.FAILURES,
                Blocks.keys(keys, Failures.describe(e)),
                simulation,
                projection.year(),
                new double[1][0]);
        return Stream.concat(workings.fits(keys, simulation).stream(), Stream.of(failure)).toList();
      }
      advance(regulations);
    }
    Blocks years =
        new Blocks(
            model,
            firstYear,
            IntStream.range(firstYear, projection.year()).mapToObj(projection::in).toList());
    List<Block> blocks = new ArrayList<>(rows.blocks(Sheet.TRAJECTORIES, keys));
    blocks.addAll(years.catches(Sheet.CATCHES, keys));
    blocks.addAll(workings.advice(keys, simulation));
    blocks.addAll(workings.fits(keys, simulation));
    if (optional.contains(Sheet.F_AT_AGE)) {
      blocks.addAll(years.fAtAge(keys));
    }
    if (optional.contains(Sheet.DATA)) {
      int start = model.timeline().firstYear();
      Blocks all =
          new Blocks(
              model,
              start,
              IntStream.range(start, projection.year()).mapToObj(projection::in).toList());
      logs.forEach(log -> blocks.addAll(all.data(keys, log.everything())));
    }
    return blocks;
  }

  private void advance(List<Regulation> regulations) {
    int year = projection.year();
    int stocks = history.model().stocks().size();
    double[] trueOfls =
        Numbers.tabulate(plan.limits().size(), stock -> truth.ofl(stock, plan.limits().get(stock)));
    Projection.Fished fished = projection.advance(regulations);
    double[] tacs = Numbers.filled(stocks + 1, Double.NaN);
    double[] shortfalls = tacs.clone();
    for (int unit = 0; unit < units.size(); unit++) {
      logs.get(unit).add(fished.stocks());
      issued[unit] = DataLog.Issued.of(regulations.get(unit).general().tac(), fished.tacs()[unit]);
      int[] members = units.get(unit).stocks();
      if (members.length == 1) {
        tacs[members[0]] = fished.tacs()[unit];
        shortfalls[members[0]] = fished.shortfalls()[unit];
      } else if (plan.grouping().split() == Regulation.TacSplit.FROZEN_SHARES) {
        double[] shares = projection.frozenShares(members);
        for (int i = 0; i < shares.length; i++) {
          tacs[members[i]] = shares[i] * fished.tacs()[unit];
        }
      }
    }
    tacs[stocks] = Numbers.sum(fished.tacs());
    shortfalls[stocks] = Numbers.sum(fished.shortfalls());
    rows.add(fished.stocks(), tacs, shortfalls);
    workings.close(year, fished.stocks(), trueOfls, rows);
  }

  private double knownCatch(FisheryData data, int year, double underTac) {
    return logs.stream()
        .flatMapToDouble(log -> log.removals(data.unit(), year).stream())
        .findFirst()
        .orElseThrow();
  }
}
