package org.shoalmse.assess.internal.model;

import org.shoalmse.assess.internal.age.AgeData;

/** A built-in assessment that is fitted to data, and so serves {@code shoal assess} too. */
public interface FittedModel extends BuiltInAssessment {
  /** Whether there is anything to fit in these data. */
  boolean canFit(AgeData data);

  /** A fit from the data alone, with its errors and residuals. */
  Diagnosis diagnose(AgeData data);
}
