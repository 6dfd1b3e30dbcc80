package org.shoalmse.assess.internal.production;

/**
 * {@code B' = B + γ·MSY·(x − x^n) − C}, with {@code x = B/K} and {@code γ = n^(n/(n − 1))/(n − 1)}.
 * As n nears 1 the production becomes Fox's, {@code −e·MSY·x·log x}.
 *
 * @param shape n
 */
record PellaTomlinson(double k, double msy, double shape) {
  /** No year leaves less than about this share of the biomass. */
  static final double LEAST_LEFT = 0.05;

  /** B_MSY over K. */
  static double peak(double shape) {
    return isFox(shape) ? Math.exp(-1) : Math.pow(shape, 1 / (1 - shape));
  }

  static boolean isFox(double shape) {
    return Math.abs(shape - 1) < 1e-6;
  }

  static double gamma(double shape) {
    return Math.pow(shape, shape / (shape - 1)) / (shape - 1);
  }

  /** Production over MSY. */
  double production(double x) {
    return isFox(shape) ? -Math.E * x * Math.log(x) : gamma(shape) * (x - Math.pow(x, shape));
  }

  double productionSlope(double x) {
    return isFox(shape)
        ? -Math.E * (Math.log(x) + 1)
        : gamma(shape) * (1 - shape * Math.pow(x, shape - 1));
  }

  /** Next year's biomass over this year's, before the barrier. */
  double growth(double biomass, double removals) {
    return 1 + (msy * production(biomass / k) - removals) / biomass;
  }

  /** Bends a growth factor smoothly, so that it stays above zero. */
  static double barrier(double growth) {
    return growth >= LEAST_LEFT ? growth : LEAST_LEFT / (2 - growth / LEAST_LEFT);
  }

  /** The growth factor that the barrier bends to this one. */
  static double unbent(double bent) {
    return bent >= LEAST_LEFT ? bent : LEAST_LEFT * (2 - LEAST_LEFT / bent);
  }

  double rateAtMsy() {
    return msy / (k * peak(shape));
  }
}
