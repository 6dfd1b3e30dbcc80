package org.shoalmse.bench.internal;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.Tidy;

/** Shoal's own rounding to twelve digits against the JDK's, which it must beat to be kept. */
final class Rounding {
  /** About as many as the case study stores. */
  private static final int NUMBERS = 4_400_000;

  private Rounding() {}

  static Tidy measure() {
    double[] values = new SplittableRandom(1).doubles(NUMBERS, -4, 9).map(Math::exp).toArray();
    MathContext digits = new MathContext(12);
    Tidy table = Tidy.of("rounding", "CPU seconds", "mean");
    time(table, "Shoal", values, Decimals::round);
    time(table, "BigDecimal", values, value -> new BigDecimal(value).round(digits).doubleValue());
    return table;
  }

  private static void time(Tidy table, String name, double[] values, DoubleUnaryOperator round) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double mean = Arrays.stream(values).map(round).average().orElseThrow();
    table.add(
        name, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9, mean);
  }
}
