package org.shoalmse.input.internal.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;

/**
 * Lays changes over a tree. Mappings merge key by key, and {@code null} removes a key. A mapping
 * laid over a list of named items changes the items that it names, or all of them under {@code *}.
 * A {@link Variation} takes a plain value as its base. Anything else, a distribution too, replaces
 * what was there.
 */
public final class Overlay {
  private static final String EVERY = "*";

  private Overlay() {}

  public static Node of(Node base, Node change) {
    if (!(change.content() instanceof Node.Mapping)) {
      return change;
    }
    if (!base.items().isEmpty()
        && base.items().stream().allMatch(item -> item.name().isPresent())) {
      return overItems(base, change);
    }
    Optional<Node> varied = Variation.over(base, change);
    if (varied.isPresent() || Variation.removesNothing(base, change)) {
      return varied.orElse(base);
    }
    boolean merges =
        base.content() instanceof Node.Mapping
            && !Variation.isDrawn(change)
            && !Variation.hasInheritedBase(change)
            && !(Variation.isDrawn(base)
                && !base.entries().keySet().containsAll(change.entries().keySet()));
    Map<String, Node> entries = new LinkedHashMap<>(merges ? base.entries() : Map.of());
    change
        .entries()
        .forEach(
            (key, value) -> {
              Node old = entries.get(key);
              if (old != null && value.content() instanceof Node.Nothing) {
                entries.remove(key);
              } else {
                entries.put(key, old == null ? value : of(old, value));
              }
            });
    return (merges ? base : change).holding(new Node.Mapping(entries));
  }

  private static Node overItems(Node list, Node changes) {
    List<String> names = list.items().stream().map(item -> item.name().orElseThrow()).toList();
    changes
        .entries()
        .forEach(
            (name, change) -> {
              if (!name.equals(EVERY) && !names.contains(name)) {
                throw change.problem(
                    "changes something that is not there; " + Spelling.hint(name, names));
              }
            });
    List<Node> items = new ArrayList<>();
    for (Node item : list.items()) {
      Node general = changes.find(EVERY).map(change -> of(item, change)).orElse(item);
      Node changed =
          changes
              .find(item.name().orElseThrow())
              .map(change -> of(general, change))
              .orElse(general);
      if (!(changed.content() instanceof Node.Nothing)) {
        items.add(changed);
      }
    }
    return list.holding(new Node.Sequence(items));
  }
}
