package org.shoalmse.om.internal.truth;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.TimeOfYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.BiologyTables;

/**
 * A stock as its first year starts. In a model that starts earlier, it is held there until then.
 *
 * @param recruitment the first year's recruits as a function of spawning biomass
 */
record InitialState(
    Stock stock, int firstYear, Population population, DoubleUnaryOperator recruitment) {

  /** The numbers that its tables state, or else its equilibrium, under the fleets' initial F. */
  static InitialState fished(Model model, Stock stock) {
    BiologyTables tables = stock.spec().tables();
    return tables == null
        ? equilibrium(model, stock, initialF(model, stock))
        : stated(model, stock, tables, tables.first());
  }

  static InitialState unfished(Model model, Stock stock) {
    BiologyTables tables = stock.spec().tables();
    return tables == null
        ? equilibrium(model, stock, new double[model.fleets()])
        : stated(
            model, stock, tables, withoutFishing(stock, tables.first(), initialF(model, stock)));
  }

  /** Each fleet's full F before history. */
  static double[] initialF(Model model, Stock stock) {
    return stock.fleets().stream()
        .mapToDouble(
            fleet ->
                model.draws().value(fleet.spec().history().initialF())
                    * fleet.catchability().baseline())
        .toArray();
  }

  /** The stock as a year starts, given its outcome in the year before, if there is one. */
  StockYear startOf(int year, @Nullable YearOutcome earlier, double[] givenF) {
    Schedule schedule = stock.schedules().in(year);
    return earlier == null || year <= firstYear
        ? new StockYear(schedule, population, recruitment, givenF)
        : new StockYear(schedule, earlier.next(), stock.recruitment(year), givenF);
  }

  private static InitialState stated(
      Model model, Stock stock, BiologyTables tables, Population population) {
    int firstYear = Math.max(tables.firstYear(), model.timeline().firstYear());
    return new InitialState(stock, firstYear, population, stock.recruitment(firstYear));
  }

  /** Each cohort of the equilibrium has its own recruitment multiplier. */
  private static InitialState equilibrium(Model model, Stock stock, double[] initialF) {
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
    // Fish spawned as the year starts are one of its cohorts. Later ones depend on its fishing.
    return new InitialState(
        stock,
        firstYear,
        perRecruit.start().scaled(stock.structure().ages(), cohort),
        stock.structure().spawning().equals(TimeOfYear.NEW_YEAR)
            ? sb -> cohort.applyAsDouble(0)
            : stock.recruitment(firstYear));
  }

  /** Raises each cell by the ratio of unfished to fished numbers per recruit. */
  private static Population withoutFishing(Stock stock, Population fished, double[] initialF) {
    if (Numbers.sum(initialF) == 0) {
      return fished;
    }
    Schedule schedule = stock.schedules().baseline();
    double[][] with = PerRecruit.at(schedule, Fishing.at(initialF)).start().numbers();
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
}
