package org.shoalmse.input.internal.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * An interpreter's work for one procedure in one simulation. Each unit has an instance: the script,
 * run afresh, with its own globals and random numbers.
 */
final class ScriptSession {
  /** The first load also loads a script's packages, so a short time limit does not apply to it. */
  private static final double MIN_LOAD_SECONDS = 60;

  private final Interpreter interpreter;
  private final Object simulation;

  /** A script may keep an earlier year's data, and call its {@code tac_for}. */
  private final List<FisheryData> sent = new ArrayList<>();

  private int instances;

  ScriptSession(Interpreter interpreter, Object simulation) {
    this.interpreter = interpreter;
    this.simulation = simulation;
  }

  Interpreter interpreter() {
    return interpreter;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean serves(Object other) {
    return simulation == other;
  }

  /**
   * Runs the script once in a new interpreter and discards the instance. A package may draw random
   * numbers as it is first loaded, which would set the first simulation apart from the others.
   */
  void loadPackages(double seconds) throws ScriptFailure {
    load(1, seconds);
  }

  /** Runs the script for a new instance, and gives that its name. */
  String load(int seed, double seconds) throws ScriptFailure {
    String instance = String.valueOf(++instances);
    interpreter.ask(
        Map.of("do", "load", "instance", instance, "first", instances == 1, "seed", seed),
        Math.max(seconds, MIN_LOAD_SECONDS));
    return instance;
  }

  /** The arguments and line of a function of the latest instance; empty if there is none. */
  JsonNode describe(String function) throws ScriptFailure {
    return interpreter.ask(Map.of("do", "describe", "name", function), MIN_LOAD_SECONDS);
  }

  /** What a function returns. */
  JsonNode call(
      String instance, String function, FisheryData data, Map<String, ?> arguments, double seconds)
      throws ScriptFailure {
    List<FisheryData> stocks = data.stocks();
    Object request =
        Map.of(
            "do",
            "advise",
            "instance",
            instance,
            "name",
            function,
            "arguments",
            arguments,
            "data",
            fields(data),
            "stocks",
            stocks.size() > 1 ? stocks.stream().map(this::fields).toList() : List.of());
    long deadline = Interpreter.deadline(seconds);
    JsonNode reply = interpreter.ask(request, deadline, seconds);
    while (reply.has("data")) {
      if (System.nanoTime() - deadline > 0) {
        throw interpreter.timedOut(seconds);
      }
      reply = interpreter.ask(answer(reply), deadline, seconds);
    }
    return reply.path("advice");
  }

  /**
   * Serves a call of {@code tac_for}, or of {@code record}, whose answer is empty unless refused.
   */
  private Object answer(JsonNode call) {
    FisheryData data = sent.get(call.get("data").asInt());
    if (call.has("tac_for")) {
      return data.tacFor(call.get("tac_for").asDouble());
    }
    try {
      data.record(call.path("record").asText(), call.path("value").asDouble());
      return "";
    } catch (NoAdviceException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private Map<String, ?> fields(FisheryData data) {
    sent.add(data);
    return ScriptData.of(data, sent.size() - 1);
  }
}
