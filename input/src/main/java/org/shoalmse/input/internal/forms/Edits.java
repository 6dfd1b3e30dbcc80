package org.shoalmse.input.internal.forms;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.om.IndexModel;
import org.shoalmse.om.StockRecruitCurve;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.UsersCode;

/**
 * The keys that a program sets, in order. They become the same nodes as YAML does, so one reader
 * checks both. As a value, they stand for the mapping that they make of an empty one.
 */
public record Edits(List<Edit> all) {
  public static final Edits NONE = new Edits(List.of());

  /** A value, once it is known where it stands. */
  public interface Value extends Function<Node, Node> {}

  public Edits set(String key, @Nullable Object value) {
    return set(KeyPath.of(key), value);
  }

  public Edits set(KeyPath path, @Nullable Object value) {
    return and(Edit.Kind.SET, path, value);
  }

  /** Adds an item to a list. */
  public Edits append(String list, Edits item) {
    return and(Edit.Kind.APPEND, KeyPath.of(list), item);
  }

  public Edits remove(String key) {
    return and(Edit.Kind.REMOVE, KeyPath.of(key), null);
  }

  /** These, and then others. */
  public Edits then(Edits later) {
    return new Edits(Stream.concat(all.stream(), later.all.stream()).toList());
  }

  /** Those whose first key passes a test. */
  public Edits under(Predicate<String> keys) {
    return new Edits(all.stream().filter(edit -> keys.test(edit.path().first())).toList());
  }

  public Node applyTo(Node tree) {
    Node edited = tree;
    for (Edit edit : all) {
      edited = edit.applyTo(edited);
    }
    return edited;
  }

  /** An empty tree, for a program that starts from no file. */
  public static Node blank(Sources sources) {
    return new Node(
        new Node.Source(Origin.PROGRAM, Path.of(Origin.PROGRAM), sources),
        0,
        "",
        new Node.Mapping(Map.of()));
  }

  private Edits and(Edit.Kind kind, KeyPath path, @Nullable Object value) {
    return then(new Edits(List.of(new Edit(kind, path, copy(value, path), caller()))));
  }

  /** The line of the user's program that is setting a key. A notebook's cells have none. */
  private static Optional<StackTraceElement> caller() {
    return UsersCode.frame(new Throwable())
        .filter(frame -> String.valueOf(frame.getFileName()).matches("\\w+\\.java"));
  }

  /** Copies at once, so that a later change to a user's array or map changes nothing here. */
  private static Value copy(@Nullable Object value, KeyPath path) {
    if (value == null) {
      return place -> place.holding(new Node.Nothing());
    }
    if (value instanceof Edits edits) {
      return place -> edits.applyTo(place.holding(new Node.Mapping(Map.of())));
    }
    if (value instanceof StockRecruitCurve || value instanceof IndexModel) {
      return place ->
          place
              .holding(new Node.Mapping(Map.of()))
              .with(
                  Types.TYPE,
                  place.child(Types.TYPE, new Node.Scalar(place.source().all().supply(value))));
    }
    if (value instanceof Number
        || value instanceof CharSequence
        || value instanceof Boolean
        || value instanceof Path) {
      Node.Scalar text = new Node.Scalar(value.toString().strip());
      return place -> place.holding(text);
    }
    if (value instanceof Map<?, ?> map) {
      return mapping(map, path);
    }
    if (value instanceof List<?> list) {
      return sequence(list, path);
    }
    if (value.getClass().isArray()) {
      return sequence(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList(),
          path);
    }
    throw new InputException(
        path
            + " is given a "
            + value.getClass().getSimpleName()
            + "; it must be a number, text, a flag, a Path, or a List, array or Map of them");
  }

  private static Value sequence(Collection<?> list, KeyPath path) {
    List<Value> items = list.stream().map(item -> copy(item, path)).toList();
    return place ->
        place.holding(new Node.Sequence(items.stream().map(item -> item.apply(place)).toList()));
  }

  /** {@code Map.of} has another order in each run of Java, so a map without one is sorted. */
  private static Value mapping(Map<?, ?> map, KeyPath path) {
    List<Map.Entry<?, ?>> given = new ArrayList<>(map.entrySet());
    if (!map.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED)) {
      given.sort(Comparator.comparing(entry -> String.valueOf(entry.getKey())));
    }
    Map<String, Value> values = new LinkedHashMap<>();
    given.forEach(
        entry -> values.put(String.valueOf(entry.getKey()), copy(entry.getValue(), path)));
    return place -> {
      Map<String, Node> entries = new LinkedHashMap<>();
      values.forEach(
          (key, value) -> entries.put(key, value.apply(place.child(key, place.content()))));
      return place.holding(new Node.Mapping(entries));
    };
  }
}
