package org.shoalmse.mp.internal;

/** {@code σ_t = min(maxSigma, σ·(1 + growth·t))}, with t = 0 in the first advice year. */
public record PStarBuffer(double sigma, double pstar, double growth, double maxSigma)
    implements RiskBuffer {
  public PStarBuffer(double sigma, double pstar, double growth) {
    this(sigma, pstar, growth, Double.POSITIVE_INFINITY);
  }

  @Override
  public double sigmaAfter(int yearsSinceAssessment, double naturalMortality) {
    return Math.min(maxSigma, sigma * (1 + growth * yearsSinceAssessment));
  }
}
