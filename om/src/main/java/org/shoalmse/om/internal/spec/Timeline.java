package org.shoalmse.om.internal.spec;

/** The years of a model: history, then the projection. */
public record Timeline(int firstYear, int lastHistoricalYear, int projectionYears) {

  public int lastYear() {
    return lastHistoricalYear + projectionYears;
  }

  public int length() {
    return lastYear() - firstYear + 1;
  }

  /** The slot for the time before history: the first year's values without their noise. */
  public int baseline() {
    return firstYear - 1;
  }
}
