package org.shoalmse.assess.internal.age;

import java.util.List;
import org.shoalmse.assess.Estimate;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Biology;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.CatchSolver;
import org.shoalmse.om.internal.dynamics.Effort;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.FleetSchedule;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/** A fitted age structure, fished and projected by the operating model's own equations. */
public final class AgeEstimate implements Estimate {
  private static final double MOST_F = 3;

  /** What stays the same as the estimate is projected. */
  private record Fitted(
      Schedule schedule, StockRecruit recruitment, YieldCurve curve, boolean atLimit) {}

  private final Fitted fitted;
  private final Population population;
  private final YearOutcome unfished;

  private AgeEstimate(Fitted fitted, Population population) {
    this.fitted = fitted;
    this.population = population;
    unfished = fish(fitted.schedule, 0);
  }

  /** An estimate from values by age. Age 0 comes from the recruitment curve, whatever is given. */
  public static AgeEstimate of(
      CatchEquation equation,
      double[] mortality,
      double[] weight,
      double[] maturity,
      double[] selectivity,
      StockRecruit recruitment,
      double[] numbers,
      boolean atLimit) {
    Schedule schedule =
        new Schedule(
            Structure.plain(weight.length, equation, MOST_F),
            Biology.plain(mortality, weight, maturity),
            List.of(FleetSchedule.plain(Gear.keepingAll(selectivity, weight))));
    double[] older = numbers.clone();
    older[0] = 0;
    return new AgeEstimate(
        new Fitted(
            schedule,
            recruitment,
            new YieldCurve(schedule, recruitment, new double[] {1}, new double[1], Basis.DEAD),
            atLimit),
        new Population(new double[][] {older}, 0));
  }

  /** Whether the fit had a year whose catch the stock could not give. */
  public boolean atLimit() {
    return fitted.atLimit;
  }

  @Override
  public double depletion() {
    return unfished.spawningBiomass() / fitted.curve.unfished().spawningBiomass();
  }

  @Override
  public double catchAt(double f) {
    return fish(fitted.schedule, fullF(f)).caught(Basis.DEAD, Units.WEIGHT);
  }

  @Override
  public double fMsy() {
    return fitted.curve.msy().apicalF();
  }

  /** Where no F takes SPR so low, this is the most F. */
  @Override
  public double fAtSpr(double spr) {
    return fitted.curve.atSpr(spr).map(Equilibrium::apicalF).orElse(MOST_F);
  }

  @Override
  public AgeEstimate after(double removals) {
    StockYear year =
        new StockYear(fitted.schedule, population, fitted.recruitment::recruits, new double[1]);
    return new AgeEstimate(
        fitted,
        CatchSolver.solve(year, List.of(Effort.taking(0, Basis.DEAD, Units.WEIGHT, removals)))
            .next());
  }

  /** The plus group's M, whether it was given or estimated. */
  public double naturalMortality() {
    double[] byAge = fitted.schedule.biology().mortality()[0];
    return byAge[byAge.length - 1];
  }

  public double spr(double f) {
    return fitted.curve.at(fullF(f)).spr();
  }

  /** The catch at an F by Baranov's equation, whichever equation was fitted. */
  public double baranovCatchAt(double f) {
    Schedule schedule = fitted.schedule;
    return fish(
            new Schedule(
                Structure.plain(schedule.structure().ages(), CatchEquation.BARANOV, MOST_F),
                schedule.biology(),
                schedule.fleets()),
            f)
        .caught(Basis.DEAD, Units.WEIGHT);
  }

  /** Vulnerable biomass at mid-year, over the unfished stock's at the start of the year. */
  public double vulnerableStatus() {
    Equilibrium virgin = fitted.curve.unfished();
    return unfished.catchPerF(0, Basis.DEAD, Units.WEIGHT)
        / (virgin.recruits() * virgin.perRecruit().vulnerableBiomass());
  }

  private double fullF(double f) {
    return fitted.schedule.structure().equation() == CatchEquation.POPE ? -Math.expm1(-f) : f;
  }

  private YearOutcome fish(Schedule schedule, double fullF) {
    return YearStep.run(schedule, population, Fishing.at(fullF), fitted.recruitment::recruits);
  }
}
