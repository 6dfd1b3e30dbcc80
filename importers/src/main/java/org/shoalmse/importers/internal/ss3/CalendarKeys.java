package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.shoalmse.importers.internal.ss3.read.Calendar;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Restates by calendar year a key of a model whose years are seasons. A key that is absent stays
 * so.
 *
 * @param years those of history
 */
record CalendarKeys(Calendar calendar, Span years) {

  void change(JsonNode owner, String key, DoubleUnaryOperator change) {
    if (owner.path(key).isNumber()) {
      ((ObjectNode) owner)
          .put(key, Numbers.rounded(change.applyAsDouble(owner.get(key).asDouble())));
    }
  }

  /** An amount for one step becomes that of a year. */
  void perYear(JsonNode owner, String key) {
    change(owner, key, amount -> amount * calendar.seasons());
  }

  void year(JsonNode owner, String key) {
    change(owner, key, step -> Math.max(-9999, Math.min(9999, calendar.year((int) step))));
  }

  /** A list of steps becomes their calendar years, each moved into history. */
  void span(JsonNode owner, String key) {
    if (owner.get(key) instanceof ArrayNode steps) {
      for (int i = 0; i < steps.size(); i++) {
        int year = calendar.year(steps.get(i).asInt());
        steps.set(i, Math.max(years.from(), Math.min(years.to(), year)));
      }
    }
  }

  /** A step's value in every season. */
  void eachSeason(JsonNode owner, String key, double value) {
    ((ObjectNode) owner).set(key, ModelFiles.list(Numbers.filled(calendar.seasons(), value)));
  }

  /** Levels that hold from some steps become each year's mean. */
  void yearly(JsonNode owner, String key) {
    JsonNode value = owner.path(key);
    if (value.has("blocks")) {
      NavigableMap<Integer, Double> steps = new TreeMap<>();
      steps.put(calendar.firstStep(), value.get("base").asDouble());
      value
          .get("blocks")
          .properties()
          .forEach(
              block -> steps.put(Integer.valueOf(block.getKey()), block.getValue().asDouble()));
      put(owner, key, means(steps));
    }
  }

  NavigableMap<Integer, Double> means(NavigableMap<Integer, Double> steps) {
    NavigableMap<Integer, Double> means = new TreeMap<>();
    int last = Math.max(years.from(), calendar.year(steps.lastKey()) + 1);
    for (int year = years.from(); year <= last; year++) {
      means.put(
          year,
          calendar.steps(year).stream()
              .mapToDouble(step -> steps.headMap(step, true).lastEntry().getValue())
              .average()
              .orElseThrow());
    }
    return means;
  }

  void put(JsonNode owner, String key, NavigableMap<Integer, Double> levels) {
    ((ObjectNode) owner).set(key, ModelFiles.yearly(levels));
  }
}
