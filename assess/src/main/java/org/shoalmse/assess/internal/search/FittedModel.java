package org.shoalmse.assess.internal.search;

import java.util.Optional;
import org.shoalmse.assess.Assessment;

/** A built-in assessment, which can say why it failed. */
public interface FittedModel extends Assessment {
  /** Empty unless the last assessment failed. */
  Optional<Failure> lastFailure();
}
