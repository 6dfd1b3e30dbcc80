package org.shoalmse.om.internal.dynamics;

import org.shoalmse.numerics.internal.Numbers;

/**
 * F_std: one number for a year's fishing, defined as in Stock Synthesis.
 *
 * @param firstAge the youngest age in the summary or the mean
 * @param lastAge the oldest; a stock's plus group stands in for any age past it
 */
public record FStatistic(Kind kind, int firstAge, int lastAge) {

  public enum Kind {
    /** Dead catch over the ages' biomass at the start of the year. */
    EXPLOITATION_BIOMASS,
    /** Dead catch over the ages' numbers at the start of the year. */
    EXPLOITATION_NUMBERS,
    SUM_OF_FULL_F,
    /** Z − M from the ages' summed numbers, so that common ages count more. */
    WEIGHTED_MEAN_F,
    /** The plain mean of each age's Z − M. */
    MEAN_F
  }

  public double of(YearOutcome year) {
    return switch (kind) {
      case EXPLOITATION_BIOMASS -> exploitation(year, Units.WEIGHT);
      case EXPLOITATION_NUMBERS -> exploitation(year, Units.NUMBERS);
      case SUM_OF_FULL_F -> Numbers.sum(year.fishing().fullF());
      case WEIGHTED_MEAN_F, MEAN_F -> zLessM(year);
    };
  }

  private double exploitation(YearOutcome year, Units units) {
    Structure structure = year.schedule().structure();
    double[] weight = year.schedule().biology().weight()[0];
    double[] counted = new double[structure.cells()];
    for (int group = 0; group < structure.groups(); group++) {
      for (int age = firstAge; age <= oldest(structure); age++) {
        int cell = structure.cell(group, age);
        counted[cell] = units == Units.WEIGHT ? weight[cell] : 1;
      }
    }
    double dead = year.caught(Basis.DEAD, units);
    return dead > 0 ? dead / year.total(counted) : 0;
  }

  /** Z − M is the log of the survivors with the fishery turned off over those with it. */
  private double zLessM(YearOutcome year) {
    Schedule schedule = year.schedule();
    double[] fished = survivorsAtAge(year);
    double[] unfished =
        survivorsAtAge(
            YearStep.run(
                schedule,
                year.start(),
                Fishing.none(schedule.fleets().size()),
                sb -> year.recruits()));
    if (kind == Kind.WEIGHTED_MEAN_F) {
      return logRatio(Numbers.sum(unfished), Numbers.sum(fished));
    }
    return Numbers.sum(Numbers.tabulate(fished.length, i -> logRatio(unfished[i], fished[i])))
        / fished.length;
  }

  private static double logRatio(double unfished, double fished) {
    return fished > 0 ? Math.log(unfished / fished) : 0;
  }

  private double[] survivorsAtAge(YearOutcome year) {
    Structure structure = year.schedule().structure();
    double[] total = new double[oldest(structure) - firstAge + 1];
    for (double[] area : year.survivors()) {
      for (int group = 0; group < structure.groups(); group++) {
        for (int i = 0; i < total.length; i++) {
          total[i] += area[structure.cell(group, firstAge + i)];
        }
      }
    }
    return total;
  }

  private int oldest(Structure structure) {
    return Math.min(lastAge, structure.ages() - 1);
  }
}
