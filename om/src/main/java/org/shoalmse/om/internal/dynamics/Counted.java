package org.shoalmse.om.internal.dynamics;

/** What counts as catch. */
public record Counted(Basis basis, Units units) {
  public static final Counted DEAD_BIOMASS = new Counted(Basis.DEAD, Units.WEIGHT);
  public static final Counted RETAINED_BIOMASS = new Counted(Basis.LANDINGS, Units.WEIGHT);

  public double of(YearOutcome year, int fleet) {
    return year.caught(fleet, basis, units);
  }

  public double of(YearOutcome year, int[] fleets) {
    double total = 0;
    for (int fleet : fleets) {
      total += of(year, fleet);
    }
    return total;
  }
}
