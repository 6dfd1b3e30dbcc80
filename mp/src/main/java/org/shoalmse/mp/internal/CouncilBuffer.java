package org.shoalmse.mp.internal;

import java.util.Arrays;

/**
 * The Pacific Fishery Management Council's schedule: t = 1 in the first advice year, σ_t is capped
 * at 2, its growth is 0.52·M where M is above 0.15, and the fraction is rounded to three decimals.
 */
public record CouncilBuffer(double sigma, double pstar) implements RiskBuffer {
  /** The yearly growth of σ that the Council adopted. */
  public static final double GROWTH = 0.075;

  public static final double MAX_SIGMA = 2;

  /** The σ of a stock in category 1, 2 or 3. */
  public static double sigmaOfCategory(int category) {
    return 0.5 * (1 << (category - 1));
  }

  /** The M of a stock whose sexes differ is their geometric mean, as in PEPtools. */
  public static double naturalMortality(double... bySex) {
    return Math.exp(Arrays.stream(bySex).map(Math::log).average().orElseThrow());
  }

  @Override
  public double sigmaAfter(int yearsSinceAssessment, double naturalMortality) {
    double growth = naturalMortality > 0.15 ? 0.52 * naturalMortality : GROWTH;
    return new PStarBuffer(sigma, pstar, growth, MAX_SIGMA)
        .sigmaAfter(yearsSinceAssessment + 1, naturalMortality);
  }

  @Override
  public double fraction(int yearsSinceAssessment, double naturalMortality) {
    return Math.rint(1000 * RiskBuffer.super.fraction(yearsSinceAssessment, naturalMortality))
        / 1000;
  }
}
