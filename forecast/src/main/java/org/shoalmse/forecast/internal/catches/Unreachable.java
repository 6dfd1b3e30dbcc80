package org.shoalmse.forecast.internal.catches;

import org.shoalmse.metrics.internal.tables.Decimals;

/** A target that cannot be met. Its message says why, and what could be. */
public final class Unreachable extends RuntimeException {
  /** The setting to change. */
  public enum Setting {
    TARGET,
    ALLOCATION,
    FIXED,
    ABC,
    REBUILD,
    CATCH,
    FRACTION,
    RECENT_F
  }

  private final Setting setting;

  Unreachable(Setting setting, String sentence) {
    super(sentence);
    this.setting = setting;
  }

  public Setting setting() {
    return setting;
  }

  static String brief(double value) {
    return Decimals.brief(value, 4);
  }
}
