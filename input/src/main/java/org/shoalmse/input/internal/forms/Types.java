package org.shoalmse.input.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;

/**
 * Builds a form whose {@code type} picks among built-in kinds and, if allowed, a user's classes.
 */
public final class Types<T> {
  public static final String TYPE = "type";

  private final String title;
  private final Map<String, Form<T>> forms = new LinkedHashMap<>();

  public Types(String title) {
    this.title = title;
  }

  public Types<T> add(String type, String doc, Function<Fields, T> build, List<Key<?>> keys) {
    Key<String> word = Key.of(TYPE, Forms.words(type), doc).required();
    forms.put(
        type,
        Forms.section(
            title + ": " + type,
            fields -> {
              fields.find(word);
              return build.apply(fields);
            },
            Stream.concat(Stream.of(word), keys.stream()).toArray(Key<?>[]::new)));
    return this;
  }

  /** The built-in kinds alone. */
  public Form<T> form() {
    return form(
        Optional.empty(),
        (node, type) -> {
          throw type.problem(
              "is "
                  + type.text().orElseThrow()
                  + "; "
                  + Spelling.hint(type.text().orElseThrow(), forms.keySet()));
        });
  }

  /** With any other type read as a user's class, given the mapping and its type. */
  public Form<T> orOwn(List<Key<?>> keys, BiFunction<Node, Node, T> own) {
    Key<String> word =
        Key.of(
                TYPE,
                Forms.TEXT,
                "A class from a plugin. Its other keys are the parameters of its constructor.")
            .required();
    return form(
        Optional.of(
            new Shape.Section(
                title + ": your own class",
                Stream.concat(Stream.of(word), keys.stream()).toList(),
                false)),
        own);
  }

  public Set<String> names() {
    return forms.keySet();
  }

  private Form<T> form(Optional<Shape.Section> open, BiFunction<Node, Node, T> other) {
    Map<String, Shape.Section> sections = new LinkedHashMap<>();
    forms.forEach((type, form) -> sections.put(type, (Shape.Section) form.shape()));
    return new Form<>(
        new Shape.Typed(sections, open),
        written -> {
          Node node =
              written.text().isPresent()
                  ? written.holding(new Node.Mapping(Map.of(TYPE, written)))
                  : written;
          Node type =
              node.find(TYPE)
                  .orElseThrow(
                      () ->
                          node.problem(
                              "needs the key type; choose from "
                                  + String.join(", ", forms.keySet())));
          Form<T> form = forms.get(Forms.TEXT.read(type));
          return form == null ? other.apply(node, type) : form.read(node);
        });
  }
}
