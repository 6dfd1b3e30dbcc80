package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchSolver;
import org.shoalmse.om.internal.dynamics.Effort;
import org.shoalmse.om.internal.dynamics.FAtAge;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.Moment;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.BiologyTables;
import org.shoalmse.om.internal.spec.ExploitationSpec;
import org.shoalmse.om.internal.spec.StockSpec;

/** Runs one stock from its initial equilibrium, as the fleets' histories say or with no fishing. */
record StockPast(Model model, Stock stock) {
  private static final int MOST_EVALUATIONS = 200;

  /** Spawning biomass in every year if there had never been fishing: dynamic SB0. */
  double[] unfishedSpawningBiomass() {
    double[] none = new double[model.fleets()];
    return run(
            none,
            model.timeline().lastYear(),
            (year, recruitment, start) ->
                YearStep.run(stock.schedules().in(year), start, Fishing.at(none), recruitment))
        .stream()
        .mapToDouble(YearOutcome::spawningBiomass)
        .toArray();
  }

  /** The historical years, given the last one's dynamic SB0. */
  List<YearOutcome> fished(double dynamicSb0) {
    StockSpec.Depletion depletion = stock.spec().depletion();
    List<YearOutcome> years =
        withEffortScale(depletion == null ? 0 : effortScale(depletion, dynamicSb0));
    for (int i = 0; i < years.size(); i++) {
      requirePossible(years.get(i), model.timeline().firstYear() + i);
    }
    return years;
  }

  /** The weight of history's catches that a year could not give. */
  double shortfall(YearOutcome outcome, int year) {
    return catches(year).stream()
        .mapToDouble(effort -> effort.quotas().get(0).shortfall(effort.fleet(), List.of(outcome)))
        .sum();
  }

  private interface Step {
    YearOutcome take(int year, DoubleUnaryOperator recruitment, Population start);
  }

  /** The first year is an equilibrium in which each cohort has its own multiplier. */
  private List<YearOutcome> run(double[] initialF, int lastYear, Step step) {
    BiologyTables tables = stock.spec().tables();
    if (tables != null) {
      return runFromStated(tables, initialF, lastYear, step);
    }
    int firstYear = model.timeline().firstYear();
    YearOutcome perRecruit = PerRecruit.at(stock.schedules().baseline(), Fishing.at(initialF));
    double recruits = stock.curves().baseline().equilibriumRecruits(perRecruit.spawningBiomass());
    if (recruits <= 0) {
      throw stock
          .spec()
          .origin()
          .problem(
              "cannot replace itself at the fleets' initial_f"
                  + model.draws().when(firstYear)
                  + "; lower it");
    }
    IntToDoubleFunction cohort = age -> recruits * stock.multipliers().in(firstYear - age);
    List<YearOutcome> years = new ArrayList<>();
    years.add(
        step.take(
            firstYear,
            // Fish spawned as the year starts are one of its cohorts. Later ones depend on its
            // fishing.
            stock.structure().spawning().equals(Moment.NEW_YEAR)
                ? sb -> cohort.applyAsDouble(0)
                : stock.recruitment(firstYear),
            perRecruit.start().scaled(stock.structure().ages(), cohort)));
    for (int year = firstYear + 1; year <= lastYear; year++) {
      years.add(step.take(year, stock.recruitment(year), years.get(years.size() - 1).next()));
    }
    return years;
  }

  /** In a model that starts before its tables do, a stock is held at its first numbers. */
  private List<YearOutcome> runFromStated(
      BiologyTables tables, double[] initialF, int lastYear, Step step) {
    Population first =
        Arrays.equals(initialF, initialF())
            ? tables.first()
            : withoutInitialFishing(tables.first());
    List<YearOutcome> years = new ArrayList<>();
    for (int year = model.timeline().firstYear(); year <= lastYear; year++) {
      years.add(
          step.take(
              year,
              stock.recruitment(Math.max(year, tables.firstYear())),
              year <= tables.firstYear() ? first : years.get(years.size() - 1).next()));
    }
    return years;
  }

  private Population withoutInitialFishing(Population fished) {
    Schedule schedule = stock.schedules().baseline();
    double[][] with = PerRecruit.at(schedule, Fishing.at(initialF())).start().numbers();
    double[][] without = PerRecruit.unfished(schedule).start().numbers();
    double[][] numbers = new double[with.length][];
    Arrays.setAll(
        numbers,
        area ->
            Numbers.tabulate(
                with[area].length,
                cell ->
                    fished.numbers()[area][cell]
                        * (with[area][cell] > 0 ? without[area][cell] / with[area][cell] : 1)));
    return new Population(numbers, fished.lastRecruits());
  }

  private double[] initialF() {
    return stock.fleets().stream()
        .mapToDouble(
            fleet ->
                model.draws().value(fleet.spec().history().initialF())
                    * fleet.catchability().baseline())
        .toArray();
  }

