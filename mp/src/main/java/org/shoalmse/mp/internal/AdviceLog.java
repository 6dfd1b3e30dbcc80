package org.shoalmse.mp.internal;

import java.util.Optional;
import org.shoalmse.assess.internal.model.FitOutcome;

/** What a procedure did on the way to its advice, kept for the results folder. */
public interface AdviceLog {
  void fitted(String unit, int year, FitOutcome outcome);

  void advised(String unit, CatchLimits limits);

  void recorded(String unit, int year, String name, double value);

  /** The limits that have been set for a unit or stock in the current year. */
  Optional<CatchLimits> limitsOf(String unit);

  /** Takes back the current year's limits of a unit or stock. */
  void withdraw(String unit);
}
