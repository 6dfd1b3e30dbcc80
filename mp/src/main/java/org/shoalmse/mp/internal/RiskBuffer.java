package org.shoalmse.mp.internal;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.shoalmse.mp.Buffer;

/** A buffer that means to hold the chance of passing a lognormal true OFL to {@code pstar}. */
public sealed interface RiskBuffer extends Buffer permits PStarBuffer, CouncilBuffer {

  double pstar();

  /** The σ before any growth. */
  double sigma();

  double sigmaAfter(int yearsSinceAssessment, double naturalMortality);

  /** {@code exp(z(P*)·σ_t)}. */
  @Override
  default double fraction(int yearsSinceAssessment, double naturalMortality) {
    return Math.exp(
        new NormalDistribution().inverseCumulativeProbability(pstar())
            * sigmaAfter(yearsSinceAssessment, naturalMortality));
  }
}
