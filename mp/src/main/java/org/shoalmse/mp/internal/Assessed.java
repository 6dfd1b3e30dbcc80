package org.shoalmse.mp.internal;

import org.shoalmse.assess.Estimate;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * The assessment in force, with its estimate projected to the start of a year.
 *
 * @param firstAdviceYear that rested on this assessment
 * @param limitF as it was found at the assessment
 * @param naturalMortality that the buffer reads
 */
public record Assessed(
    Estimate estimate, int year, int firstAdviceYear, double limitF, double naturalMortality) {

  public int yearsSince() {
    return year - firstAdviceYear;
  }

  /** A year later, once this dead catch is taken. */
  public Assessed after(double removals) {
    return new Assessed(
        project(estimate, removals), year + 1, firstAdviceYear, limitF, naturalMortality);
  }

  static Estimate project(Estimate estimate, double removals) {
    return NoAdviceException.unlessNull(
        estimate.after(removals), "its estimate was projected to null");
  }
}
