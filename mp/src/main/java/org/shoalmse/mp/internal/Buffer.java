package org.shoalmse.mp.internal;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** ABC as a fraction of OFL. */
public sealed interface Buffer {
  /** The yearly growth of σ that the Pacific Fishery Management Council adopted. */
  double COUNCIL_GROWTH = 0.075;

  /** The fraction, some years after the first advice year of an assessment that used this M. */
  double fraction(int yearsSinceAssessment, double naturalMortality);

  /** The σ of a stock in category 1, 2 or 3. */
  static double sigmaOfCategory(int category) {
    return 0.5 * (1 << (category - 1));
  }

  private static double lognormalQuantile(double pstar, double sigma) {
    return Math.exp(new NormalDistribution().inverseCumulativeProbability(pstar) * sigma);
  }

  record Fixed(double fraction) implements Buffer {
    @Override
    public double fraction(int yearsSinceAssessment, double naturalMortality) {
      return fraction;
    }
  }

  /** A buffer that means to hold the chance of passing the true OFL to {@code pstar}. */
  sealed interface ByRisk extends Buffer {
    double pstar();

    /** The σ before any growth. */
    double sigma();

    double sigmaAfter(int yearsSinceAssessment, double naturalMortality);
  }

  /**
   * {@code exp(z(P*)·σ_t)}, with {@code σ_t = min(maxSigma, σ·(1 + growth·t))} and t = 0 in the
   * first advice year.
   */
  record PStar(double sigma, double pstar, double growth, double maxSigma) implements ByRisk {
    public PStar(double sigma, double pstar, double growth) {
      this(sigma, pstar, growth, Double.POSITIVE_INFINITY);
    }

    @Override
    public double sigmaAfter(int yearsSinceAssessment, double naturalMortality) {
      return Math.min(maxSigma, sigma * (1 + growth * yearsSinceAssessment));
    }

    @Override
    public double fraction(int yearsSinceAssessment, double naturalMortality) {
      return lognormalQuantile(pstar, sigmaAfter(yearsSinceAssessment, naturalMortality));
    }
  }

  /**
   * The Council's schedule: t = 1 in the first advice year, σ_t is capped at 2, its growth is
   * 0.52·M where M is above 0.15, and the fraction is rounded to three decimals.
   */
  record Council(double sigma, double pstar) implements ByRisk {
    public static final double MAX_SIGMA = 2;

    /** The M of a stock whose sexes differ is their geometric mean, as in PEPtools. */
    public static double naturalMortality(double... bySex) {
      return Math.exp(Arrays.stream(bySex).map(Math::log).average().orElseThrow());
    }

    @Override
    public double sigmaAfter(int yearsSinceAssessment, double naturalMortality) {
      double growth = naturalMortality > 0.15 ? 0.52 * naturalMortality : COUNCIL_GROWTH;
      return new PStar(sigma, pstar, growth, MAX_SIGMA)
          .sigmaAfter(yearsSinceAssessment + 1, naturalMortality);
    }

    @Override
    public double fraction(int yearsSinceAssessment, double naturalMortality) {
      return Math.rint(
              1000 * lognormalQuantile(pstar, sigmaAfter(yearsSinceAssessment, naturalMortality)))
          / 1000;
    }
  }
}
