package org.shoalmse.assess;

/** A unit's estimated state at the start of a year. Every F is continuous and apical, per year. */
public interface Estimate {

  /** Spawning biomass over its unfished level. */
  double depletion();

  /**
   * The depletion in a year in which this dead catch is taken. It differs from {@link #depletion()}
   * only for fish that spawn after the year's fishing has begun.
   */
  default double depletionGiven(double removals) {
    return depletion();
  }

  /** The year's dead catch, in weight, at an F. */
  double catchAt(double f);

  /** The F that gives the most yield at equilibrium. */
  double fMsy();

  /** The F that leaves this spawning potential ratio. An estimate without ages has none. */
  default double fAtSpr(double spr) {
    throw new UnsupportedOperationException(
        "this assessment gives no F_SPR; use `limit: msy` or a constant F");
  }

  /** The state a year later, once this dead catch is taken. By default it does not change. */
  default Estimate after(double removals) {
    return this;
  }

  /** Spawning biomass, in the model's unit of weight or of eggs; NaN if it is not estimated. */
  default double spawningBiomass() {
    return Double.NaN;
  }

  /**
   * The standard error of log spawning biomass in the year after the data; NaN if it is not known.
   * It does not grow as the estimate is projected. A built-in model works it out on first asking.
   */
  default double spawningBiomassLogSd() {
    return Double.NaN;
  }

  /** The F of the year before; NaN if it is not estimated. */
  default double lastF() {
    return Double.NaN;
  }

  /** The plus group's M, per year, as assumed or estimated; NaN if the model has none. */
  default double naturalMortality() {
    return Double.NaN;
  }

  /** Numbers from age 0 to the plus group; empty if the model has no ages. */
  default double[] numbersAtAge() {
    return new double[0];
  }

  /**
   * The estimate of one pool of biomass, from which F takes {@code biomass·(1 − exp(−F))}. It stays
   * the same until the next assessment.
   */
  static Estimate of(double biomass, double depletion, double fMsy) {
    record Pool(double biomass, double depletion, double fMsy) implements Estimate {
      @Override
      public double catchAt(double f) {
        return -biomass * Math.expm1(-f);
      }
    }

    return new Pool(biomass, depletion, fMsy);
  }
}
