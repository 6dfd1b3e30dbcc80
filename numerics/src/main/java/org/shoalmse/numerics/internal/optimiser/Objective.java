package org.shoalmse.numerics.internal.optimiser;

/** A smooth function to minimise. */
public interface Objective {
  /** The value at a point, with the exact gradient written to {@code gradient}. */
  double evaluate(double[] point, double[] gradient);
}
