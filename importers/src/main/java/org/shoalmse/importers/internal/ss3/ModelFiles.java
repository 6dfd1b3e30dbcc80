package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.numerics.internal.Numbers;

/** A model file and its tables, being written. */
final class ModelFiles {
  static final String MODEL = "model.yaml";

  private final ObjectNode model = mapping();
  private final Map<String, List<String>> comments = new HashMap<>();
  private final Map<String, TableText> tables = new LinkedHashMap<>();

  ObjectNode model() {
    return model;
  }

  /** By path. */
  Map<String, TableText> tables() {
    return tables;
  }

  /** Adds a line above the key with this path, such as {@code /forecast/method}. */
  void comment(String path, String line) {
    comments.computeIfAbsent(path, key -> new ArrayList<>()).add(line);
  }

  /** Adds a table, and returns the path by which the model names it. */
  String table(String name, TableText table) {
    String path = "tables/" + name + ".csv";
    tables.put(path, table);
    return path;
  }

  /** The text of the model and of the tables that it names, by path. */
  Map<String, String> all() {
    String yaml = new YamlText(comments).of(model);
    Map<String, String> files = new LinkedHashMap<>();
    tables.keySet().stream()
        .filter(yaml::contains)
        .forEach(path -> files.put(path, String.valueOf(tables.get(path))));
    files.put(MODEL, yaml);
    return files;
  }

  static ObjectNode mapping() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ArrayNode list() {
    return JsonNodeFactory.instance.arrayNode();
  }

  static ArrayNode list(Span years) {
    return list().add(years.from()).add(years.to());
  }

  static ArrayNode list(double[] values) {
    ArrayNode list = list();
    Arrays.stream(values).map(Numbers::rounded).forEach(list::add);
    return list;
  }

  static String area(int position) {
    return "Area " + (position + 1);
  }

  /** Levels that each hold from their year, the first for earlier years too. */
  static JsonNode yearly(NavigableMap<Integer, Double> levels) {
    ObjectNode blocks = mapping();
    double base = Numbers.rounded(levels.firstEntry().getValue());
    double before = base;
    for (Map.Entry<Integer, Double> level : levels.entrySet()) {
      double now = Numbers.rounded(level.getValue());
      if (Double.compare(now, before) != 0) {
        blocks.put(level.getKey().toString(), now);
      }
      before = now;
    }
    return blocks.isEmpty()
        ? DoubleNode.valueOf(base)
        : mapping().put("base", base).set("blocks", blocks);
  }

  /** Sets a factor by year, unless it is always 1. */
  static void factor(ObjectNode owner, String key, NavigableMap<Integer, Double> levels) {
    JsonNode factor = yearly(levels);
    if (factor.asDouble() != 1) {
      owner.set(key, factor);
    }
  }

  /** The start of a table's name, which no fleet's name can lead out of its folder. */
  static String stem(int number, String name) {
    return number
        + "-"
        + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }
}
