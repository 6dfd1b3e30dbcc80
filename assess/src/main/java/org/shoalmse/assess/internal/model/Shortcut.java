package org.shoalmse.assess.internal.model;

import java.util.Optional;
import org.shoalmse.assess.Estimate;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.Arguments;
import org.shoalmse.om.internal.NoAdviceException;

/** The truth times a bias and a lognormal AR(1) error with mean 1, in place of an assessment. */
public record Shortcut(double bias, double cv, double autocorrelation)
    implements BuiltInAssessment {
  public Shortcut {
    Arguments.require("bias", bias, bias > 0, "above 0");
    Arguments.notNegative("cv", cv);
    Arguments.require(
        "autocorrelation", autocorrelation, Math.abs(autocorrelation) < 1, "above -1 and below 1");
  }

  @Override
  public Optional<Estimate> assess(FisheryData data) {
    if (data instanceof SimulatedData simulated) {
      return FitOutcome.converged(data, simulated.trueState(this));
    }
    throw new NoAdviceException(
        "the shortcut reads the true state, so it needs the data that a simulation gives");
  }

  /** The SD of the error's logarithm. */
  public double logSd() {
    return Math.sqrt(Math.log1p(cv * cv));
  }

  @Override
  public DataNeeds needs() {
    return DataNeeds.of();
  }

  @Override
  public boolean hasAges() {
    return true;
  }
}
