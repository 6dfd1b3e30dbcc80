package org.shoalmse.om;

import java.util.Optional;

/**
 * What is believed of a management unit's biology. Shoal implements this interface; users call it.
 */
public interface LifeHistory {
  /** The plus group. Ages run from 0 to it. */
  int maxAge();

  /** M, per year. */
  double naturalMortality(int age);

  /** At the start of the year. */
  double weight(int age);

  /** From 0 to 1. */
  double maturity(int age);

  double steepness();

  /** The SD of log recruitment deviations. */
  double sigmaR();

  /** Empty for a stock that is described only at age. */
  Optional<Growth> growth();
}
