package org.shoalmse.input.internal.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;

/**
 * One change to a tree, as a user would make it in the file. Unlike an {@link Overlay}, a value
 * replaces the old one whole.
 *
 * @param caller the line of the program that asked for it, for messages
 */
public record Edit(Kind kind, KeyPath path, Edits.Value value, Optional<StackTraceElement> caller) {
  private static final String EVERY = "*";
  private static final String NAME = "name";
  private static final Node.Mapping EMPTY = new Node.Mapping(Map.of());

  public enum Kind {
    SET,
    APPEND,
    REMOVE
  }

  public Node applyTo(Node tree) {
    return into(tree, 0);
  }

  /** The same change as one to lay over a tree, for keys that an import has yet to supply. */
  public Node asOverlay(Node tree) {
    return Grid.nested(tree, path.names(), value.apply(place(tree, path.toString())));
  }

  /** Whether a tree has the key, in at least one item if the path has {@code *}. */
  public boolean isIn(Node tree) {
    Stream<Node> reached = Stream.of(tree);
    for (String name : path.names()) {
      reached =
          reached.flatMap(
              node ->
                  Stream.concat(
                      node.find(name).stream(),
                      positions(node.items(), name).stream().map(node.items()::get)));
    }
    return reached.findAny().isPresent();
  }

  /** A problem with the key, at the program's line. */
  public InputException problem(Node tree, String text) {
    return place(tree, path.toString()).problem(text);
  }

  private Node into(Node parent, int depth) {
    if (parent.content() instanceof Node.Sequence && !isRange(parent, depth)) {
      return intoList(parent, depth);
    }
    if (!(parent.content() instanceof Node.Mapping)) {
      return intoValue(parent, depth);
    }
    // In a scenario's change, `*` is itself a key.
    if (!step(depth).equals(EVERY) || path.names().subList(0, depth).contains("change")) {
      return intoKey(parent, step(depth), depth);
    }
    if (parent.entries().isEmpty()) {
      throw missing(parent, depth, List.of());
    }
    Node edited = parent;
    for (String key : parent.entries().keySet()) {
      edited = intoKey(edited, key, depth);
    }
    return edited;
  }

  private Node intoKey(Node mapping, String key, int depth) {
    Optional<Node> old = mapping.find(key);
    Node place = place(mapping, mapping.child(key, EMPTY).path());
    if (kind == Kind.REMOVE && old.isEmpty()) {
      throw missing(mapping, depth, List.copyOf(mapping.entries().keySet()));
    }
    if (!isLast(depth)) {
      boolean list = depth == 0 && mapping.path().isEmpty() && path.steps().get(1).bracketed();
      return mapping.with(
          key,
          into(old.orElse(list ? place.holding(new Node.Sequence(List.of())) : place), depth + 1));
    }
    return switch (kind) {
      case SET -> mapping.with(key, value.apply(place));
      case REMOVE -> mapping.keeping(other -> !other.equals(key));
      case APPEND -> {
        List<Node> items = new ArrayList<>(old.map(Node::items).orElse(List.of()));
        items.add(value.apply(place));
        Node list = old.orElse(place).holding(new Node.Sequence(items));
        yield mapping.with(key, list.at(place.path()));
      }
    };
  }

  private Node intoList(Node list, int depth) {
    List<Node> items = new ArrayList<>();
    list.items().forEach(item -> items.addAll(spelledOut(item, depth)));
    String name = step(depth);
    List<Integer> chosen = positions(items, name);
    Node place = place(list, list.path() + "[" + name + "]");
    if (chosen.isEmpty()) {
      if (!isLast(depth)
          || name.equals(EVERY)
          || !(value.apply(place).content() instanceof Node.Mapping)) {
        throw missing(list, depth, items.stream().flatMap(item -> label(item).stream()).toList());
      }
      items.add(named(value.apply(place), Optional.of(name)));
    }
    List<Node> edited = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      if (!chosen.contains(i)) {
        edited.add(item);
      } else if (!isLast(depth)) {
        edited.add(into(item, depth + 1));
      } else if (kind != Kind.REMOVE) {
        edited.add(named(value.apply(place), item.name()));
      }
    }
    return list.holding(new Node.Sequence(edited)).at(list.path());
  }

  /** A key under a number, a range or a bare type, such as {@code natural_mortality.trend}. */
  private Node intoValue(Node old, int depth) {
    if (kind == Kind.REMOVE) {
      throw missing(old, depth, List.of());
    }
    Node change = into(place(old, old.path()), depth);
    boolean word = old.text().filter(text -> Spelling.number(text).isEmpty()).isPresent();
    return word && !Variation.lacksBase(change) && change.find(Types.TYPE).isEmpty()
        ? change.with(Types.TYPE, old)
        : Variation.over(old, change).orElse(change);
  }

  /** A grid would override the edit, so it is spelled out unless the edit is to the grid itself. */
  private List<Node> spelledOut(Node item, int depth) {
    String name = step(depth);
    if (item.find(Grid.KEY.name()).isEmpty()
        || item.name().equals(Optional.of(name))
        || (!isLast(depth) && step(depth + 1).equals(Grid.KEY.name()))) {
      return List.of(item);
    }
    List<Node> all = Grid.expandItem(item);
    return name.equals(EVERY) || all.stream().anyMatch(one -> one.name().equals(Optional.of(name)))
        ? all
        : List.of(item);
  }

  /** Items go by their names. Those of a list without names count from 1. */
  private static List<Integer> positions(List<Node> items, String name) {
    return IntStream.range(0, items.size())
        .filter(
            i ->
                name.equals(EVERY)
                    || items.get(i).name().orElse(String.valueOf(i + 1)).equals(name)
                    || (label(items.get(i)).equals(Optional.of(name))
                        && Spelling.number(name).isEmpty()))
        .boxed()
        .toList();
  }

  private static Optional<String> label(Node item) {
    return item.name().or(item::text);
  }

  private static Node named(Node item, Optional<String> name) {
    return name.isPresent() && item.content() instanceof Node.Mapping && item.name().isEmpty()
        ? item.with(NAME, item.child(NAME, new Node.Scalar(name.get())))
        : item;
  }

  private boolean isRange(Node list, int depth) {
    return Variation.isLevel(list) && !path.steps().get(depth).bracketed();
  }

  private InputException missing(Node parent, int depth, List<String> known) {
    return problem(
        parent,
        "cannot be "
            + (kind == Kind.REMOVE ? "removed" : "set")
            + ", because there is no "
            + step(depth)
            + (parent.path().isEmpty() ? "" : " in " + parent.path())
            + (known.isEmpty() ? "" : "; " + Spelling.hint(step(depth), known)));
  }

  /** Files that a program names are relative to the working directory. */
  private Node place(Node tree, String at) {
    return new Node(
        new Node.Source(
            caller.map(StackTraceElement::getFileName).orElse(Origin.PROGRAM),
            Path.of(Origin.PROGRAM),
            tree.source().all()),
        caller.map(StackTraceElement::getLineNumber).orElse(0),
        at,
        EMPTY);
  }

  private String step(int depth) {
    return path.steps().get(depth).name();
  }

  private boolean isLast(int depth) {
    return depth == path.steps().size() - 1;
  }
}
