package org.shoalmse.assess.internal.age;

/**
 * Baranov's equation, with one F for each year that has a catch and a normal density of log catch.
 *
 * <p>The year's parameter is the log of its fitted catch over the observed one, and F is solved
 * from that. The optimum is that of estimating F itself, without tying every F tightly to every
 * cohort.
 */
final class BaranovHarvest implements Harvest {
  private static final double MOST_F = 3;
  private static final int MOST_NEWTON_STEPS = 60;

  private final AgeData data;
  private final Layout layout;
  private final Rates rates;
  private final double logSd;
  private final double[] f;
  private final double[] fitted;

  /** By year and age: {@code exp(−Z)}, and {@code (1 − exp(−Z))/Z}. */
  private final double[][] survival;

  private final double[][] exposure;
  private double[] point = {};

  BaranovHarvest(AgeData data, Layout layout, Rates rates, double logSd) {
    this.data = data;
    this.layout = layout;
    this.rates = rates;
    this.logSd = logSd;
    f = new double[data.years()];
    fitted = new double[data.years()];
    survival = new double[data.years()][data.ages()];
    exposure = new double[data.years()][data.ages()];
  }

  @Override
  public void start(double[] point) {
    this.point = point;
  }

  @Override
  public double take(int year, double[] numbers, double[] survivors, double[] caught) {
    double observed = data.catches()[year];
    solveF(year, numbers, observed * Math.exp(point[layout.catchError(year)]));
    for (int age = 0; age < numbers.length; age++) {
      survivors[age] = numbers[age] * survival[year][age];
      caught[age] = numbers[age] * rates.selectivity[age] * exposure[year][age];
    }
    if (observed == 0) {
      return 0;
    }
    double residual = Math.log(fitted[year] / observed) / logSd;
    return residual * residual / 2 + Math.log(logSd * Math.sqrt(2 * Math.PI));
  }

  /** Catch is concave in F, so Newton's steps from below rise to the root without passing it. */
  private void solveF(int year, double[] numbers, double target) {
    double vulnerable = 0;
    for (int age = 0; age < numbers.length; age++) {
      vulnerable += numbers[age] * rates.selectivity[age] * data.weight()[age];
    }
    double next = Math.min(MOST_F, target / vulnerable);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      f[year] = next;
      double perF = 0;
      double slope = 0;
      for (int age = 0; age < numbers.length; age++) {
        double v = rates.selectivity[age];
        double z = rates.mortality[age] + v * next;
        survival[year][age] = Math.exp(-z);
        exposure[year][age] = (1 - survival[year][age]) / z;
        double biomass = numbers[age] * v * data.weight()[age];
        perF += biomass * exposure[year][age];
        slope += biomass * v * exposureSlope(year, age);
      }
      fitted[year] = next * perF;
      next = Math.min(MOST_F, next + (target - fitted[year]) / (perF + next * slope));
      if (!(Math.abs(next - f[year]) > 1e-14 * next)) {
        return;
      }
    }
  }

  @Override
  public void reverse(
      int year,
      double[] numbers,
      double[] caught,
      double[] survivorsBar,
      double[] caughtBar,
      double[] numbersBar,
      double[] gradient) {
    double fittedBar = 0;
    if (data.catches()[year] > 0) {
      double logFittedBar = Math.log(fitted[year] / data.catches()[year]) / (logSd * logSd);
      fittedBar = logFittedBar / fitted[year];
      if (!atLimit(year)) {
        // F moves to hold the fitted catch at its parameter, so whatever adds to the catch lowers
        // F.
        double throughF = fBarPerCatch(year, numbers, survivorsBar, caughtBar);
        gradient[layout.catchError(year)] = logFittedBar + throughF * fitted[year];
        fittedBar = -throughF;
      }
    }
    for (int age = 0; age < numbers.length; age++) {
      double v = rates.selectivity[age];
      double takenBar = caughtBar[age] + fittedBar * f[year] * data.weight()[age];
      double zBar =
          numbers[age]
              * (takenBar * v * exposureSlope(year, age) - survivorsBar[age] * survival[year][age]);
      numbersBar[age] =
          survivorsBar[age] * survival[year][age] + takenBar * v * exposure[year][age];
      rates.selectivityBar[age] += takenBar * numbers[age] * exposure[year][age] + zBar * f[year];
      rates.mortalityBar[age] += zBar;
    }
  }

  private double fBarPerCatch(
      int year, double[] numbers, double[] survivorsBar, double[] caughtBar) {
    double fBar = 0;
    double catchSlope = 0;
    for (int age = 0; age < numbers.length; age++) {
      double v = rates.selectivity[age];
      double slope = v * exposureSlope(year, age);
      fBar += numbers[age] * v * (caughtBar[age] * slope - survivorsBar[age] * survival[year][age]);
      catchSlope += numbers[age] * v * data.weight()[age] * (exposure[year][age] + f[year] * slope);
    }
    return fBar / catchSlope;
  }

  /** {@code d exposure / dZ}. */
  private double exposureSlope(int year, int age) {
    return (survival[year][age] - exposure[year][age])
        / (rates.mortality[age] + rates.selectivity[age] * f[year]);
  }

  @Override
  public void finish() {
    // Each year has already added its part.
  }

  @Override
  public double f(int year) {
    return f[year];
  }

  @Override
  public boolean atLimit(int year) {
    return f[year] >= MOST_F;
  }
}
