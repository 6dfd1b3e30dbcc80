package org.shoalmse.cli.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Sections;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.input.internal.model.ModelForms;
import org.shoalmse.om.internal.spec.Bounds;

/**
 * A shape as JSON Schema, for editors. The parser checks more: which keys go together, and names.
 */
final class JsonSchema {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private JsonSchema() {}

  static ObjectNode of(Shape.Section root) {
    ObjectNode schema =
        JSON.objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "Shoal " + root.title());
    schema.putArray("allOf").add(reference(root));
    ObjectNode definitions = schema.putObject("definitions");
    definitions.set("change", change());
    Sections.of(root).forEach(section -> definitions.set(name(section), section(section)));
    return schema;
  }

  /**
   * Keys that are laid over a model or a preset may be partial, so only the parser can judge them.
   */
  private static ObjectNode change() {
    ObjectNode change = JSON.objectNode();
    change.putArray("type").add("object").add("null");
    return change;
  }

  private static String name(Shape.Section section) {
    return section.title().replaceAll("\\W+", "-");
  }

  private static ObjectNode reference(Shape.Section section) {
    return JSON.objectNode().put("$ref", "#/definitions/" + name(section));
  }

  private static ObjectNode section(Shape.Section section) {
    boolean open = section.title().endsWith("your own class");
    ObjectNode schema = JSON.objectNode().put("type", "object").put("additionalProperties", open);
    ObjectNode properties = schema.putObject("properties");
    boolean overlays = section.names().contains("model") && section.names().contains("stocks");
    for (Key<?> key : section.keys()) {
      ObjectNode value = value(key.form().shape(), !section.shared());
      if (overlays ? ModelForms.isKey(key.name()) : key.name().equals("observation")) {
        value = anyOf(Stream.of(value, JSON.objectNode().put("$ref", "#/definitions/change")));
      }
      if (!key.name().matches("name|type")
          && section
              .title()
              .matches("(procedure|assessment|rule):.*|limit by .*|rules for one fleet")) {
        // A procedure's setting may be given by stock.
        ObjectNode byStock = JSON.objectNode().put("type", "object");
        value = anyOf(Stream.of(value, byStock.<ObjectNode>set("additionalProperties", value)));
      }
      properties.set(
          key.name(),
          (value.has("$ref") ? anyOf(Stream.of(value)) : value)
              .put(
                  "description",
                  key.doc() + (key.unit().isEmpty() ? "" : " Unit: " + key.unit() + ".")));
    }
    // A grid may supply any other key.
    boolean gridded = section.names().contains("grid");
    section.keys().stream()
        .filter(key -> key.isRequired() && (!gridded || key.name().equals("name")))
        .forEach(key -> schema.withArray("required").add(key.name()));
    return schema;
  }

  private static ObjectNode value(Shape shape, boolean bounded) {
    ObjectNode schema = JSON.objectNode();
    if (shape instanceof Shape.Numeric numeric) {
      return number(numeric, bounded);
    }
    if (shape instanceof Shape.Text || shape instanceof Shape.FileName) {
      schema
          .putArray("type")
          .add("string")
          .addAll(shape instanceof Shape.Text ? List.of(JSON.textNode("number")) : List.of());
    }
    if (shape instanceof Shape.Words words) {
      words
          .words()
          .forEach(
              word ->
                  schema
                      .withArray("enum")
                      .add(
                          word.matches("true|false")
                              ? JSON.booleanNode(Boolean.parseBoolean(word))
                              : JSON.textNode(word)));
    }
    if (shape instanceof Shape.ListOf list) {
      schema.put("type", "array").set("items", value(list.item(), bounded));
    }
    if (shape instanceof Shape.MapOf map) {
      schema.put("type", "object").set("additionalProperties", value(map.value(), bounded));
    }
    if (shape instanceof Shape.Section section) {
      return reference(section);
    }
    if (shape instanceof Shape.Named named) {
      return value(named.shape(), bounded);
    }
    if (shape instanceof Shape.OneOf choice) {
      return anyOf(choice.alternatives().stream().map(one -> value(one, bounded)));
    }
    return shape instanceof Shape.Typed typed ? typed(typed) : schema;
  }

  private static ObjectNode typed(Shape.Typed typed) {
    List<ObjectNode> alternatives =
        new ArrayList<>(typed.builtIn().values().stream().map(JsonSchema::reference).toList());
    ObjectNode words = value(new Shape.Words(List.copyOf(typed.builtIn().keySet())), false);
    if (!typed.builtIn().isEmpty()) {
      alternatives.add(words);
    }
    typed
        .own()
        .ifPresent(
            own -> {
              ObjectNode plugin = JSON.objectNode();
              plugin.putArray("allOf").add(reference(own));
              if (!typed.builtIn().isEmpty()) {
                plugin.putObject("properties").putObject("type").set("not", words);
                alternatives.add(JSON.objectNode().put("type", "string"));
              }
              alternatives.add(plugin);
            });
    return anyOf(alternatives.stream());
  }

  private static ObjectNode number(Shape.Numeric numeric, boolean bounded) {
    Bounds bounds = numeric.bounds();
    ObjectNode schema = JSON.objectNode().put("type", numeric.whole() ? "integer" : "number");
    if (bounded && Double.isFinite(bounds.low())) {
      schema.put(bounds.lowIncluded() ? "minimum" : "exclusiveMinimum", bounds.low());
    }
    if (bounded && Double.isFinite(bounds.high())) {
      schema.put(bounds.highIncluded() ? "maximum" : "exclusiveMaximum", bounds.high());
    }
    return schema;
  }

  /** Alternatives within alternatives are spread out. */
  private static ObjectNode anyOf(Stream<ObjectNode> alternatives) {
    ObjectNode schema = JSON.objectNode();
    alternatives
        .flatMap(one -> one.has("anyOf") ? one.get("anyOf").valueStream() : Stream.of(one))
        .distinct()
        .forEach(schema.putArray("anyOf")::add);
    return schema;
  }
}
