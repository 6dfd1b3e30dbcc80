package org.shoalmse.forecast.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.GearCurves;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.ModelSpec;

/**
 * One stock as a forecast meets it. A part is one season of one fleet, numbered {@code fleet ·
 * seasons + season}. Years after the last stated one repeat it. It can be shared between threads.
 *
 * @param history from the model's first year
 * @param years from the first forecast year to the last stated one
 * @param longTermRecruitment of equilibria, and of years after the stated ones
 * @param assumedRecruitment by year, on which Stock Synthesis's method sets catches; empty if that
 *     is the true one
 * @param sb0 what depletion is measured against
 */
public record Fishery(
    ModelSpec model,
    Stock stock,
    List<YearOutcome> history,
    List<Conditions> years,
    StockRecruit longTermRecruitment,
    Optional<IntFunction<StockRecruit>> assumedRecruitment,
    double sb0) {
  /**
   * One year's biology, gear and recruitment.
   *
   * @param schedule whose fleets are the parts
   * @param unfishedPerRecruit spawning biomass
   */
  public record Conditions(
      Schedule schedule,
      List<GearCurves> gear,
      StockRecruit recruitment,
      double unfishedPerRecruit) {}

  public int firstYear() {
    return model.timeline().lastHistoricalYear() + 1;
  }

  public int lastYear() {
    return firstYear() + years.size() - 1;
  }

  public Conditions in(int year) {
    return years.get(Math.min(year, lastYear()) - firstYear());
  }

  public StockRecruit recruitment(int year) {
    return year > lastYear() ? longTermRecruitment : in(year).recruitment;
  }

  public Population start() {
    return history.get(history.size() - 1).next();
  }

  public List<FleetSpec> fleets() {
    return model.fleets();
  }

  public int seasons() {
    return stock.structure().seasons();
  }

  public int parts() {
    return fleets().size() * seasons();
  }

  public int fleetOf(int part) {
    return part / seasons();
  }

  public int seasonOf(int part) {
    return part % seasons();
  }

  public int part(int fleet, int season) {
    return fleet * seasons() + season;
  }

  public int[] partsOf(int fleet) {
    return IntStream.range(fleet * seasons(), (fleet + 1) * seasons()).toArray();
  }

  public int[] partsOf(Collection<Integer> fleets) {
    return fleets.stream().map(this::partsOf).flatMapToInt(Arrays::stream).toArray();
  }

  /** A part's full F for one unit of Stock Synthesis's: a yearly rate, or Pope's harvest rate. */
  public double fullFPerRate(int part) {
    Structure structure = stock.structure();
    return structure.equation() == CatchEquation.POPE
        ? 1
        : structure.seasonLengths()[seasonOf(part)];
  }

  /** Stock Synthesis's F multiplier: the sum of the parts' rates. */
  public double multiplier(double[] fullF) {
    return Numbers.sum(Numbers.tabulate(fullF.length, part -> fullF[part] / fullFPerRate(part)));
  }

  /** The fleets that are not bycatch and can catch this stock. */
  public List<Integer> directed() {
    return IntStream.range(0, fleets().size())
        .filter(
            fleet ->
                !fleets().get(fleet).bycatch()
                    && stock.fleets().get(fleet).catchability().in(firstYear()) > 0)
        .boxed()
        .toList();
  }

  /** F_std, before it is divided by any benchmark. */
  public double statistic(YearOutcome year) {
    return model.reference().statistic().of(year);
  }

  /** The SPR if a forecast year's rates held for ever. */
  public double spr(int year, YearOutcome outcome) {
    return PerRecruit.atRatesOf(outcome).spawningBiomass() / in(year).unfishedPerRecruit;
  }
}
