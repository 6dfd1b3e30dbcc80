package org.shoalmse.input.internal.ss3;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.om.internal.Numbers;

/** A model file and its tables, being written. */
final class ModelFiles {
  static final String MODEL = "model.yaml";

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

  static String area(int position) {
    return "Area " + (position + 1);
  }

  /** A name that YAML will read back as it is. */
  static String quoted(String name) {
    return PLAIN.matcher(name).matches()
        ? name
        : JsonNodeFactory.instance.textNode(name).toString();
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
