package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.numerics.internal.Numbers;

/** A model file and its tables, being written. */
final class ModelFiles {
  static final String MODEL = "model.yaml";

  private static final int LONGEST_FLOW = 90;
  private static final Pattern PLAIN = Pattern.compile("(?i)(?!null$)[a-z][\\w.-]*( [\\w.-]+)*");

  private final StringBuilder yaml = new StringBuilder();
  private final Map<String, String> tables = new LinkedHashMap<>();

  /** Adds a line of YAML, two spaces in for each level. */
  ModelFiles line(int level, String text) {
    yaml.append("  ".repeat(level)).append(text).append('\n');
    return this;
  }

  /** Adds a table, and returns the path by which the model names it. */
  String table(String name, Object text) {
    String path = "tables/" + name + ".csv";
    tables.put(path, text.toString());
    return path;
  }

  /** By path, with the run's warnings at the head of the model. */
  Map<String, String> all(String head) {
    Map<String, String> files = new LinkedHashMap<>(tables);
    files.put(MODEL, head + yaml);
    return files;
  }

  static ObjectNode parsed(String yaml) {
    Sources sources = new Sources();
    sources.provide(Path.of(MODEL), yaml);
    return (ObjectNode) sources.yaml(Path.of(MODEL)).toJson();
  }

  /** A model as YAML, with each value that is short enough on one line. */
  static String written(ObjectNode model) {
    return block(model, "").replaceAll("(?m)^(?=\\w+:$)", "\n");
  }

  private static String block(JsonNode mapping, String indent) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, JsonNode> entry : mapping.properties()) {
      JsonNode value = entry.getValue();
      text.append(indent).append(key(entry.getKey())).append(':');
      if (flow(value).length() < LONGEST_FLOW || !(value.isObject() || value.path(0).isObject())) {
        text.append(' ').append(flow(value)).append('\n');
      } else if (value.isObject()) {
        text.append('\n').append(block(value, indent + "  "));
      } else {
        text.append('\n');
        for (JsonNode item : value) {
          text.append(indent)
              .append("  - ")
              .append(
                  flow(item).length() < LONGEST_FLOW
                      ? flow(item) + "\n"
                      : block(item, indent + "    ").stripLeading());
        }
      }
    }
    return text.toString();
  }

  private static String key(String name) {
    return name.matches("\\d+") ? name : quoted(name);
  }

  private static String flow(JsonNode value) {
    if (value.isObject()) {
      return mapping(
          value.properties().stream()
              .map(entry -> key(entry.getKey()) + ": " + flow(entry.getValue())));
    }
    if (value.isArray()) {
      return list(IntStream.range(0, value.size()).mapToObj(i -> flow(value.get(i))));
    }
    return value.isNumber()
        ? value.decimalValue().stripTrailingZeros().toPlainString()
        : value.asText().matches("tables/[\\w.-]+") ? value.asText() : quoted(value.asText());
  }

  static String area(int position) {
    return "Area " + (position + 1);
  }

  /** A name that YAML will read back as it is. */
  static String quoted(String name) {
    return PLAIN.matcher(name).matches()
        ? name
        : JsonNodeFactory.instance.textNode(name).toString();
  }

  /** A name in a table, with the apostrophe that keeps a spreadsheet from running it. */
  static String cell(String name) {
    return '"' + name.replaceFirst("^(?='*[=+\\-@])", "'").replace("\"", "\"\"") + '"';
  }

  static String list(Stream<?> items) {
    return items.map(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
  }

  static String mapping(Stream<String> entries) {
    return entries.collect(Collectors.joining(", ", "{", "}"));
  }

  /** Levels that each hold from their year, the first for earlier years too. */
  static String yearly(NavigableMap<Integer, Double> levels) {
    List<String> blocks = new ArrayList<>();
    String before = Numbers.show(levels.firstEntry().getValue());
    String base = before;
    for (Map.Entry<Integer, Double> level : levels.entrySet()) {
      String now = Numbers.show(level.getValue());
      if (!now.equals(before)) {
        blocks.add(level.getKey() + ": " + now);
      }
      before = now;
    }
    return blocks.isEmpty()
        ? base
        : "{base: " + base + ", blocks: " + mapping(blocks.stream()) + "}";
  }

  /** The start of a table's name, which no fleet's name can lead out of its folder. */
  static String stem(int number, String name) {
    return number
        + "-"
        + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }
}
