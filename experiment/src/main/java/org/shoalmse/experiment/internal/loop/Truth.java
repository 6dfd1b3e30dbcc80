package org.shoalmse.experiment.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalmse.assess.Assessment;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.truth.History;
import org.shoalmse.om.internal.truth.Projection;

/** The parts that are allowed to see the true state: the shortcut estimator and perfect F_MSY. */
public final class Truth {
  private final History history;
  private final TrueRates rates;
  private final Projection projection;
  private final Map<String, int[]> units = new HashMap<>();

  Truth(
      History history,
      TrueRates rates,
      Projection projection,
      List<ProcedurePlan.ManagedUnit> managed) {
    this.history = history;
    this.rates = rates;
    this.projection = projection;
    ProcedurePlan.Grouping.byStock(history.model().spec().stockNames())
        .units()
        .forEach(stock -> units.put(stock.name(), stock.stocks()));
    managed.forEach(unit -> units.put(unit.name(), unit.stocks()));
  }

  /**
   * The truth times a bias and a lognormal AR(1) error with mean 1, in place of an assessment.
   *
   * @param knowsLag whether the years that the data do not cover are replayed as they happened
   */
  public Assessment shortcut(
      String unit, double bias, double cv, double autocorrelation, boolean knowsLag) {
    Timeline years = history.model().timeline();
    double[] errors =
        history
            .model()
            .draws()
            .random()
            .named("shortcut")
            .named(unit)
            .lognormalSeries(years.firstYear(), years.length(), cv, autocorrelation);
    return data -> {
      int year = data.removals().lastYear() + 1;
      return Optional.of(
          estimate(
              requireNonNull(units.get(unit)),
              year,
              knowsLag ? data.year() : year,
              bias * errors[year - years.firstYear()]));
    };
  }

  /** Gives each directed fleet what it would report at a fraction of each stock's true F_MSY. */
  public ManagementProcedure perfectFmsy(double fraction) {
    ModelSpec model = history.model().spec();
    return data -> {
      TrueEstimate now =
          estimate(requireNonNull(units.get(data.unit())), data.year(), data.year(), 1);
      double[] quotas = new double[model.fleets().size()];
      for (int member = 0; member < now.stocks().length; member++) {
        YearOutcome outcome =
            now.fish(member, now.rate(member, new Limit.Msy(), fraction).multiplier());
        for (int fleet = 0; fleet < quotas.length; fleet++) {
          quotas[fleet] +=
              outcome.caught(fleet, model.allocation().basis(), model.fleets().get(fleet).units())
                  * history
                      .model()
                      .stocks()
                      .get(now.stocks()[member])
                      .fleets()
                      .get(fleet)
                      .catchMultiplier()
                      .in(data.year());
        }
      }
      Advice advice = Advice.statusQuo();
      for (int fleet = 0; fleet < quotas.length; fleet++) {
        advice =
            model.fleets().get(fleet).bycatch()
                ? advice
                : advice.withFleet(model.fleets().get(fleet).name(), Advice.tac(quotas[fleet]));
      }
      return advice;
    };
  }

  /** A stock's catch at its own true limit rate, in the coming year. */
  double ofl(int stock, Limit limit) {
    return estimate(new int[] {stock}, projection.year(), projection.year(), 1).catchAt(limit, 1);
  }

  TrueEstimate estimate(int[] stocks, int year, int knownUntil, double error) {
    return new TrueEstimate(
        this,
        stocks,
        Arrays.stream(stocks).mapToObj(stock -> projection.population(stock, year)).toList(),
        year,
        knownUntil,
        error);
  }

  History history() {
    return history;
  }

  TrueRates rates() {
    return rates;
  }
}
