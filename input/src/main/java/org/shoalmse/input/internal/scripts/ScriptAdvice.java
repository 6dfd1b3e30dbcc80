package org.shoalmse.input.internal.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.mp.Advice;

/** Reads what a script returns. What is not advice gives an IllegalArgumentException. */
final class ScriptAdvice {
  static final List<String> KEYS = List.of("tac", "effort", "size_limit", "closed_areas", "fleets");

  private ScriptAdvice() {}

  static Advice of(JsonNode value) {
    if (value.isNumber()) {
      return Advice.tac(value.asDouble());
    }
    if (!value.isObject()) {
      throw wrong("the advice", value, "one number, the TAC, or have names among " + KEYS);
    }
    Advice advice = Advice.statusQuo();
    for (Map.Entry<String, JsonNode> entry : value.properties()) {
      String key = entry.getKey();
      JsonNode part = entry.getValue();
      advice =
          switch (key) {
            case "tac" -> advice.withTac(number(key, part));
            case "effort" -> advice.withEffort(number(key, part));
            case "size_limit" -> advice.withSizeLimit(number(key, part));
            case "closed_areas" -> withClosures(advice, part);
            case "fleets" -> withFleets(advice, part);
            default ->
                throw new IllegalArgumentException(
                    "`" + key + "` is no part of advice; " + Spelling.hint(key, KEYS));
          };
    }
    return advice;
  }

  /** A null is refused, since a misspelt field gives one in R and would lift the limit. */
  private static double number(String key, JsonNode value) {
    if (!value.isNumber()) {
      throw wrong(key, value, "one number, or be left out");
    }
    return value.asDouble();
  }

  private static Advice withClosures(Advice advice, JsonNode areas) {
    Advice closed = advice;
    boolean several = areas.isArray() || areas.isNull() || (areas.isObject() && areas.isEmpty());
    for (JsonNode area : several ? areas : List.of(areas)) {
      if (!area.isTextual()) {
        throw wrong("closed_areas", areas, "the names of areas");
      }
      closed = closed.withClosure(area.asText());
    }
    return closed;
  }

  private static Advice withFleets(Advice advice, JsonNode fleets) {
    if (!fleets.isObject()) {
      throw wrong("fleets", fleets, "advice under the name of each fleet");
    }
    Advice all = advice;
    for (Map.Entry<String, JsonNode> fleet : fleets.properties()) {
      all = all.withFleet(fleet.getKey(), of(fleet.getValue()));
    }
    return all;
  }

  private static IllegalArgumentException wrong(String what, JsonNode value, String right) {
    String found =
        value.isNull() || (value.isContainerNode() && value.isEmpty())
            ? "empty"
            : value.isContainerNode() ? "a list of " + value.size() : value.toString();
    return new IllegalArgumentException(what + " is " + found + "; it must be " + right);
  }
}
