package org.shoalmse.numerics.internal.optimiser;

/**
 * Where a search ended.
 *
 * @param maxGradient the largest absolute derivative there
 */
public record Minimum(
    double[] point,
    double value,
    double maxGradient,
    boolean converged,
    int evaluations,
    Curvature curvature) {}
