package org.shoalmse.assess.internal.age;

import org.shoalmse.numerics.internal.Numbers;

/**
 * The first year's numbers, each year's recruits, and the likelihood of their deviations.
 *
 * <p>Both curves are written {@code R = R0·x·g(x)} with {@code x = SB/SB0}: {@code g = 4h/(1 − h +
 * (5h − 1)·x)} for Beverton-Holt, and {@code g = (5h)^(1.25·(1 − x))} for Ricker.
 */
final class Recruitment {
  private static final double RICKER_POWER = 1.25;

  private final Layout layout;
  private final Rates rates;
  private final double sigma;
  private final Survivorship unfished;
  private final Survivorship initial;
  private final int oldest;

  /** The first year's recruits are the equilibrium's only if they are spawned as it starts. */
  private final int youngestInitial;

  /**
   * By cohort from the oldest of the first year: d of {@code exp(d − σ²/2)}, if it is estimated.
   */
  private final double[] deviations;

  private double[] point = {};
  private double sb0;
  private double logCompensation;
  private double initialDepletion;
  private double initialRecruits;
  private double logSb0Bar;
  private double squares;

  Recruitment(AgeData data, AgeSettings settings, Layout layout, Rates rates) {
    this.layout = layout;
    this.rates = rates;
    sigma = data.sigmaR();
    unfished = new Survivorship(rates, data.spawning(), settings.equation());
    boolean fished = settings.initialF().orElse(1) > 0;
    initial = fished ? new Survivorship(rates, data.spawning(), settings.equation()) : unfished;
    oldest = data.ages() - 1;
    youngestInitial = data.spawning().time() > 0 ? 1 : 0;
    deviations = new double[oldest + data.years() + 1];
  }

  double sb0() {
    return sb0;
  }

  /** The unfished stock's, which unlike SB0 is in the unit of the catch. */
  double matureBiomass(AgeData data) {
    double[] maturity = data.spawning().maturity();
    return rates.r0
        * Numbers.dot(
            unfished.numbers,
            Numbers.tabulate(maturity.length, age -> data.weight()[age] * maturity[age]));
  }

  /** Whether the stock could persist at the initial F. */
  boolean replacesItself() {
    return !(initialDepletion <= 0);
  }

  /** Fills the first year: an equilibrium in which each estimated cohort has its own size. */
  void start(double[] point, double[] numbers) {
    this.point = point;
    squares = 0;
    logSb0Bar = 0;
    unfished.set(0);
    if (initial != unfished) {
      initial.set(rates.initialF);
    }
    sb0 = rates.r0 * unfished.spawning;
    double h = rates.steepness;
    logCompensation = RICKER_POWER * Math.log(5 * h);
    double spr = initial.spawning / unfished.spawning;
    initialDepletion =
        rates.ricker()
            ? 1 + Math.log(spr) / logCompensation
            : (4 * h * spr - (1 - h)) / (5 * h - 1);
    initialRecruits = initialDepletion > 0 ? rates.r0 * initialDepletion / spr : Double.NaN;
    for (int age = youngestInitial; age <= oldest; age++) {
      numbers[age] = cohort(-age, initialRecruits) * initial.numbers[age];
    }
  }

  double recruits(int year, double spawningBiomass) {
    double x = spawningBiomass / sb0;
    double h = rates.steepness;
    return cohort(
        year,
        rates.r0
            * x
            * (rates.ricker()
                ? Math.exp(logCompensation * (1 - x))
                : 4 * h / (1 - h + (5 * h - 1) * x)));
  }

  /** The full normal density of the deviations, once every year has its recruits. */
  double likelihood() {
    return layout.cohorts() == 0
        ? 0
        : squares / (2 * sigma * sigma)
            + layout.cohorts() * Math.log(sigma * Math.sqrt(2 * Math.PI));
  }

  /** Returns the derivative with respect to spawning biomass, given that of log recruits. */
  double reverse(int year, double spawningBiomass, double logRecruitsBar, double[] gradient) {
    double logExpectedBar = reverseCohort(year, logRecruitsBar, gradient);
    double logDepletionBar = reverseCurve(spawningBiomass / sb0, logExpectedBar);
    gradient[Layout.LOG_R0] += logExpectedBar;
    logSb0Bar -= logDepletionBar;
    return logDepletionBar / spawningBiomass;
  }

  /** Ends the reverse pass at the first year's numbers. */
  void reverseStart(double[] numbers, double[] numbersBar, double[] gradient) {
    double logRecruitsBar = 0;
    for (int age = youngestInitial; age <= oldest; age++) {
      logRecruitsBar += reverseCohort(-age, numbersBar[age] * numbers[age], gradient);
      initial.numbersBar[age] = numbersBar[age] * numbers[age] / initial.numbers[age];
    }
    gradient[Layout.LOG_R0] += logRecruitsBar + logSb0Bar;
    unfished.spawningBar = logSb0Bar / unfished.spawning;
    if (initial != unfished) {
      // Equilibrium is where g(x)·SPR = 1, and there R = R0·x/SPR.
      double logGSlope = elasticity(initialDepletion) - 1;
      double logSprBar = logRecruitsBar * (-1 / logGSlope - 1);
      reverseCurve(initialDepletion, -logRecruitsBar / logGSlope);
      initial.spawningBar = logSprBar / initial.spawning;
      unfished.spawningBar -= logSprBar / unfished.spawning;
      rates.initialFBar = initial.reverse();
    }
    unfished.reverse();
  }

  private double cohort(int year, double expected) {
    int position = layout.cohort(year);
    if (position == Layout.NONE) {
      return expected;
    }
    double deviation = point[position] - Math.log(expected / rates.r0) + sigma * sigma / 2;
    deviations[oldest + year] = deviation;
    squares += deviation * deviation;
    return rates.r0 * Math.exp(point[position]);
  }

  /** Returns the derivative with respect to the log of the cohort's expected size. */
  private double reverseCohort(int year, double logRecruitsBar, double[] gradient) {
    int position = layout.cohort(year);
    if (position == Layout.NONE) {
      return logRecruitsBar;
    }
    double deviationBar = deviations[oldest + year] / (sigma * sigma);
    gradient[position] = logRecruitsBar + deviationBar;
    gradient[Layout.LOG_R0] += gradient[position];
    return -deviationBar;
  }

  /** Adds to the derivative for steepness, and returns that for log x. */
  private double reverseCurve(double x, double logRecruitsBar) {
    if (layout.steepness() != Layout.NONE) {
      double h = rates.steepness;
      rates.steepnessBar +=
          logRecruitsBar
              * (rates.ricker()
                  ? RICKER_POWER * (1 - x) / h
                  : 1 / h - (5 * x - 1) / (1 - h + (5 * h - 1) * x));
    }
    return logRecruitsBar * elasticity(x);
  }

  /** {@code d log R / d log x}. */
  private double elasticity(double x) {
    double h = rates.steepness;
    return rates.ricker() ? 1 - logCompensation * x : (1 - h) / (1 - h + (5 * h - 1) * x);
  }
}
