package org.shoalmse.mp.internal;

import java.util.function.DoubleUnaryOperator;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.dynamics.LimitRate;

/** The rate of fishing whose catch is the OFL. */
public sealed interface Limit {

  double f(Estimate estimate);

  /** The OFL, given the F that {@link #f} found at the assessment. */
  default double ofl(Estimate estimate, double f, int yearsSinceAssessment) {
    return catchAt(estimate, f, 1);
  }

  /** The catch at a fraction of this limit. */
  default double catchAt(Estimate estimate, double f, double fraction) {
    return estimate instanceof MultiFleetEstimate fleets
        ? fleets.catchAt(this, fraction)
        : estimate.catchAt(fraction * f);
  }

  /** Whether any F meets this limit's target. */
  default LimitRate.Reach reach(Estimate estimate, double f) {
    if (estimate instanceof MultiFleetEstimate fleets) {
      return fleets.reach(this);
    }
    return estimate instanceof AgeEstimate
            && !(this instanceof ConstantF)
            && f > AgeEstimate.MAX_F * (1 - 1e-6)
        ? LimitRate.Reach.NOT_REACHED
        : LimitRate.Reach.MET;
  }

  /** The limit that this one stands for, by which the true OFL is judged. */
  default Limit exact() {
    return this;
  }

  default boolean needsAges() {
    return exact() instanceof Spr;
  }

  record Spr(double spr) implements Limit {
    @Override
    public double f(Estimate estimate) {
      try {
        return estimate.fAtSpr(spr);
      } catch (UnsupportedOperationException e) {
        throw new NoAdviceException(String.valueOf(e.getMessage()));
      }
    }
  }

  record Msy() implements Limit {
    @Override
    public double f(Estimate estimate) {
      return estimate.fMsy();
    }
  }

  /** A fraction of another limit's F, such as 0.75 F_MSY. */
  record Fraction(Limit of, double fraction) implements Limit {
    @Override
    public double f(Estimate estimate) {
      return fraction * of.f(estimate);
    }

    @Override
    public double catchAt(Estimate estimate, double f, double part) {
      return of.catchAt(estimate, f / fraction, fraction * part);
    }

    @Override
    public LimitRate.Reach reach(Estimate estimate, double f) {
      return of.reach(estimate, f / fraction);
    }

    @Override
    public boolean needsAges() {
      return of.needsAges();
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
