package org.shoalmse.experiment;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Sections;
import org.shoalmse.input.internal.forms.Shape;

/** Finds the keys that a tree uses. */
final class KeyWalk {
  private KeyWalk() {}

  /** Every key under a shape, other than a procedure's or a figure's type. */
  static Set<String> keysOf(Shape shape) {
    return Sections.of(shape).stream()
        .flatMap(section -> section.keys().stream())
        .filter(key -> !key.name().equals("type"))
        .map(KeyWalk::identity)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static void strikeOut(Set<String> keys, Shape shape, Node tree) {
    walk(shape, tree, key -> keys.remove(identity(key)), (node, scalar) -> {});
  }

  private static String identity(Key<?> key) {
    return key.name() + ": " + key.doc();
  }

  /** Visits each key and scalar of a tree, under the shape that the parser would choose. */
  static void walk(Shape shape, Node node, Consumer<Key<?>> keys, BiConsumer<Node, Shape> scalars) {
    if (shape instanceof Shape.Named named) {
      walk(named.shape(), node, keys, scalars);
    } else if (shape instanceof Shape.OneOf choice) {
      walk(choice.best(node), node, keys, scalars);
    } else if (shape instanceof Shape.Typed typed && node.text().isEmpty()) {
      walk(
          typed
              .builtIn()
              .getOrDefault(
                  node.find("type").flatMap(Node::text).orElseThrow(), typed.own().orElse(null)),
          node,
          keys,
          scalars);
    } else if (shape instanceof Shape.Section section) {
      section
          .keys()
          .forEach(
              key ->
                  node.find(key.name())
                      .ifPresent(
                          value -> {
                            keys.accept(key);
                            walk(key.form().shape(), value, keys, scalars);
                          }));
    } else if (node.text().isPresent()) {
      scalars.accept(node, shape);
    } else {
      Shape inner =
          shape instanceof Shape.ListOf list
              ? list.item()
              : shape instanceof Shape.MapOf map ? map.value() : shape;
      Stream.concat(node.items().stream(), node.entries().values().stream())
          .forEach(child -> walk(inner, child, keys, scalars));
    }
  }
}
