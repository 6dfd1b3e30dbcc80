package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.StockRecruit;

/**
 * The values that the leading parameters set for all years, and the way back from their
 * derivatives.
 */
final class Rates {
  private static final double LOWEST_STEEPNESS = 0.2;
  private static final double INITIAL_F_PRIOR_SD = 2;

  /** Baranov's equation divides by Z, so even an age that has yet to settle needs some. */
  private static final double LEAST_PART_OF_YEAR = 1e-12;

  final double[] selectivity;
  final double[] selectivityBar;

  /** M times the part of the year that an age spends in the stock. */
  final double[] mortality;

  final double[] mortalityBar;

  /** The derivative of log selectivity, by parameter and age. */
  final double[][] logSlope;

  double r0;
  double mortalityFactor;
  double steepness;
  double steepnessBar;
  double initialF;
  double initialFBar;

  private final AgeData data;
  private final AgeSettings settings;
  private final Layout layout;
  private final double[] shape;
  private final double[] shapeBar;

  Rates(AgeData data, AgeSettings settings, Layout layout) {
    this.data = data;
    this.settings = settings;
    this.layout = layout;
    selectivity = new double[data.ages()];
    selectivityBar = new double[data.ages()];
    mortality = new double[data.ages()];
    mortalityBar = new double[data.ages()];
    logSlope = new double[layout.selectivities()][data.ages()];
    shape = new double[layout.selectivities()];
    shapeBar = new double[layout.selectivities()];
  }

  /** The parameter that gives a steepness. */
  static double steepnessParameter(double steepness, StockRecruit.Form form) {
    double excess = steepness - LOWEST_STEEPNESS;
    return Math.log(
        form == StockRecruit.Form.RICKER ? excess : excess / Math.max(1 - steepness, 0.05));
  }

  /** Sets the values, clears their derivatives, and returns the priors. */
  double set(double[] point) {
    r0 = Math.exp(point[Layout.LOG_R0]);
    System.arraycopy(point, Layout.SELECTIVITY, shape, 0, shape.length);
    settings.selectivity().curve(shape, settings.oldestPeak(), selectivity, logSlope);
    Arrays.fill(selectivity, 0, data.spawning().firstFishedAge(), 0);
    double prior = settings.selectivity().prior(shape, shapeBar);

    steepness = data.steepness();
    if (layout.steepness() != Layout.NONE) {
      double p = point[layout.steepness()];
      steepness =
          LOWEST_STEEPNESS
              + (ricker() ? Math.exp(p) : (1 - LOWEST_STEEPNESS) * SelectivityForm.invlogit(p));
      prior += halfSquare((steepness - data.steepness()) / settings.steepnessSd());
    }
    mortalityFactor = 1;
    if (layout.mortality() != Layout.NONE) {
      mortalityFactor = Math.exp(point[layout.mortality()]);
      prior += halfSquare(point[layout.mortality()] / settings.mortalitySd());
    }
    for (int age = 0; age < mortality.length; age++) {
      mortality[age] =
          mortalityFactor
              * data.mortality()[age]
              * Math.max(LEAST_PART_OF_YEAR, 1 - data.spawning().entry(age));
    }
    initialF = settings.initialF().orElse(0);
    if (layout.initialF() != Layout.NONE) {
      // The parameter is the log of F over half the oldest fish's M, which its weak prior centres
      // on.
      initialF = data.mortality()[mortality.length - 1] / 2 * Math.exp(point[layout.initialF()]);
      prior += halfSquare(point[layout.initialF()] / INITIAL_F_PRIOR_SD);
    }
    Arrays.fill(selectivityBar, 0);
    Arrays.fill(mortalityBar, 0);
    steepnessBar = 0;
    initialFBar = 0;
    return prior;
  }

  /** Passes the derivatives of the values, and of the priors, to their parameters. */
  void reverse(double[] point, double[] gradient) {
    for (int i = 0; i < shape.length; i++) {
      double sum = shapeBar[i];
      for (int age = 0; age < selectivity.length; age++) {
        sum += selectivityBar[age] * selectivity[age] * logSlope[i][age];
      }
      gradient[Layout.SELECTIVITY + i] = sum;
    }
    if (layout.steepness() != Layout.NONE) {
      double slope =
          (steepness - LOWEST_STEEPNESS)
              * (ricker() ? 1 : (1 - steepness) / (1 - LOWEST_STEEPNESS));
      gradient[layout.steepness()] =
          slope
              * (steepnessBar
                  + (steepness - data.steepness())
                      / (settings.steepnessSd() * settings.steepnessSd()));
    }
    if (layout.mortality() != Layout.NONE) {
      gradient[layout.mortality()] =
          Numbers.dot(mortalityBar, mortality)
              + point[layout.mortality()] / (settings.mortalitySd() * settings.mortalitySd());
    }
    if (layout.initialF() != Layout.NONE) {
      gradient[layout.initialF()] =
          initialFBar * initialF
              + point[layout.initialF()] / (INITIAL_F_PRIOR_SD * INITIAL_F_PRIOR_SD);
    }
  }

  boolean ricker() {
    return settings.recruitment() == StockRecruit.Form.RICKER;
  }

  private static double halfSquare(double value) {
    return value * value / 2;
  }
}
