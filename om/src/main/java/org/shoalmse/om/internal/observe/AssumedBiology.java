package org.shoalmse.om.internal.observe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Biology;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.Settlement;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.model.Traits;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.truth.History;

/**
 * Life-history traits, with what a stock's schedules add to them. The additions are ratios to the
 * traits, so that an error in growth, maturity or M carries over to them.
 *
 * @param fecundity spawning output over mature weight, by age
 * @param catchWeight mean weight in the catch over weight in the stock, by age
 * @param sexMean the geometric mean of the sexes' M over the traits' M, in the plus group
 */
record AssumedBiology(
    Traits traits,
    double[] fecundity,
    double[] catchWeight,
    double spawningTime,
    double settlementTime,
    double sexMean) {

  /** A stock's true biology in one year. */
  static AssumedBiology of(Stock stock, Traits traits, Schedule schedule, double[] catchWeight) {
    Structure structure = stock.structure();
    double[] output = spawningOutput(schedule);
    Settlement settlement = structure.settlement().get(0);
    double settling =
        settlement.age()
            + settlement.moment().fraction()
                * structure.seasonLengths()[settlement.moment().season()];
    for (int season = 0; season < settlement.moment().season(); season++) {
      settling += structure.seasonLengths()[season];
    }
    return new AssumedBiology(
        traits,
        Numbers.tabulate(
            output.length, age -> ratio(output[age], traits.weight(age) * traits.maturity()[age])),
        catchWeight,
        stock.spec().recruitment().spawningTime(),
        settling,
        structure.groups() == 1
            ? 1
            : ratio(geometricMeanMortality(schedule), traits.mortality()[structure.ages() - 1]));
  }

  /** Weight in the catch over weight in the stock, in the last historical year with a catch. */
  static double[] catchWeight(History history, int position) {
    Timeline timeline = history.model().timeline();
    int year = timeline.lastHistoricalYear();
    while (year > timeline.firstYear()
        && history.in(year).get(position).caught(Basis.DEAD, Units.NUMBERS) == 0) {
      year--;
    }
    YearOutcome outcome = history.in(year).get(position);
    Structure structure = outcome.schedule().structure();
    double[] weight = new double[structure.ages()];
    double[] fish = new double[structure.ages()];
    for (int fleet = 0; fleet < history.model().fleets(); fleet++) {
      for (int season = 0; season < structure.seasons(); season++) {
        double[] met = outcome.encountered(fleet, season);
        Gear gear = outcome.schedule().gear(fleet, season);
        for (int cell = 0; cell < met.length; cell++) {
          weight[cell % weight.length] += met[cell] * gear.weight().dead()[cell];
          fish[cell % fish.length] += met[cell] * gear.numbers().dead()[cell];
        }
      }
    }
    Traits traits = history.model().stocks().get(position).traits().in(year);
    return Numbers.tabulate(fish.length, age -> ratio(weight[age], fish[age] * traits.weight(age)));
  }

  /** The weighted mean of several stocks. */
  static AssumedBiology mean(List<AssumedBiology> all, double[] weights) {
    if (all.size() == 1) {
      return all.get(0);
    }
    double[] shares =
        Numbers.shares(Numbers.sum(weights) > 0 ? weights : Numbers.filled(weights.length, 1));
    ToDoubleFunction<ToDoubleFunction<AssumedBiology>> mean =
        value -> Numbers.dot(shares, all.stream().mapToDouble(value).toArray());
    Traits traits = Traits.mean(all.stream().map(AssumedBiology::traits).toList(), weights);
    int ages = traits.mortality().length;
    // Stocks may count spawning output in different units, so only its shape is averaged.
    return new AssumedBiology(
        traits,
        Numbers.tabulate(
            ages,
            age -> mean.applyAsDouble(one -> ratio(one.fecundity[age], one.fecundity[ages - 1]))),
        Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.catchWeight[age])),
        mean.applyAsDouble(AssumedBiology::spawningTime),
        mean.applyAsDouble(AssumedBiology::settlementTime),
        mean.applyAsDouble(AssumedBiology::sexMean));
  }

  AssumedBiology with(Traits other) {
    return new AssumedBiology(other, fecundity, catchWeight, spawningTime, settlementTime, sexMean);
  }

  /** Per fish of each age, with the groups mixed as in an unfished stock. */
  private static double[] spawningOutput(Schedule schedule) {
    Structure structure = schedule.structure();
    double[] byCell = schedule.biology().spawningOutput();
    if (structure.groups() == 1) {
      return byCell;
    }
    YearOutcome unfished = PerRecruit.unfished(schedule);
    double[] output = new double[structure.ages()];
    double[] fish = new double[structure.ages()];
    for (int area = 0; area < structure.areas(); area++) {
      double[] present = unfished.numbers(structure.spawning(), area);
      for (int cell = 0; cell < present.length; cell++) {
        output[cell % output.length] += present[cell] * byCell[cell];
        fish[cell % fish.length] += present[cell];
      }
    }
    return Numbers.tabulate(fish.length, age -> fish[age] > 0 ? output[age] / fish[age] : 0);
  }

  /**
   * As PEPtools' {@code get_buffer} takes it: the sexes count equally, whatever their numbers. The
   * groups that spawn are one sex, and the rest the other.
   */
  private static double geometricMeanMortality(Schedule schedule) {
    Structure structure = schedule.structure();
    Biology biology = schedule.biology();
    Map<Boolean, Double> logBySex =
        IntStream.range(0, structure.groups())
            .mapToObj(group -> structure.cell(group, structure.ages() - 1))
            .collect(
                Collectors.groupingBy(
                    cell -> biology.spawningOutput()[cell] > 0,
                    Collectors.averagingDouble(
                        cell ->
                            Math.log(
                                Arrays.stream(biology.mortality())
                                    .mapToDouble(season -> season[cell])
                                    .sum()))));
    return Math.exp(
        logBySex.values().stream().mapToDouble(Double::doubleValue).average().orElseThrow());
  }

  private static double ratio(double value, double base) {
    return base > 0 ? value / base : 1;
  }
}
