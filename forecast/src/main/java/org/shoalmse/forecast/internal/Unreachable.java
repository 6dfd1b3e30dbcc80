package org.shoalmse.forecast.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.shoalmse.numerics.internal.Numbers;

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
    return Numbers.show(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(4)).doubleValue()
            : value);
  }
}
