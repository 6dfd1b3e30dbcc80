package org.shoalmse.input.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the mappings that a shape is made of. */
public final class Sections {
  private Sections() {}

  /** Each once, in the order in which a reader of the file would meet them. */
  public static List<Shape.Section> of(Shape root) {
    Map<String, Shape.Section> found = new LinkedHashMap<>();
    collect(root, found);
    return List.copyOf(found.values());
  }

  private static void collect(Shape shape, Map<String, Shape.Section> found) {
    if (shape instanceof Shape.Section section) {
      if (found.putIfAbsent(section.title(), section) == null) {
        section.keys().forEach(key -> collect(key.form().shape(), found));
      }
    } else if (shape instanceof Shape.Typed typed) {
      Stream.concat(typed.builtIn().values().stream(), typed.own().stream())
          .forEach(section -> collect(section, found));
    } else if (shape instanceof Shape.OneOf choice) {
      choice.alternatives().forEach(alternative -> collect(alternative, found));
    } else if (shape instanceof Shape.Named named) {
      collect(named.shape(), found);
    } else if (shape instanceof Shape.ListOf list) {
      collect(list.item(), found);
    } else if (shape instanceof Shape.MapOf map) {
      collect(map.value(), found);
    }
  }
}
