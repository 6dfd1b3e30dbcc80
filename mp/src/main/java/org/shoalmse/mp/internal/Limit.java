package org.shoalmse.mp.internal;

import java.util.function.DoubleUnaryOperator;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;

/** The rate of fishing whose catch is the OFL. */
public sealed interface Limit {

  double f(Estimate estimate);

  default double ofl(Estimate estimate, double f, int yearsSinceAssessment) {
    return estimate.catchAt(f);
  }

  /** The limit that this one stands for, by which the true OFL is judged. */
  default Limit exact() {
    return this;
  }

  record Spr(double spr) implements Limit {
    @Override
    public double f(Estimate estimate) {
      return estimate.fAtSpr(spr);
    }
  }

  record Msy() implements Limit {
    @Override
    public double f(Estimate estimate) {
      return estimate.fMsy();
    }
  }

  record ConstantF(double f) implements Limit {
    @Override
    public double f(Estimate estimate) {
      return f;
    }
  }

  /**
   * F_SPR as the case study's code runs in openMSE. It takes the harvest rate U nearest the target
   * on a grid, and then {@code 1 − exp(−U)}: as Baranov's F in the first year, and as Pope's rate
   * after.
   */
  record SprOnGrid(double spr) implements Limit {
    private static final double STEP = 0.01;

    /** Pope's rate {@code 1 − exp(−U)} is what a continuous F of U takes, so the F is U. */
    @Override
    public double f(Estimate estimate) {
      AgeEstimate ages = (AgeEstimate) estimate;
      double below = Math.floor(-Math.expm1(-ages.fAtSpr(spr)) / STEP) * STEP;
      DoubleUnaryOperator miss = rate -> Math.abs(ages.spr(-Math.log1p(-rate)) - spr);
      return miss.applyAsDouble(below) <= miss.applyAsDouble(below + STEP) ? below : below + STEP;
    }

    @Override
    public double ofl(Estimate estimate, double f, int yearsSinceAssessment) {
      return yearsSinceAssessment == 0
          ? ((AgeEstimate) estimate).baranovCatchAt(-Math.expm1(-f))
          : estimate.catchAt(f);
    }

    @Override
    public Limit exact() {
      return new Spr(spr);
    }
  }
}
