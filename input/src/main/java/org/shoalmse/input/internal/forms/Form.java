package org.shoalmse.input.internal.forms;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.om.internal.spec.Bounds;

/** A shape, and how to read a value of that shape. */
public record Form<T>(Shape shape, Function<Node, T> reader) {

  public T read(Node node) {
    if (shape.fit(node) == 0) {
      throw node.problem(
          (node.content() instanceof Node.Nothing
                  ? "has no value"
                  : node.text().map(text -> "is " + text).orElse("has the wrong form"))
              + "; it must be "
              + shape.describe());
    }
    return reader.apply(node);
  }

  public <U> Form<U> map(Function<T, U> convert) {
    return new Form<>(shape, node -> convert.apply(read(node)));
  }

  /** Converts with the node at hand, for its place in the file. */
  public <U> Form<U> mapAt(BiFunction<T, Node, U> convert) {
    return new Form<>(shape, node -> convert.apply(read(node), node));
  }

  public Form<T> named(String name, Bounds bounds) {
    return new Form<>(new Shape.Named(name, bounds, shape), reader);
  }
}
