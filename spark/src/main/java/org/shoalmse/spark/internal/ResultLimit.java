package org.shoalmse.spark.internal;

import org.shoalmse.om.internal.InputException;

/**
 * Divides {@code spark.driver.maxResultSize}, which bounds the results of one job, among the job's
 * tasks. No task returns more than its share, so a wrong guess of their size costs only time.
 */
final class ResultLimit {
  static final String SETTING = "spark.driver.maxResultSize";

  /** Spark adds a few kilobytes of its own measurements to each result. */
  private static final int OVERHEAD = 8 << 10;

  private static final long LEAST = 64 << 10;
  private static final int FIRST_GUESS = 4 << 20;

  private final long usable;
  private int largest;

  /** Takes the setting in bytes, where 0 is no limit. */
  ResultLimit(long setting) {
    if (setting > 0 && setting < LEAST) {
      throw new InputException(
          SETTING + " is " + setting + " bytes; it must be at least 64k, or 0 for no limit");
    }
    // Spark also counts the results of tasks that it ran twice.
    usable = setting > 0 ? setting / 2 : Long.MAX_VALUE;
  }

  void observe(int replyLength) {
    largest = Math.max(largest, replyLength);
  }

  /** The most tasks in one job, with room for replies twice the largest so far. */
  int tasks() {
    long each = OVERHEAD + (largest == 0 ? FIRST_GUESS : 2L * largest);
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, usable / each));
  }

  /** The most bytes that each of a job's tasks may return. */
  int share(int tasks) {
    return (int) Math.min(Integer.MAX_VALUE, usable / tasks - OVERHEAD);
  }
}
