package org.shoalmse.input.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/** The forms that all others are made of. */
public final class Forms {
  private static final int LONGEST_NAME = 100;

  public static final Form<String> TEXT =
      new Form<>(new Shape.Text(), node -> node.text().orElseThrow());

  public static final Form<String> NAME = TEXT.mapAt(Forms::checkedName);

  /** A name that refers to something, kept with its place for when it turns out not to. */
  public static final Form<Node> REFERENCE = new Form<>(new Shape.Text(), node -> node);

  public static final Form<Node> FILE = new Form<>(new Shape.FileName(), node -> node);
  public static final Form<CsvTable> TABLE = FILE.map(Node::namedTable);
  public static final Form<Boolean> FLAG = words("true", "false").map("true"::equals);
  public static final Form<Integer> YEAR = integer(-9999, 9999);

  /** The version of a file's format. */
  public static final Key<Integer> FORMAT =
      Key.of(
              "format",
              integer(1, Integer.MAX_VALUE)
                  .mapAt(
                      (version, node) -> {
                        if (version > 1) {
                          throw node.problem(
                              "is "
                                  + version
                                  + ", and this version of Shoal reads format 1; use a newer"
                                  + " Shoal");
                        }
                        return version;
                      }),
              "The version of the file's format: 1.")
          .required();

  private Forms() {}

