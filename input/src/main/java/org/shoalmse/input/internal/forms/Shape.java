package org.shoalmse.input.internal.forms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.om.internal.spec.Bounds;

/** What a value may look like. */
public sealed interface Shape {

  /** How well a value suits this shape; 0 if it cannot. It picks among alternatives. */
  double fit(Node node);

  /** Words that follow "it must be". */
  String describe();

  record Numeric(Bounds bounds, boolean whole) implements Shape {
    @Override
    public double fit(Node node) {
      return node.text().map(text -> Spelling.number(text).isPresent() ? 2 : 0.5).orElse(0.0);
    }

    @Override
    public String describe() {
      return whole ? "a whole number" : "a number";
    }
  }

  record Text() implements Shape {
    @Override
    public double fit(Node node) {
      return node.text().isPresent() ? 1 : 0;
    }

    @Override
    public String describe() {
      return "text";
    }
  }

  record FileName() implements Shape {
    @Override
    public double fit(Node node) {
      return node.text().map(text -> text.matches(".*\\.\\p{Alpha}+") ? 1.5 : 0.25).orElse(0.0);
    }

    @Override
    public String describe() {
      return "a file name";
    }
  }

  record Words(List<String> words) implements Shape {
    @Override
    public double fit(Node node) {
      return node.text().map(text -> words.contains(text) ? 3 : 0.75).orElse(0.0);
    }

    @Override
    public String describe() {
      return words.size() == 1 ? words.get(0) : "one of " + String.join(", ", words);
    }
  }

  record ListOf(Shape item) implements Shape {
    @Override
    public double fit(Node node) {
      return node.content() instanceof Node.Sequence
          ? 1 + node.items().stream().limit(1).mapToDouble(item::fit).sum()
          : 0;
    }

    @Override
    public String describe() {
      return "a list";
    }
  }

  /**
   * A mapping whose keys the user chooses.
   *
   * @param keys what they name
   */
  record MapOf(String keys, Shape value) implements Shape {
    @Override
    public double fit(Node node) {
      return node.content() instanceof Node.Mapping ? 1.25 : 0;
    }

    @Override
    public String describe() {
      return "a mapping by " + keys;
    }
  }

  /**
   * A mapping with known keys.
   *
   * @param shared true if it serves quantities with different bounds
   */
  record Section(String title, List<Key<?>> keys, boolean shared) implements Shape {
    @Override
    public double fit(Node node) {
      List<String> names = names();
      return node.content() instanceof Node.Mapping
          ? 1
              + node.entries().keySet().stream()
                  .mapToDouble(
                      key ->
                          names.contains(key)
                              ? 1
                              : Spelling.nearest(key, names).isPresent() ? 0.2 : 0)
                  .sum()
          : 0;
    }

    @Override
    public String describe() {
      return "a mapping with " + String.join(", ", names());
    }

    public List<String> names() {
      return keys.stream().map(Key::name).toList();
    }
  }

  record OneOf(List<Shape> alternatives) implements Shape {
    /** The first of the alternatives that suit a value best. */
    public Shape best(Node node) {
      return alternatives.stream()
          .reduce((best, next) -> next.fit(node) > best.fit(node) ? next : best)
          .orElseThrow();
    }

    @Override
    public double fit(Node node) {
      return alternatives.stream().mapToDouble(shape -> shape.fit(node)).max().orElse(0);
    }

    @Override
    public String describe() {
      return alternatives.stream()
          .map(Shape::describe)
          .distinct()
          .collect(Collectors.joining(", or "));
    }
  }

  /** A shape that is common enough to go by a name. */
  record Named(String name, Bounds bounds, Shape shape) implements Shape {
    @Override
    public double fit(Node node) {
      return shape.fit(node);
    }

    @Override
    public String describe() {
      return name;
    }
  }

  /** A value that is checked later, once it has been put in its place. */
  record Anything(String name) implements Shape {
    @Override
    public double fit(Node node) {
      return 0.1;
    }

    @Override
    public String describe() {
      return name;
    }
  }

  /**
   * A mapping whose {@code type} says which keys it has. A bare word stands for a type with no
   * other keys.
   *
   * @param own the keys that a user's class has beside its settings
   */
  record Typed(Map<String, Section> builtIn, Optional<Section> own) implements Shape {
    @Override
    public double fit(Node node) {
      if (builtIn.isEmpty()) {
        return node.find(Types.TYPE).isPresent() ? Double.MAX_VALUE : 0;
      }
      return node.text().isPresent() || node.content() instanceof Node.Mapping ? 1 : 0;
    }

    @Override
    public String describe() {
      return builtIn.isEmpty() ? "a mapping with a type" : "a type, or a mapping with one";
    }
  }
}
