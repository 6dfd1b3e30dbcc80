package org.shoalmse.forecast.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** One projection, from the first forecast year. */
public record Run(String name, List<Year> years) {
  /**
   * One year of it.
   *
   * @param assumed the year on the stock that its catch was set on, which is nearly always the
   *     outcome
   * @param pattern how its fishing was to be divided
   * @param capped whether a cap held it below its target
   */
  public record Year(
      int year,
      YearOutcome outcome,
      YearOutcome assumed,
      AnnualTarget annualTarget,
      FishingPattern pattern,
      SectorSolver.Result result,
      boolean capped) {
    /** Whether the target was left any fishing to act on. */
    public boolean isUnfixed() {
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
  public Optional<Year> firstUnfixed() {
    return years.stream().filter(Year::isUnfixed).findFirst();
  }

  /** Whether each year's dead catch is another run's, but for rounding. */
  boolean catchesAs(Run other) {
    ToDoubleFunction<Year> dead = year -> year.outcome.caught(Basis.DEAD, Units.WEIGHT);
    return years.stream()
        .allMatch(
            year ->
                Math.abs(dead.applyAsDouble(year) - dead.applyAsDouble(other.in(year.year)))
                    <= 1e-9 * dead.applyAsDouble(year));
  }

  Run named(String other) {
    return new Run(other, years);
  }
}
