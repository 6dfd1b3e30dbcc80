package org.shoalmse.forecast.internal.catches;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Years;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** One projection, from the first forecast year. */
public record Run(String name, List<Year> years) {
  /**
   * One year of it.
   *
   * @param pattern how its fishing was to be divided
   * @param capped whether a cap held it below its aim
   */
  public record Year(
      int year,
      YearOutcome outcome,
      Aim aim,
      FishingPattern pattern,
      SectorSolver.Result result,
      boolean capped) {
    /** Whether the aim was left any fishing to act on. */
    public boolean isAimed() {
      return pattern.isOpen();
    }

    public boolean isOutOfReach() {
      return result != SectorSolver.Result.MET && result != SectorSolver.Result.PASSED_BY_FIXED;
    }
  }

  public Year in(int year) {
    return years.get(year - years.get(0).year);
  }

  public int lastYear() {
    return years.get(years.size() - 1).year;
  }

  public double mean(Years window, ToDoubleFunction<Year> quantity) {
    return IntStream.rangeClosed(window.from(), window.to())
        .mapToObj(this::in)
        .mapToDouble(quantity)
        .average()
        .orElseThrow();
  }

  public Optional<Year> firstOutOfReach() {
    return years.stream().filter(Year::isOutOfReach).findFirst();
  }

  /** The first year that has no fixed catch for every fleet. */
  public Optional<Year> firstAimed() {
    return years.stream().filter(Year::isAimed).findFirst();
  }

  Run named(String other) {
    return new Run(other, years);
  }
}
