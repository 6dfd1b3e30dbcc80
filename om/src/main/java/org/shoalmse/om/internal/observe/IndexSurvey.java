package org.shoalmse.om.internal.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.dynamics.Moment;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Sizes;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.ObservationSpec;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.spec.Year;
import org.shoalmse.om.internal.truth.History;

/** One index of one unit, scaled once so that its historical mean is 1. */
final class IndexSurvey {
  /**
   * What the survey sees of one stock.
   *
   * @param curves selectivity by group
   * @param selectivity by cell
   * @param counted what a fish adds to the index, by cell
   */
  record View(List<AgeLengthCurve> curves, double[] selectivity, double[] counted) {}

  private final Unit unit;
  private final ObservationSpec.Index spec;
  private final Moment moment;
  private final List<ByYear<View>> views = new ArrayList<>();
  private final ByYear<Double> catchability;
  private final double[] errors;
  private final double beta;
  private final double scale;

  IndexSurvey(Unit unit, ObservationSpec.Index spec, History history) {
    this.unit = unit;
    this.spec = spec;
    Draws draws = unit.draws();
    Timeline years = draws.timeline();
    moment = Moment.of(spec.timing(), unit.model().spec().seasonLengths());
    for (int member = 0; member < unit.stocks().length; member++) {
      Stock stock = unit.stock(member);
      views.add(draws.byYear(year -> view(year.value(stock.sizes()), year)));
    }
    catchability = draws.series(spec.catchability());
    beta = draws.value(spec.beta());
    errors =
        draws
            .random()
            .named("index")
            .named(spec.name())
            .lognormalSeries(
                years.firstYear(),
                years.length(),
                draws.value(spec.cv()),
                draws.value(spec.autocorrelation()));
    // A survey that starts in the projection is scaled by what it would have seen last.
    scale =
        IntStream.rangeClosed(years.firstYear(), years.lastHistoricalYear())
            .filter(year -> spec.calendar().includes(year, years))
            .mapToDouble(year -> unscaled(year, history.in(year)))
            .average()
            .orElseGet(
                () -> unscaled(years.lastHistoricalYear(), history.in(years.lastHistoricalYear())));
  }

  double observe(int year, List<YearOutcome> stocks) {
    return spec.calendar().includes(year, unit.model().timeline())
        ? unscaled(year, stocks) / scale
        : Double.NaN;
  }

  int season() {
    return moment.season();
  }

  View view(int member, int year) {
    return views.get(member).in(year);
  }

  private View view(Sizes sizes, Year year) {
    List<AgeLengthCurve> curves = sizes.byGroup(spec.selectivity(), year);
    double[] selectivity = sizes.meanByCell(curves, moment.season());
    double[] weight = sizes.weight()[moment.season()];
    return new View(
        curves,
        selectivity,
        spec.units() == Units.NUMBERS
            ? selectivity
            : Numbers.tabulate(weight.length, cell -> selectivity[cell] * weight[cell]));
  }

  /** The fish of one stock, by cell, that are in the survey's areas when it runs. */
  double[] present(int member, List<YearOutcome> stocks) {
    double[] present = new double[unit.stock(member).structure().cells()];
    for (int area = 0; area < unit.model().spec().areas().size(); area++) {
      if (spec.areas().contains(area)) {
        Numbers.addScaled(present, 1, stocks.get(unit.stocks()[member]).numbers(moment, area));
      }
    }
    return present;
  }

  /** The mean over the unit's stocks and groups. */
  double[] selectivityAtAge(int year) {
    double[] mean = new double[unit.ages()];
    for (int member = 0; member < views.size(); member++) {
      Structure structure = unit.stock(member).structure();
      for (int group = 0; group < structure.groups(); group++) {
        for (int age = 0; age < mean.length; age++) {
          mean[age] +=
              view(member, year).selectivity[structure.cell(group, age)]
                  / (views.size() * structure.groups());
        }
      }
    }
    return mean;
  }

  private double unscaled(int year, List<YearOutcome> stocks) {
    double abundance = 0;
    for (int member = 0; member < views.size(); member++) {
      abundance += Numbers.dot(present(member, stocks), view(member, year).counted);
    }
    return catchability.in(year)
        * Math.pow(abundance, beta)
        * errors[year - unit.model().timeline().firstYear()];
  }
}
