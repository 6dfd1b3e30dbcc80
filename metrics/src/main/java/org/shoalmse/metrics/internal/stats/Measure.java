package org.shoalmse.metrics.internal.stats;

import java.math.BigDecimal;
import java.util.Arrays;
import org.shoalmse.metrics.PerformanceMetric;
import org.shoalmse.metrics.Trajectory;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.metrics.internal.tables.Sheet;

/** What a metric scores. */
public sealed interface Measure {

  /**
   * One simulation's score; or one for each year, of which the year with the highest mean counts.
   */
  double[] scores(Block block);

  String label();

  String definition();

  default boolean isProbability() {
    return false;
  }

  /** Whether it can score one fleet's catches as well as a stock's trajectory. */
  default boolean appliesToFleets() {
    return false;
  }

  /** A statistic of a quantity over some years. */
  record Declared(Quantity quantity, Statistic statistic, double threshold, Years years)
      implements Measure {
    @Override
    public double[] scores(Block block) {
      double[] values =
          statistic == Statistic.KOBE_GREEN
              ? green(block)
              : block.sheet() == Sheet.TRAJECTORIES
                  ? block.column(quantity.position())
                  : block.column(quantity.column());
      return statistic.scores(years.of(values, block.index()[0]), threshold);
    }

    private static double[] green(Block block) {
      double[] green = block.column(Quantity.SB_SBMSY.position());
      double[] f = block.column(Quantity.F_FMSY.position());
      Arrays.setAll(
          green,
          year ->
              Double.isNaN(green[year] + f[year])
                  ? Double.NaN
                  : green[year] > 1 && f[year] < 1 ? 1 : 0);
      return green;
    }

    @Override
    public String label() {
      return statistic.label(noun(), shownThreshold()) + ", " + years;
    }

    @Override
    public String definition() {
      return statistic.definition(noun(), shownThreshold()) + " Years: " + years + ".";
    }

    @Override
    public boolean isProbability() {
      return statistic.isProbability();
    }

    @Override
    public boolean appliesToFleets() {
      return statistic.needsQuantity() && Sheet.CATCHES.valueColumns().contains(quantity.column());
    }

    private String noun() {
      String label = quantity.label();
      return Character.isLowerCase(label.charAt(1))
          ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
          : label;
    }

    private String shownThreshold() {
      return BigDecimal.valueOf(threshold).stripTrailingZeros().toPlainString();
    }
  }

  /** A user's own class. */
  record Custom(String label, PerformanceMetric metric) implements Measure {
    /** A user's metric that threw. */
    public static final class FailedException extends RuntimeException {
      FailedException(String message, Throwable cause) {
        super(message, cause);
      }
    }

    private record View(Block block) implements Trajectory {
      @Override
      public String stock() {
        return block.key("stock");
      }

      @Override
      public int firstYear() {
        return block.index()[0];
      }

      @Override
      public double[] values(String column) {
        return block.column(column);
      }
    }

    @Override
    public double[] scores(Block block) {
      try {
        double score = metric.of(new View(block));
        return new double[] {Double.isFinite(score) ? score : Double.NaN};
      } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
        throw new FailedException(
            "the metric "
                + label
                + " failed on "
                + block.key("procedure")
                + " in simulation "
                + block.simulation()
                + ": "
                + e,
            e);
      }
    }

    @Override
    public String definition() {
      return "The mean over simulations of the user's own class, "
          + metric.getClass().getSimpleName()
          + ".";
    }
  }
}