  public static String checkedName(String name, Node node) {
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw node.problem("must be a name of 1 to " + LONGEST_NAME + " characters, on one line");
    }
    return name;
  }

  public static Form<Double> number(Bounds bounds) {
    return new Form<>(
        new Shape.Numeric(bounds, false),
        node -> {
          String text = node.text().orElseThrow();
          double value =
              Spelling.number(text)
                  .orElseThrow(
                      () ->
                          node.problem(
                              "is \"" + text + "\"; it must be a plain number, such as 0.25"));
          if (!bounds.contains(value)) {
            boolean percent = bounds.high() <= 1 && value > 1 && bounds.contains(value / 100);
            throw node.problem(
                "is "
                    + text
                    + "; it must be "
                    + bounds.describe()
                    + (percent
                        ? " (for " + text + "%, write " + Numbers.show(value / 100) + ")"
                        : ""));
          }
          return value;
        });
  }

  public static Form<Integer> integer(int least, int most) {
    return whole(least, most).map(Long::intValue);
  }

  public static Form<Long> whole(long least, long most) {
    Bounds bounds = Bounds.atLeast((double) least).atMost((double) most);
    return new Form<>(
        new Shape.Numeric(bounds, true),
        node -> {
          String text = node.text().orElseThrow();
          double value = Spelling.number(text).orElse(Double.NaN);
          if (value != Math.rint(value) || !bounds.contains(value)) {
            throw node.problem(
                "is " + text + "; it must be a whole number from " + least + " to " + most);
          }
          return (long) value;
        });
  }

  public static Form<String> words(String... words) {
    List<String> all = List.of(words);
    return new Form<>(
        new Shape.Words(all),
        node -> {
          String text = node.text().orElseThrow();
          return all.stream()
              .filter(text::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> node.problem("is " + text + "; " + Spelling.hint(text, all)));
        });
  }

  /** An enum's constants, in lower case with hyphens. */
  public static <E extends Enum<E>> Form<E> choice(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(Forms::word).toList();
    return words(words.toArray(String[]::new)).map(word -> constants.get(words.indexOf(word)));
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <T> Form<List<T>> list(Form<T> item) {
    return new Form<>(
        new Shape.ListOf(item.shape()),
        node -> {
          if (node.items().isEmpty()) {
            throw node.problem("is an empty list; add to it or remove it");
          }
          return Problems.each(node.items(), item::read);
        });
  }

  /** A list whose items each have a name of their own. */
  public static <T> Form<List<T>> namedList(Form<T> item, int most) {
    Form<List<T>> list = list(item);
    return new Form<>(
        list.shape(),
        node -> {
          if (node.items().size() > most) {
            throw node.problem("has " + node.items().size() + " items; the most is " + most);
          }
          Problems problems = new Problems();
          Set<String> names = new HashSet<>();
          for (Node named : node.items()) {
            if (named.name().isPresent() && !names.add(named.name().get())) {
              problems.add(named.problem("repeats a name; give each its own"));
            }
          }
          List<T> items = new ArrayList<>();
          problems.attempt(() -> items.addAll(list.read(node)));
          problems.raise();
          return items;
        });
  }

  /** A mapping from names that the user chooses. Each name comes as a node, for its place. */
  public static <T> Form<Map<Node, T>> mapOf(String keys, Form<T> value) {
    return new Form<>(
        new Shape.MapOf(keys, value.shape()),
        node -> {
          Map<Node, T> all = new LinkedHashMap<>();
          Problems.each(
              node.entries().entrySet(),
              entry -> {
                T read = value.read(entry.getValue());
                all.put(entry.getValue().holding(new Node.Scalar(entry.getKey())), read);
                return read;
              });
          return all;
        });
  }

  /** A mapping with known keys, whose reader must call {@link Fields#requireAllUsed} above it. */
  public static Form<Fields> fields(String title, Key<?>... keys) {
    return fields(new Shape.Section(title, List.of(keys), false));
  }

  public static Form<Fields> fields(String title, List<Key<?>> keys, Key<?>... more) {
    return fields(
        new Shape.Section(
            title, Stream.concat(keys.stream(), Arrays.stream(more)).toList(), false));
  }

  /** A mapping that is turned into a value at once. */
  public static <T> Form<T> section(String title, Function<Fields, T> build, Key<?>... keys) {
    return built(fields(title, keys), build);
  }

  /** A mapping that serves many quantities, each with its own bounds. */
  public static <T> Form<T> sharedSection(String title, Function<Fields, T> build, Key<?>... keys) {
    return built(fields(new Shape.Section(title, List.of(keys), true)), build);
  }

  /** Whichever of these forms suits the value best; the first, if several do. */
  public static <T> Form<T> oneOf(List<Form<T>> forms) {
    Shape.OneOf choice = new Shape.OneOf(forms.stream().map(Form::shape).toList());
    return new Form<>(
        choice,
        node -> {
          Shape best = choice.best(node);
          return forms.stream()
              .filter(form -> form.shape() == best)
              .findFirst()
              .orElseThrow()
              .read(node);
        });
  }

  public static Form<Node> anything(String name) {
    return new Form<>(new Shape.Anything(name), node -> node);
  }

  /** The position of the thing that a node names. */
  public static int positionOf(Node name, String kind, List<String> known) {
    String text = name.text().orElseThrow();
    if (!known.contains(text)) {
      throw name.problem(
          "names the "
              + kind
              + " "
              + text
              + ", which the model does not have; "
              + Spelling.hint(text, known));
    }
    return known.indexOf(text);
  }

  public static Set<Integer> positionsOf(Collection<Node> names, String kind, List<String> known) {
    return new TreeSet<>(Problems.each(names, name -> positionOf(name, kind, known)));
  }

  /** A mapping by name as a mapping by position. */
  public static <T> Map<Integer, T> byPosition(
      Map<Node, T> named, String kind, List<String> known) {
    Map<Integer, T> all = new TreeMap<>();
    Problems.each(
        named.entrySet(),
        entry ->
            Optional.ofNullable(
                all.put(positionOf(entry.getKey(), kind, known), entry.getValue())));
    return all;
  }

  private static Form<Fields> fields(Shape.Section section) {
    return new Form<>(section, node -> Fields.read(section, node));
  }

  private static <T> Form<T> built(Form<Fields> form, Function<Fields, T> build) {
    return form.map(
        fields -> {
          T value = build.apply(fields);
          fields.requireAllUsed();
          return value;
        });
  }
}
