package org.shoalmse.om;

/**
 * Von Bertalanffy growth.
 *
 * @param linf the mean length that old fish approach
 * @param k per year
 * @param t0 the age at length zero, in years
 * @param cv of length at age
 */
public record Growth(double linf, double k, double t0, double cv) {}
