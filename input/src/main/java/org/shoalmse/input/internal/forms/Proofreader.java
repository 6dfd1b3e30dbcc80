package org.shoalmse.input.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.om.internal.InputException;

/**
 * Finds the mistakes that need no knowledge of the model: unknown keys and impossible values.
 * Reading stops at the first part of a file that is wrong, and this adds those of the later parts.
 */
public final class Proofreader {
  private final List<String> found = new ArrayList<>();

  private Proofreader() {}

  /** A failure to read a tree, with the other mistakes that can be seen in it. */
  public static InputException complete(InputException first, Shape shape, Node tree) {
    Proofreader reader = new Proofreader();
    reader.found.addAll(first.problems());
    reader.check(shape, tree);
    Problems all = new Problems();
    all.add(new InputException(reader.found));
    return all.gathered();
  }

  private void check(Shape shape, Node node) {
    if (shape.fit(node) == 0) {
      return;
    }
    if (shape instanceof Shape.Named named) {
      check(named.shape(), node);
    } else if (shape instanceof Shape.OneOf choice) {
      check(choice.best(node), node);
    } else if (shape instanceof Shape.Typed typed) {
      node.find(Types.TYPE)
          .flatMap(Node::text)
          .map(typed.builtIn()::get)
          .ifPresent(section -> check(section, node));
    } else if (shape instanceof Shape.Section section) {
      node.entries()
          .forEach(
              (name, value) ->
                  section.keys().stream()
                      .filter(key -> key.name().equals(name))
                      .findFirst()
                      .ifPresentOrElse(
                          key -> check(key.form().shape(), value),
                          () -> note(value, Fields.unknown(section, name, value))));
    } else if (shape instanceof Shape.ListOf list) {
      node.items().forEach(item -> check(list.item(), item));
    } else if (shape instanceof Shape.MapOf map) {
      node.entries().values().forEach(value -> check(map.value(), value));
    } else if (shape instanceof Shape.Numeric numeric) {
      attempt(
          numeric.whole()
              ? Forms.whole((long) numeric.bounds().low(), (long) numeric.bounds().high())
              : Forms.number(numeric.bounds()),
          node);
    } else if (shape instanceof Shape.Words words) {
      attempt(Forms.words(words.words().toArray(String[]::new)), node);
    }
  }

  private void attempt(Form<?> form, Node node) {
    try {
      form.read(node);
    } catch (InputException e) {
      note(node, e);
    }
  }

  private void note(Node node, InputException problem) {
    String start = node.problem("").problems().get(0);
    if (found.stream().noneMatch(known -> known.startsWith(start))) {
      found.addAll(problem.problems());
    }
  }
}
