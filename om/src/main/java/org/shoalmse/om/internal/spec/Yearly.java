package org.shoalmse.om.internal.spec;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;

/**
 * A number that may change from year to year: a level from {@code steps} or {@code base}, times a
 * trend, times noise.
 *
 * @param base the level in the years that the steps do not reach
 */
public record Yearly(
    Origin origin,
    Bounds bounds,
    @Nullable Parameter base,
    @Nullable Steps steps,
    @Nullable Trend trend,
    @Nullable Noise noise) {

  /** What the years with stated levels say of other years. */
  public enum Fill {
    /** Nothing: a table has every year of its span. Without a base, its last level then holds. */
    TABLE,
    /** Each level holds until the next. */
    BLOCKS,
    /** Straight lines join the levels, and the last one holds. */
    LINES
  }

  /**
   * Levels by year.
   *
   * @param overlaid true if the base is the value that they were laid over. A table that covers
   *     history then needs none, and its last level holds
   */
  public record Steps(Fill fill, NavigableMap<Integer, Parameter> levels, boolean overlaid) {
    private boolean covers(Timeline years) {
      return levels.firstKey() <= years.firstYear()
          && levels.lastKey() >= years.lastHistoricalYear();
    }
  }

  /** A change by the same fraction each year, by default over all years. */
  public record Trend(Parameter rate, OptionalInt from, OptionalInt to) {}

  /** A lognormal factor with mean 1. */
  public record Noise(Parameter cv, Parameter autocorrelation) {}

  public static Yearly of(Origin origin, Bounds bounds, Parameter level) {
    return new Yearly(origin, bounds, level, null, null, null);
  }

  ByYear<Double> draw(Draws draws) {
    Timeline years = draws.timeline();
    if (steps == null && trend == null && noise == null) {
      return ByYear.constant(years, level(draws, years.firstYear()));
    }
    double[] factors =
        noise == null || draws.areCentral()
            ? Numbers.filled(years.length(), 1)
            : draws
                .random()
                .named(origin.key())
                .lognormalSeries(
                    years.firstYear(),
                    years.length(),
                    draws.value(noise.cv),
                    draws.value(noise.autocorrelation));
    return ByYear.tabulate(
        years,
        slot -> {
          int year = Math.max(slot, years.firstYear());
          double value =
              level(draws, year)
                  * drift(draws, year)
                  * (slot < year ? 1 : factors[year - years.firstYear()]);
          if (!bounds.contains(value)) {
            throw origin.problem(
                "reaches "
                    + Numbers.show(value)
                    + draws.when(year)
                    + "; it must be "
                    + bounds.describe());
          }
          return value;
        });
  }

  private double level(Draws draws, int year) {
    Map.Entry<Integer, Parameter> before = steps == null ? null : steps.levels.floorEntry(year);
    if (steps != null && before != null) {
      Map.Entry<Integer, Parameter> after = steps.levels.higherEntry(year);
      double level = draws.value(before.getValue());
      if (steps.fill == Fill.LINES && after != null) {
        return level
            + (draws.value(after.getValue()) - level)
                * (year - before.getKey())
                / (after.getKey() - before.getKey());
      }
      boolean pastTable = steps.fill == Fill.TABLE && before.getKey() < year;
      boolean standsAlone = base == null || (steps.overlaid && steps.covers(draws.timeline()));
      if (!pastTable || (standsAlone && year > draws.timeline().lastHistoricalYear())) {
        return level;
      }
    }
    if (base == null) {
      throw origin.problem(
          "has no value for "
              + year
              + "; add that year, or a `base` for the years that are not listed");
    }
    return draws.value(base);
  }

  private double drift(Draws draws, int year) {
    if (trend == null) {
      return 1;
    }
    int elapsed =
        Math.min(year, trend.to.orElse(year)) - trend.from.orElse(draws.timeline().firstYear());
    return Math.pow(1 + draws.value(trend.rate), Math.max(0, elapsed));
  }

  /** Whether it is 0 in every year and simulation. */
  public boolean isZero() {
    return Stream.concat(
            Stream.ofNullable(base),
            Stream.ofNullable(steps).flatMap(listed -> listed.levels.values().stream()))
        .allMatch(level -> level instanceof Parameter.Fixed fixed && fixed.value() == 0);
  }

  /** A table of history that is not required to cover it: zero before, and its last level after. */
  public Yearly padded() {
    return steps == null || steps.fill != Fill.TABLE || base != null
        ? this
        : new Yearly(
            origin,
            bounds,
            new Parameter.Fixed(0),
            new Steps(Fill.BLOCKS, steps.levels, false),
            trend,
            noise);
  }
}
