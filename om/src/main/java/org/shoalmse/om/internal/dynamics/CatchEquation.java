package org.shoalmse.om.internal.dynamics;

/**
 * How fishing and natural mortality share a season. Both forms give a survival and an exposure, so
 * that {@code catch = F · selectivity · exposure · N}.
 */
public enum CatchEquation {
  /**
   * Continuous F (Baranov 1918): {@code Z = M + F}, survival {@code exp(−Z)}, exposure {@code (1 −
   * exp(−Z))/Z}.
   */
  BARANOV {
    @Override
    void apply(Structure structure, double[] m, double[] f, double[] survival, double[] exposure) {
      for (int cell = 0; cell < m.length; cell++) {
        double z = m[cell] + f[cell];
        survival[cell] = Math.exp(-z);
        exposure[cell] = z > 0 ? (1 - survival[cell]) / z : 1;
      }
    }
  },

  /**
   * A harvest rate H taken at mid-season (Pope 1972): survival {@code exp(−M)·(1 − H)}, exposure
   * {@code exp(−M/2)}.
   */
  POPE {
    @Override
    void apply(Structure structure, double[] m, double[] f, double[] survival, double[] exposure) {
      double maxRate = structure.maxHarvestRate();
      for (int cell = 0; cell < m.length; cell++) {
        double half = Math.exp(-m[cell] / 2);
        survival[cell] = half * half * (1 - Math.min(f[cell], maxRate));
        exposure[cell] = f[cell] > maxRate ? half * maxRate / f[cell] : half;
      }
    }
  };

  /** Fills survival and exposure from natural and fishing mortality, all by cell. */
  abstract void apply(
      Structure structure, double[] m, double[] f, double[] survival, double[] exposure);
}
