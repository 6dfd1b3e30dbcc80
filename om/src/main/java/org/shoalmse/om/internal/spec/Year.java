package org.shoalmse.om.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;

/**
 * One year's values. It notes which were read, so that {@link Draws#byYear} can skip years alike.
 */
public final class Year {
  private final Draws draws;
  private final int year;
  private final List<IntPredicate> changes = new ArrayList<>();

  Year(Draws draws, int year) {
    this.draws = draws;
    this.year = year;
  }

  public double value(Parameter parameter) {
    return draws.value(parameter);
  }

  public double value(Yearly yearly) {
    return value(draws.series(yearly));
  }

  public <T> T value(ByYear<T> values) {
    changes.add(values::changesIn);
    return values.in(year);
  }

  /** The entry that holds now, where each holds from its year until the next. */
  public <T> Optional<T> current(NavigableMap<Integer, T> fromYears) {
    changes.add(fromYears::containsKey);
    return Optional.ofNullable(fromYears.floorEntry(calendar())).map(Map.Entry::getValue);
  }

  /** As {@link #current}, with the first entry holding for earlier years too. */
  public <T> T held(NavigableMap<Integer, T> fromYears) {
    return current(fromYears).orElseGet(() -> fromYears.firstEntry().getValue());
  }

  /** Whether this is one of the years from {@code from} to {@code to}. */
  public boolean isWithin(int from, int to) {
    changes.add(later -> later == from || later - 1 == to);
    return from <= calendar() && calendar() <= to;
  }

  /** A problem with this year's values. */
  public InputException problem(Origin origin, String what, String remedy) {
    return origin.problem(what + draws.when(year) + "; " + remedy);
  }

  boolean outdatedIn(int later) {
    for (IntPredicate change : changes) {
      if (change.test(later)) {
        return true;
      }
    }
    return false;
  }

  private int calendar() {
    return Math.max(year, draws.timeline().firstYear());
  }
}
