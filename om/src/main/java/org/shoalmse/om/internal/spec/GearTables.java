package org.shoalmse.om.internal.spec;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.curves.CatchFraction;
import org.shoalmse.om.internal.curves.CellCurve;

/**
 * A fleet's or a survey's gear as tables. An entry by year holds until the next, and the first
 * holds for earlier years too.
 *
 * @param atLength empty where the gear is known only by age
 */
public record GearTables(
    NavigableMap<Integer, AtAge> atAge, NavigableMap<Integer, AtLength> atLength) {
  /**
   * One year's values by season and cell.
   *
   * @param selected F on a fish, over full F
   * @param weight the mean weight of the selected fish
   * @param retention null where it is given by length, or all are kept
   */
  public record AtAge(
      double[][] selected,
      double[][] weight,
      @Nullable CatchFraction retention,
      @Nullable CatchFraction discardMortality) {}

  /** Selectivity, retention and discard mortality at length. */
  public record AtLength(
      CellCurve selectivity, CatchFraction retention, CatchFraction discardMortality) {}
}
