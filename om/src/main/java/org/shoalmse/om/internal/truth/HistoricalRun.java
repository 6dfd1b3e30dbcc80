package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.roots.Search;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.Timeline;

/**
 * Runs stocks together, a year at a time from their initial state: as the fleets' histories say, or
 * with no fishing. Outcomes are by year, then by stock.
 */
final class HistoricalRun {
  private final Model model;
  private final Timeline timeline;
  private final List<StockHistory> stocks;

  HistoricalRun(Model model, List<Stock> stocks) {
    this.model = model;
    timeline = model.timeline();
    this.stocks = stocks.stream().map(stock -> new StockHistory(model, stock)).toList();
  }

  /** Spawning biomass up to a year if there had never been fishing: dynamic SB0. */
  List<double[]> dynamicSb0(int lastYear) {
    double[] noF = new double[model.fleets()];
    List<InitialState> initial =
        stocks.stream().map(one -> InitialState.unfished(model, one.stock())).toList();
    return run(
            lastYear,
            (stock, year, earlier) ->
                SystemStep.Fishery.ofOne(
                    stock, initial.get(stock).startOf(year, earlier, noF), List.of()))
        .stream()
        .map(HistoricalRun::spawningBiomass)
        .toList();
  }

  /** The historical years, with each stock's effort scaled to its stated depletion. */
  List<List<YearOutcome>> fished(double[] lastDynamicSb0) {
    List<InitialState> initial =
        stocks.stream().map(one -> InitialState.fished(model, one.stock())).toList();
    double[] scales =
        stocks.stream().anyMatch(StockHistory::statesDepletion)
            ? effortScales(initial, lastDynamicSb0)
            : new double[stocks.size()];
    List<List<YearOutcome>> years = atEffortScales(initial, scales);
    for (int stock = 0; stock < stocks.size(); stock++) {
      for (int i = 0; i < years.size(); i++) {
        stocks.get(stock).requirePossible(years.get(i).get(stock), timeline.firstYear() + i);
      }
    }
    return years;
  }

  /** The weight of a stock's historical catches that a year could not give. */
  double shortfall(int stock, int year, YearOutcome outcome) {
    return stocks.get(stock).shortfall(outcome, year);
  }

  /** Each run tries a new scale for every stock, so the number of runs does not grow with them. */
  private double[] effortScales(List<InitialState> initial, double[] dynamicSb0) {
    int count = stocks.size();
    double[] sb0 = Numbers.tabulate(count, stock -> stocks.get(stock).sb0(dynamicSb0[stock]));
    UnaryOperator<double[]> depletion =
        scales -> {
          List<List<YearOutcome>> years = atEffortScales(initial, scales);
          double[] last = spawningBiomass(years.get(years.size() - 1));
          return Numbers.tabulate(count, stock -> last[stock] / sb0[stock]);
        };
    double[] maxScales = Numbers.tabulate(count, stock -> stocks.get(stock).maxEffortScale());
    double[] highest = depletion.apply(new double[count]);
    double[] lowest = depletion.apply(maxScales);
    double[] targets =
        Numbers.tabulate(
            count, stock -> stocks.get(stock).targetDepletion(lowest[stock], highest[stock]));
    return Search.roots(
        scales -> {
          double[] reached = depletion.apply(scales);
          return Numbers.tabulate(count, stock -> reached[stock] - targets[stock]);
        },
        maxScales,
        1e-12);
  }

  private List<List<YearOutcome>> atEffortScales(List<InitialState> initial, double[] scales) {
    return run(
        timeline.lastHistoricalYear(),
        (stock, year, earlier) ->
            SystemStep.Fishery.ofOne(
                stock,
                initial
                    .get(stock)
                    .startOf(year, earlier, stocks.get(stock).givenF(year, scales[stock])),
                stocks.get(stock).catches(year)));
  }

  /** How a stock is fished in a year, given its outcome in the year before, if there is one. */
  private interface Plan {
    SystemStep.Fishery of(int stock, int year, @Nullable YearOutcome earlier);
  }

  private List<List<YearOutcome>> run(int lastYear, Plan plan) {
    List<List<YearOutcome>> years = new ArrayList<>();
    for (int year = timeline.firstYear(); year <= lastYear; year++) {
      List<SystemStep.Fishery> fisheries = new ArrayList<>();
      for (int stock = 0; stock < stocks.size(); stock++) {
        fisheries.add(
            plan.of(stock, year, years.isEmpty() ? null : years.get(years.size() - 1).get(stock)));
      }
      years.add(SystemStep.advance(fisheries));
    }
    return years;
  }

  private static double[] spawningBiomass(List<YearOutcome> stocks) {
    return stocks.stream().mapToDouble(YearOutcome::spawningBiomass).toArray();
  }
}
