package org.shoalmse.assess.internal.age;

import java.util.OptionalDouble;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.StockRecruit;

/**
 * The form of a catch-at-age model.
 *
 * @param steepnessSd the SD of a normal prior about the data's steepness: 0 to fix it, infinite for
 *     no prior
 * @param mortalitySd the SD of a normal prior on log M about the data's: 0 to fix it, infinite for
 *     no prior
 * @param initialF the F of the equilibrium before the first year; empty to estimate it
 * @param catchLogSd the SD of log catch, for Baranov's equation
 * @param oldestPeak the oldest age of full selection, over the plus group's age
 * @param sampleCap the most fish that one year's sample counts for
 */
public record AgeSettings(
    CatchEquation equation,
    SelectivityForm selectivity,
    StockRecruit.Form recruitment,
    double steepnessSd,
    double mortalitySd,
    OptionalDouble initialF,
    double catchLogSd,
    SampleKinds samples,
    double sampleCap,
    double oldestPeak) {
  /** SAMtool's bound. */
  public static final double USUAL_PEAK = 0.75;

  /** The model of the case study. */
  public static final AgeSettings STANDARD =
      new AgeSettings(
          CatchEquation.POPE,
          SelectivityForm.LOGISTIC,
          StockRecruit.Form.BEVERTON_HOLT,
          0,
          0,
          OptionalDouble.of(0),
          0.01,
          SampleKinds.AGES,
          50,
          USUAL_PEAK);

  /**
   * The same model for fish that are selected late. A dome must still peak before the plus group.
   */
  AgeSettings selectingLate() {
    return new AgeSettings(
        equation,
        selectivity,
        recruitment,
        steepnessSd,
        mortalitySd,
        initialF,
        catchLogSd,
        samples,
        sampleCap,
        selectivity == SelectivityForm.DOME ? 1 : 2);
  }

  /** Which samples of the catch are fitted. */
  public enum SampleKinds {
    AGES,
    LENGTHS,
    BOTH;

    public boolean usesAges() {
      return this != LENGTHS;
    }

    public boolean usesLengths() {
      return this != AGES;
    }
  }
}
