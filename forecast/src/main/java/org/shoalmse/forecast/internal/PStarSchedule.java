package org.shoalmse.forecast.internal;

import java.util.function.ToDoubleBiFunction;
import org.shoalmse.mp.internal.PStarBuffer;

/** A P* buffer as {@link HarvestControl} takes it, which a report can still describe. */
public record PStarSchedule(PStarBuffer buffer) implements ToDoubleBiFunction<Integer, Integer> {
  @Override
  public double applyAsDouble(Integer yearsSince, Integer year) {
    return buffer.fraction(yearsSince, 0);
  }
}
