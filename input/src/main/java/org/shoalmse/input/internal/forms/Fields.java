package org.shoalmse.input.internal.forms;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;

/** The values of one mapping. It notes which were used, so that a key with no effect is refused. */
public final class Fields {
  private final Node node;
  private final Map<String, Object> values;
  private final Set<String> used;
  private final @Nullable Fields parent;

  private Fields(Node node, Map<String, Object> values, Set<String> used, @Nullable Fields parent) {
    this.node = node;
    this.values = values;
    this.used = used;
    this.parent = parent;
  }

  static Fields read(Shape.Section section, Node node) {
    Problems problems = new Problems();
    Map<String, Object> values = new LinkedHashMap<>();
    Set<String> meant = new HashSet<>(node.entries().keySet());
    node.entries()
        .forEach(
            (name, value) -> {
              int position = section.names().indexOf(name);
              if (position < 0) {
                problems.add(unknown(section, name, value));
                Spelling.nearest(name, section.names()).ifPresent(meant::add);
              } else if (Variation.lacksBase(value)
                  && mayVary(section.keys().get(position), value)) {
                // Its base may be the parent's value or the key's fallback, which are not known
                // yet.
                values.put(name, value);
              } else {
                problems.attempt(
                    () ->
                        values.put(
                            name, requireNonNull(section.keys().get(position).form().read(value))));
              }
            });
    Fields fields = new Fields(node, values, new HashSet<>(), null);
    section.keys().stream()
        .filter(key -> key.isRequired() && !meant.contains(key.name()))
        .forEach(key -> problems.add(fields.missing(key)));
    problems.raise();
    return fields;
  }

  /** Whether a key reads a value as a yearly number, and not as a change to be laid elsewhere. */
  private static boolean mayVary(Key<?> key, Node value) {
    Shape shape = key.form().shape();
    while (shape instanceof Shape.Named || shape instanceof Shape.OneOf) {
      shape =
          shape instanceof Shape.Named named ? named.shape() : ((Shape.OneOf) shape).best(value);
    }
    return shape instanceof Shape.Section section && section.names().contains(Node.BASE);
  }

  /** These values, with another mapping's for the keys that this one lacks. */
  public Fields over(Fields other) {
    return new Fields(node, values, used, other);
  }

  public Node node() {
    return node;
  }

  public Origin origin() {
    return node.origin();
  }

  /** Where a key stands, or would. */
  public Origin origin(Key<?> key) {
    return node.find(key.name())
        .map(Node::origin)
        .orElseGet(
            () ->
                parent != null && parent.has(key)
                    ? parent.origin(key)
                    : node.child(key.name(), node.content()).origin());
  }

  public boolean has(Key<?> key) {
    return values.containsKey(key.name()) || (parent != null && parent.has(key));
  }

  /** The value if it was written. */
  public <T> Optional<T> find(Key<T> key) {
    return written(key.optional());
  }

  @SuppressWarnings("unchecked") // The value under a key's name was read by that key's form.
  private <T> Optional<T> written(Key<T> key) {
    Object value = values.get(key.name());
    if (value == null) {
      return parent == null ? Optional.empty() : parent.written(key);
    }
    used.add(key.name());
    return Optional.of(
        value instanceof Node own && Variation.lacksBase(own) && mayVary(key, own)
            ? key.form().read(withBase(key).orElseThrow())
            : (T) value);
  }

  /** A key's value, laid over the parent's or the fallback if it varies from no base of its own. */
  private Optional<Node> withBase(Key<?> key) {
    Optional<Node> own = node.find(key.name());
    if (own.isPresent()) {
      used.add(key.name());
      if (!Variation.lacksBase(own.get())) {
        return own;
      }
    }
    Optional<Node> beneath = parent == null ? fallback(key) : parent.withBase(key);
    if (own.isEmpty() || beneath.isEmpty()) {
      return own.or(() -> beneath);
    }
    return Variation.isFactor(own.get())
        ? Optional.of(own.get().holding(Overlay.of(beneath.get(), own.get()).content()))
        : Variation.over(beneath.get(), own.get()).or(() -> own);
  }

  private Optional<Node> fallback(Key<?> key) {
    return Optional.ofNullable(key.fallback())
        .map(
            text ->
                node.child(
                    key.name(),
                    text.equals(Key.EMPTY) ? new Node.Mapping(Map.of()) : new Node.Scalar(text)));
  }

  /** The value that was written, or else the key's fallback. */
  public <T> T get(Key<T> key) {
    return written(key)
        .orElseGet(() -> key.form().read(fallback(key).orElseThrow(() -> missing(key))));
  }

  /** Refuses a key that could do nothing here. */
  public void refuseIf(boolean pointless, Key<?> key, String reason) {
    if (pointless && has(key)) {
      throw origin(key).problem("has no effect, because " + reason + "; remove it");
    }
  }

  /** The one of these keys that was written. */
  public Key<?> exactlyOne(Key<?>... keys) {
    List<Key<?>> given = Arrays.stream(keys).filter(this::has).toList();
    if (given.size() != 1) {
      throw node.problem(
          "needs exactly one of "
              + Arrays.stream(keys).map(Key::name).collect(Collectors.joining(", ")));
    }
    return given.get(0);
  }

  /** Refuses every key, here or below, that nothing asked for. */
  public void requireAllUsed() {
    Problems.each(
        values.entrySet(),
        entry -> {
          if (!used.contains(entry.getKey())) {
            throw node.find(entry.getKey())
                .orElseThrow()
                .problem("has no effect beside the other keys here; remove it");
          }
          return requireUsed(entry.getValue());
        });
  }

  private static Object requireUsed(Object value) {
    if (value instanceof Fields fields) {
      fields.requireAllUsed();
    } else if (value instanceof Map<?, ?> map) {
      Problems.each(map.values(), Fields::requireUsed);
    } else if (value instanceof List<?> list) {
      Problems.each(list, Fields::requireUsed);
    }
    return value;
  }

  private InputException missing(Key<?> key) {
    return node.problem("needs the key " + key.name() + ". " + key.doc());
  }

  public static InputException unknown(Shape.Section section, String name, Node value) {
    return value.problem("is not a key here; " + Spelling.hint(name, section.names()));
  }
}
