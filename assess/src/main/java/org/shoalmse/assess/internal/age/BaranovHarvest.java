package org.shoalmse.assess.internal.age;

import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.optimiser.Penalty;

/**
 * Baranov's equation, with one F for each year that has a catch and a normal density of log catch.
 *
 * <p>The year's parameter is the log of its fitted catch over the observed one, and F is solved
 * from that. The optimum is that of estimating F itself, without tying every F tightly to every
 * cohort. When F is free, the parameter is instead the logit of F over its limit.
 */
final class BaranovHarvest implements Harvest {
  private static final double MAX_F = 3;

  /** A free F only nears its limit. */
  private static final double NEAR_LIMIT = 0.999 * MAX_F;

  private static final int MAX_NEWTON_STEPS = 60;

  private final AgeData data;
  private final Layout layout;
  private final Rates rates;
  private final double logSd;
  private final @Nullable Penalty freeF;
  private final double[] f;
  private final double[] fitted;
  private final double[] catchSlope;

  /** By year and age: {@code exp(−Z)}, and {@code (1 − exp(−Z))/Z}. */
  private final double[][] survival;

  private final double[][] exposure;
  private double[] point = {};

  BaranovHarvest(AgeData data, Layout layout, Rates rates, double logSd, @Nullable Penalty freeF) {
    this.freeF = freeF;
    this.data = data;
    this.layout = layout;
    this.rates = rates;
    this.logSd = logSd;
    f = new double[data.years()];
    fitted = new double[data.years()];
    catchSlope = new double[data.years()];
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
    if (freeF == null || observed == 0) {
      solveF(year, numbers, observed * Math.exp(point[layout.fishing(year)]));
    } else {
      fish(year, numbers, MAX_F * SelectivityForm.invlogit(point[layout.fishing(year)]));
    }
    for (int age = 0; age < numbers.length; age++) {
      survivors[age] = numbers[age] * survival[year][age];
      caught[age] = numbers[age] * rates.selectivity[age] * exposure[year][age];
    }
    if (observed == 0) {
      return 0;
    }
    double residual = Math.log(fitted[year] / observed);
    return (freeF == null ? residual * residual / (2 * logSd * logSd) : freeF.value(year, residual))
        + Math.log(logSd * Math.sqrt(2 * Math.PI));
  }

  /** Catch is concave in F, so Newton's steps from below rise to the root without passing it. */
  private void solveF(int year, double[] numbers, double target) {
    double vulnerable = 0;
    for (int age = 0; age < numbers.length; age++) {
      vulnerable += numbers[age] * rates.selectivity[age] * data.weight()[age];
    }
    double next = Math.min(MAX_F, target / vulnerable);
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      fish(year, numbers, next);
      next = Math.min(MAX_F, next + (target - fitted[year]) / catchSlope[year]);
      if (!(Math.abs(next - f[year]) > 1e-14 * next)) {
        return;
      }
    }
  }

  /** Sets the year's F and what follows from it. */
  private void fish(int year, double[] numbers, double apical) {
    f[year] = apical;
    double perF = 0;
    double slope = 0;
    for (int age = 0; age < numbers.length; age++) {
      double v = rates.selectivity[age];
      double z = rates.mortality[age] + v * apical;
      survival[year][age] = Math.exp(-z);
      exposure[year][age] = (1 - survival[year][age]) / z;
      double biomass = numbers[age] * v * data.weight()[age];
      perF += biomass * exposure[year][age];
      slope += biomass * v * exposureSlope(year, age);
    }
    fitted[year] = apical * perF;
    catchSlope[year] = perF + apical * slope;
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
    if (freeF != null && data.catches()[year] > 0) {
      fittedBar = freeF.slope(year) / fitted[year];
      gradient[layout.fishing(year)] =
          (fBar(year, numbers, survivorsBar, caughtBar) + fittedBar * catchSlope[year])
              * f[year]
              * (1 - f[year] / MAX_F);
    } else if (data.catches()[year] > 0) {
      double logFittedBar = Math.log(fitted[year] / data.catches()[year]) / (logSd * logSd);
      fittedBar = logFittedBar / fitted[year];
      if (!atLimit(year)) {
        // F moves to hold the fitted catch at its parameter, so whatever adds to the catch lowers
        // F.
        double throughF = fBar(year, numbers, survivorsBar, caughtBar) / catchSlope[year];
        gradient[layout.fishing(year)] = logFittedBar + throughF * fitted[year];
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

  private double fBar(int year, double[] numbers, double[] survivorsBar, double[] caughtBar) {
    double fBar = 0;
    for (int age = 0; age < numbers.length; age++) {
      double v = rates.selectivity[age];
      double slope = v * exposureSlope(year, age);
      fBar += numbers[age] * v * (caughtBar[age] * slope - survivorsBar[age] * survival[year][age]);
    }
    return fBar;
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
  public double parameter(double apical) {
    return Math.log(apical / (MAX_F - apical));
  }

  @Override
  public boolean atLimit(int year) {
    return f[year] >= (freeF == null ? MAX_F : NEAR_LIMIT);
  }
}
