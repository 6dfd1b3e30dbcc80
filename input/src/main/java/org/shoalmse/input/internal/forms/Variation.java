package org.shoalmse.input.internal.forms;

import java.util.Optional;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;

/** A change by year that names no base, and so takes the value that it is laid over as one. */
public final class Variation {
  private static final String TABLE = "table";

  private Variation() {}

  /** Whether a value is a trend, noise or levels by year, with no base. */
  static boolean lacksBase(Node value) {
    return value.find(Node.BASE).isEmpty()
        && (hasLevels(value) || has(value, "trend") || has(value, "noise"));
  }

  /** Whether it also has no levels of its own, so that it means nothing alone. */
  static boolean isFactor(Node value) {
    return lacksBase(value) && !hasLevels(value);
  }

  /**
   * The change with a number, range, distribution or file of years beneath it, if that is what the
   * old value is.
   */
  static Optional<Node> over(Node old, Node change) {
    if (!lacksBase(change)) {
      return Optional.empty();
    }
    Node kept = change.keeping(key -> has(change, key));
    if (isLevel(old)) {
      return Optional.of(kept.with(Node.BASE, old));
    }
    return old.text().isPresent() && isFactor(change)
        ? Optional.of(kept.with(TABLE, old))
        : Optional.empty();
  }

  /** Whether a change only removes variation from a value that has none. */
  static boolean removesNothing(Node old, Node change) {
    return isLevel(old)
        && !change.entries().isEmpty()
        && change.entries().keySet().stream()
            .allMatch(
                key -> !has(change, key) && key.matches("trend|noise|blocks|interpolate|table"));
  }

  public static boolean hasInheritedBase(Node value) {
    return value.find(Node.BASE).filter(Node::isInheritedBase).isPresent();
  }

  static boolean isDrawn(Node value) {
    return value.find("distribution").isPresent() || value.find("draws").isPresent();
  }

  static boolean isLevel(Node value) {
    return isDrawn(value)
        || isNumber(value)
        || (!value.items().isEmpty() && value.items().stream().allMatch(Variation::isNumber));
  }

  private static boolean isNumber(Node value) {
    return value.text().filter(text -> Spelling.number(text).isPresent()).isPresent();
  }

  private static boolean hasLevels(Node value) {
    return Stream.of(TABLE, "blocks", "interpolate").anyMatch(key -> has(value, key));
  }

  private static boolean has(Node value, String key) {
    return value.find(key).filter(entry -> !(entry.content() instanceof Node.Nothing)).isPresent();
  }
}