  private boolean isBeforeTables(int year) {
    BiologyTables tables = stock.spec().tables();
    return tables != null && year < tables.firstYear();
  }

  private List<YearOutcome> withEffortScale(double scale) {
    return run(
        initialF(),
        model.timeline().lastHistoricalYear(),
        (year, recruitment, start) ->
            CatchSolver.solve(
                new StockYear(stock.schedules().in(year), start, recruitment, givenF(year, scale)),
                catches(year)));
  }

  private double[] givenF(int year, double effortScale) {
    if (isBeforeTables(year)) {
      return initialF();
    }
    double[] f =
        stock.fleets().stream()
            .mapToDouble(
                fleet ->
                    fleet.history().in(year)
                        * fleet.catchability().in(year)
                        * switch (fleet.spec().history().driver()) {
                          case F -> 1;
                          case EFFORT -> effortScale;
                          case CATCH -> 0;
                        })
            .toArray();
    return Numbers.tabulate(
        f.length, fleet -> stock.schedules().in(year).isShutOut(fleet) ? 0 : f[fleet]);
  }

  private List<Effort> catches(int year) {
    List<Effort> efforts = new ArrayList<>();
    for (int f = 0; f < model.fleets() && !isBeforeTables(year); f++) {
      Stock.Exploitation fleet = stock.fleets().get(f);
      if (fleet.spec().history().driver() == ExploitationSpec.Driver.CATCH) {
        efforts.add(
            Effort.taking(
                f,
                fleet.spec().history().basis(),
                model.spec().fleets().get(f).units(),
                fleet.history().in(year) / fleet.catchMultiplier().in(year)));
      }
    }
    return efforts;
  }

  private double effortScale(StockSpec.Depletion depletion, double dynamicSb0) {
    int lastYear = model.timeline().lastHistoricalYear();
    double perRecruit = PerRecruit.unfished(stock.schedules().in(lastYear)).spawningBiomass();
    double unfished =
        depletion.dynamic()
            ? dynamicSb0
            : perRecruit * stock.curves().in(lastYear).equilibriumRecruits(perRecruit);
    DoubleUnaryOperator reached =
        scale -> {
          List<YearOutcome> years = withEffortScale(scale);
          return years.get(years.size() - 1).spawningBiomass() / unfished;
        };
    double target = model.draws().value(depletion.level());
    double most = mostEffortScale();
    double highest = reached.applyAsDouble(0);
    double lowest = reached.applyAsDouble(most);
    if (!(lowest <= target && target <= highest)) {
      throw depletion
          .origin()
          .problem(
              "is "
                  + Numbers.show(target)
                  + model.draws().when(lastYear)
                  + ", but that simulation's recruitment and effort allow only "
                  + Numbers.show(lowest)
                  + " to "
                  + Numbers.show(highest)
                  + "; choose a value between"
                  + (depletion.dynamic() ? "" : ", or set depletion_of: dynamic-sb0"));
    }
    return most == 0
        ? 0
        : new BrentSolver(1e-12, 1e-300, 0)
            .solve(MOST_EVALUATIONS, scale -> reached.applyAsDouble(scale) - target, 0, most);
  }

  private double mostEffortScale() {
    double nearestLimit = 0;
    for (int year = model.timeline().firstYear();
        year <= model.timeline().lastHistoricalYear();
        year++) {
      double[] with = givenF(year, 1);
      double[] without = givenF(year, 0);
      for (int fleet = 0; fleet < with.length; fleet++) {
        nearestLimit =
            Math.max(
                nearestLimit,
                (with[fleet] - without[fleet]) / stock.schedules().in(year).maxF(fleet));
      }
    }
    return nearestLimit > 0 ? 1 / nearestLimit : 0;
  }

  /** A stated F is applied as it is or refused, never quietly lowered. */
  private void requirePossible(YearOutcome outcome, int year) {
    for (int fleet = 0; fleet < model.fleets(); fleet++) {
      ExploitationSpec.HistorySpec history = stock.fleets().get(fleet).spec().history();
      double f = outcome.fishing().fullF()[fleet];
      if (history.driver() != ExploitationSpec.Driver.F || f == 0) {
        continue;
      }
      String what =
          "gives an F of " + Numbers.show(f) + " on " + stock.name() + model.draws().when(year);
      if (f > outcome.schedule().maxF(fleet)) {
        throw history
            .values()
            .origin()
            .problem(
                what + "; max_f allows at most " + Numbers.show(outcome.schedule().maxF(fleet)));
      }
      if (FAtAge.heldDown(outcome)) {
        throw history
            .values()
            .origin()
            .problem(
                what
                    + "; under Pope's equation the fleets together may take at most "
                    + Numbers.show(stock.structure().maxHarvestRate())
                    + " of an age in a season, so add seasons or use baranov");
      }
    }
  }
}
