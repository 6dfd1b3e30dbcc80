package org.shoalmse.om.internal.dynamics;

/**
 * A time within the year.
 *
 * @param fraction how much of the season has passed, from 0 up to but not including 1
 */
public record TimeOfYear(int season, double fraction) {
  public static final TimeOfYear NEW_YEAR = new TimeOfYear(0, 0);

  /** Season lengths such as 1/12 do not add up exactly. */
  private static final double ROUNDING = 1e-9;

  /** The moment at a fraction of the year. */
  public static TimeOfYear of(double time, double[] seasonLengths) {
    int season = 0;
    double remaining = time;
    while (season < seasonLengths.length - 1 && remaining > seasonLengths[season] - ROUNDING) {
      remaining -= seasonLengths[season];
      season++;
    }
    return new TimeOfYear(season, remaining < ROUNDING ? 0 : remaining / seasonLengths[season]);
  }

  boolean startsSeason() {
    return fraction == 0;
  }
}
