package org.shoalmse.assess.internal.model;

import org.shoalmse.assess.Assessment;

/** An assessment that says beforehand what it needs and gives, so that input can be checked. */
public interface BuiltInAssessment extends Assessment {
  DataNeeds needs();

  /** Whether its estimates have ages, and so an F_SPR. */
  boolean hasAges();

  /** Whether its estimates are {@link PopeEstimate}s. */
  default boolean usesPope() {
    return false;
  }
}
