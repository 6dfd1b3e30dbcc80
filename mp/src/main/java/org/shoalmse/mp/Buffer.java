package org.shoalmse.mp;

import org.shoalmse.mp.internal.CouncilBuffer;
import org.shoalmse.mp.internal.PStarBuffer;
import org.shoalmse.om.internal.Arguments;

/** ABC as a fraction of OFL. Simulations share an instance, so it keeps no state. */
public interface Buffer {
  /**
   * The fraction in one year.
   *
   * @param yearsSinceAssessment 0 in an assessment's first year of advice
   * @param naturalMortality the M that the assessment used, per year
   */
  double fraction(int yearsSinceAssessment, double naturalMortality);

  /**
   * {@code exp(z(P*)·σ·(1 + growth·t))}, where z is the standard normal quantile and t the years
   * since the assessment.
   *
   * @param sigma the SD of log OFL, from 0 to 10
   * @param pstar the accepted chance of passing the true OFL, above 0 and at most 0.5
   * @param growth per year, from 0 to 10; the Pacific Fishery Management Council uses 0.075
   */
  static Buffer pstar(double sigma, double pstar, double growth) {
    return new PStarBuffer(
        Arguments.within("sigma", sigma, 0, 10),
        Arguments.positiveUpTo("pstar", pstar, 0.5),
        Arguments.within("growth", growth, 0, 10));
  }

  /** The Pacific Fishery Management Council's own schedule, for a σ from 0 to 2. */
  static Buffer council(double sigma, double pstar) {
    return new CouncilBuffer(
        Arguments.within("sigma", sigma, 0, CouncilBuffer.MAX_SIGMA),
        Arguments.positiveUpTo("pstar", pstar, 0.5));
  }

  /** One fraction, above 0 and at most 1, in every year. */
  static Buffer fixed(double fraction) {
    Arguments.positiveUpTo("fraction", fraction, 1);
    return (yearsSinceAssessment, naturalMortality) -> fraction;
  }
}
