package org.shoalmse.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Sections;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.om.internal.spec.Bounds;

/** The shapes as the tables of docs/keys.md. */
final class KeyReference {
  private static final String INTRODUCTION =
      """
      # Every key

      These tables come from the parser's own declarations. [Models](models.md) explains the three
      common forms: an *uncertain number*, a *yearly number* and a *curve*. A key that would have no
      effect is refused. Keys that several kinds share are described where they first appear.
      """;

  private final StringBuilder text = new StringBuilder(INTRODUCTION);
  private final Set<String> written = new HashSet<>();
  private final Map<String, String> firstSeen = new HashMap<>();

  static String of(List<Shape.Section> roots) {
    KeyReference reference = new KeyReference();
    roots.forEach(
        root ->
            Sections.of(root).stream()
                .filter(section -> reference.written.add(section.title()))
                .forEach(section -> reference.write(section, section == root)));
    return reference.text.toString();
  }

  private void write(Shape.Section section, boolean root) {
    text.append(root ? "\n## " : "\n### ")
        .append(Character.toUpperCase(section.title().charAt(0)))
        .append(section.title().substring(1))
        .append("\n\n");
    Map<String, List<String>> shared = new LinkedHashMap<>();
    StringBuilder rows = new StringBuilder();
    for (Key<?> key : section.keys()) {
      String row =
          "| `"
              + key.name()
              + "` | "
              + value(key.form().shape(), !section.shared())
              + " | "
              + key.unit()
              + " | "
              + (key.isRequired()
                  ? "required"
                  : key.fallback() == null || key.fallback().equals(Key.EMPTY)
                      ? ""
                      : "`" + key.fallback() + "`")
              + " | "
              + key.doc()
              + " |\n";
      String earlier =
          section.keys().size() > 6 || section.title().contains(":")
              ? firstSeen.putIfAbsent(row, section.title())
              : null;
      if (earlier == null) {
        rows.append(row);
      } else {
        shared.computeIfAbsent(earlier, title -> new ArrayList<>()).add("`" + key.name() + "`");
      }
    }
    text.append(
            rows.isEmpty()
                ? ""
                : "| Key | Value | Unit | Default | Meaning |\n|---|---|---|---|---|\n")
        .append(rows);
    shared.forEach(
        (title, names) ->
            text.append("\nAs in ")
                .append(link(title))
                .append(": ")
                .append(String.join(", ", names))
                .append(".\n"));
  }

  private static String link(String title) {
    return "["
        + title
        + "](#"
        + title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-')
        + ")";
  }

  private static String value(Shape shape, boolean bounded) {
    Function<Bounds, String> range =
        bounds ->
            bounded && !bounds.equals(Bounds.ANY) && bounds.high() != 9999 && bounds.low() > -1e9
                ? ", " + bounds.describe()
                : "";
    if (shape instanceof Shape.Numeric numeric) {
      return (numeric.whole() ? "whole number" : "number") + range.apply(numeric.bounds());
    }
    if (shape instanceof Shape.Named named) {
      return named.name().replaceFirst("an? ", "") + range.apply(named.bounds());
    }
    if (shape instanceof Shape.Words words) {
      return words.words().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
    }
    if (shape instanceof Shape.ListOf list) {
      return "list of (" + value(list.item(), bounded) + ")";
    }
    if (shape instanceof Shape.MapOf map) {
      return "by " + map.keys() + " (" + value(map.value(), bounded) + ")";
    }
    if (shape instanceof Shape.Section section) {
      return link(section.title());
    }
    if (shape instanceof Shape.OneOf choice) {
      return choice.alternatives().stream()
          .map(one -> value(one, bounded))
          .collect(Collectors.joining("; or "));
    }
    if (shape instanceof Shape.Typed typed) {
      return Stream.concat(typed.builtIn().values().stream(), typed.own().stream())
          .map(section -> link(section.title()).replaceFirst("\\[.*: ", "["))
          .collect(Collectors.joining(", "));
    }
    return shape.describe().replaceFirst("^an? ", "");
  }
}
