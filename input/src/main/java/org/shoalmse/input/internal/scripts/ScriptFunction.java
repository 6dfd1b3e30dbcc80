package org.shoalmse.input.internal.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.spec.Bounds;

/** A function from data to advice, in a script that has been run once to find its arguments. */
public final class ScriptFunction {
  private static final Key<Double> TIME_LIMIT =
      Key.of(
              "time_limit",
              Forms.number(Bounds.above(0).atMost(1e6)),
              "The longest that one call of a script may take.")
          .in("seconds")
          .orElse("60");
  private static final ObjectMapper PLAIN = new ObjectMapper();

  private final Script script;
  private final String name;
  private final int line;
  private final Set<String> arguments = new LinkedHashSet<>();
  private final Set<String> required = new LinkedHashSet<>();
  private final boolean takesAnyArgument;

  /** The function with its settings. */
  public interface Bound {
    /**
     * A procedure for one unit, to be called on this thread.
     *
     * @param simulation the same object for all units of one procedure in one simulation
     * @param seed of the script's random numbers, at least 0
     */
    ManagementProcedure instance(Object simulation, int seed);
  }

  ScriptFunction(Script script, String name, Node procedure, Node type) {
    this.script = script;
    this.name = name;
    double seconds = timeLimit(procedure);
    JsonNode found;
    try (Interpreter interpreter = Interpreter.start(script)) {
      ScriptSession session = new ScriptSession(interpreter, script);
      session.loadPackages(seconds);
      found = session.describe(name);
    } catch (ScriptFailure e) {
      String reason = String.valueOf(e.getMessage());
      // R's parser starts its message with the file's name and the line.
      throw new InputException(
          reason.startsWith(script.name() + ":")
              ? script.file() + reason.substring(script.name().length())
              : script.file() + (e.lineOr(0) > 0 ? ":" + e.lineOr(0) : "") + ": " + reason);
    }
    if (found.isEmpty()) {
      List<String> others = script.definitions().stream().filter(one -> !one.equals(name)).toList();
      throw type.problem(
          "names "
              + name
              + ", which is not a function in "
              + script.file()
              + (others.isEmpty() ? "" : "; " + Spelling.hint(name, others)));
    }
    line = found.path("line").asInt();
    if (!found.path("takes_data").asBoolean()) {
      throw type.problem("names " + this + ", which must take the data as its first argument");
    }
    found.path("arguments").forEach(argument -> arguments.add(argument.asText()));
    found.path("required").forEach(argument -> required.add(argument.asText()));
    takesAnyArgument = found.path("open").asBoolean();
  }

  /** The names of its arguments after the data. */
  public Set<String> keys() {
    return Set.copyOf(arguments);
  }

  /** Checks a mapping that holds its arguments, and perhaps a time limit. */
  public Bound bind(Node settings) {
    double seconds = timeLimit(settings);
    List<String> problems = new ArrayList<>();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    settings
        .entries()
        .forEach(
            (key, value) -> {
              boolean isLimit = key.equals(TIME_LIMIT.name());
              if (arguments.contains(key) || (takesAnyArgument && !isLimit)) {
                values.put(key, PLAIN.convertValue(value.toJson(), Object.class));
              } else if (!isLimit) {
                String hint =
                    arguments.isEmpty() ? "it takes only the data" : Spelling.hint(key, arguments);
                problems.add(
                    value.origin().sentence("is not an argument of " + this + "; " + hint));
              }
            });
    for (String key : required) {
      if (!values.containsKey(key)) {
        problems.add(
            settings.origin().sentence("needs " + key + ", for which " + this + " has no default"));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return (simulation, seed) -> instance(simulation, seed, values, seconds);
  }

  private static double timeLimit(Node settings) {
    return Forms.fields("procedure", TIME_LIMIT)
        .read(settings.keeping(TIME_LIMIT.name()::equals))
        .get(TIME_LIMIT);
  }

  private ManagementProcedure instance(
      Object simulation, int seed, Map<String, ?> values, double seconds) {
    ScriptSession session;
    String instance;
    try {
      session = Interpreters.session(script, simulation, seconds);
      instance = session.load(seed, seconds);
    } catch (ScriptFailure e) {
      throw noAdvice(e, e.lineOr(0));
    }
    return data -> {
      try {
        return advice(session.call(instance, name, data, values, seconds));
      } catch (ScriptFailure e) {
        throw noAdvice(e, e.lineOr(line));
      }
    };
  }

  private Advice advice(JsonNode returned) {
    try {
      return ScriptAdvice.of(returned);
    } catch (IllegalArgumentException e) {
      throw noAdvice(e, line);
    }
  }

  private NoAdviceException noAdvice(Exception cause, int at) {
    return new NoAdviceException(cause.getMessage() + " (" + script.place(at) + ")");
  }

  @Override
  public String toString() {
    return name + " (" + script.place(line) + ")";
  }
}
