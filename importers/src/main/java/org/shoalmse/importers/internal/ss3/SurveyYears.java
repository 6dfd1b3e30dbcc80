package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.NavigableSet;
import java.util.stream.IntStream;

/** The years in which something was sampled, and whether it goes on. */
record SurveyYears(NavigableSet<Integer> years, int lastHistoricalYear) {
  /** The median of its last three gaps. */
  private int gap() {
    int[] latest = years.descendingSet().stream().limit(4).mapToInt(Integer::intValue).toArray();
    int[] gaps =
        IntStream.range(1, latest.length).map(i -> latest[i - 1] - latest[i]).sorted().toArray();
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }

  /** It goes on unless it has missed two of its turns, and more than two years. */
  boolean goesOn() {
    return gap() > 0
        && gap() <= 20
        && lastHistoricalYear - years.last() <= Math.max(2, 2 * gap() - 1);
  }

  /** Adds its calendar's keys. */
  void addTo(ObjectNode keys) {
    int next = years.last();
    while (goesOn() && next <= lastHistoricalYear) {
      next += gap();
    }
    if (goesOn()) {
      keys.put("from", next).put("every", gap());
    } else {
      keys.put("to", years.last());
    }
    years.forEach(keys.putArray("years")::add);
  }
}
