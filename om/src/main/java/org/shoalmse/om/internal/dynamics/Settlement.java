package org.shoalmse.om.internal.dynamics;

/**
 * When one group's recruits join the stock.
 *
 * @param age 0 in the year they were spawned, 1 in the year after
 */
public record Settlement(TimeOfYear moment, int age) {
  public static final Settlement AT_NEW_YEAR = new Settlement(TimeOfYear.NEW_YEAR, 0);
}
