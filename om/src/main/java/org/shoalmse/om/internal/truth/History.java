package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Timeline;

/** One simulation's past, which all procedures share. For one thread. */
public final class History {
  private final Model model;
  private final List<List<YearOutcome>> byStock = new ArrayList<>();
  private final List<double[]> dynamicSb0 = new ArrayList<>();
  private final List<RecentFishing> recent = new ArrayList<>();
  private final List<ByYear<Benchmarks>> benchmarks = new ArrayList<>();
  private final List<double[]> shortfalls = new ArrayList<>();
  private final Allocation allocation;

  public History(Model model) {
    this.model = model;
    Timeline years = model.timeline();
    for (Stock stock : model.stocks()) {
      StockPast past = new StockPast(model, stock);
      double[] unfished = past.unfishedSpawningBiomass();
      List<YearOutcome> fished =
          past.fished(unfished[years.lastHistoricalYear() - years.firstYear()]);
      shortfalls.add(
          Numbers.tabulate(
              fished.size(), i -> past.shortfall(fished.get(i), years.firstYear() + i)));
      RecentFishing fishing = RecentFishing.of(model, stock, fished);
      byStock.add(fished);
      dynamicSb0.add(unfished);
      recent.add(fishing);
      ByYear<BenchmarkFishing> patterns =
          ByYear.tabulate(years, year -> BenchmarkFishing.in(year, model, stock, fishing));
      benchmarks.add(
          model
              .draws()
              .byYear(
                  year ->
                      Benchmarks.of(
                          year.value(stock.schedules()),
                          year.value(stock.curves()),
                          year.value(patterns),
                          model.spec())));
    }
    allocation = new Allocation(model, recent);
  }

  /** One stock's historical years, without the cost of its benchmarks. */
  public static List<YearOutcome> yearsOf(Model model, Stock stock) {
    StockPast past = new StockPast(model, stock);
    Timeline years = model.timeline();
    return past.fished(
        stock.spec().depletion() == null
            ? Double.NaN
            : past.unfishedSpawningBiomass()[years.lastHistoricalYear() - years.firstYear()]);
  }

  public Model model() {
    return model;
  }

  /** Each stock's outcome in a historical year. */
  public List<YearOutcome> in(int year) {
    return byStock.stream().map(stock -> stock.get(year - model.timeline().firstYear())).toList();
  }

  /** What spawning biomass would be with the same recruitment deviations and no fishing ever. */
  public double dynamicSb0(int stock, int year) {
    return dynamicSb0.get(stock)[year - model.timeline().firstYear()];
  }

  public ByYear<Benchmarks> benchmarks(int stock) {
    return benchmarks.get(stock);
  }

  /** The weight of a historical catch that a stock was too small to give. */
  public double shortfall(int stock, int year) {
    return shortfalls.get(stock)[year - model.timeline().firstYear()];
  }

  public RecentFishing recent(int stock) {
    return recent.get(stock);
  }

  Allocation allocation() {
    return allocation;
  }
}
