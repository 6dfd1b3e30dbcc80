package org.shoalmse.input.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;

/** A value in a YAML file, with the place where it was written. */
public record Node(Source source, int line, String path, Content content) {
  /** The key of the level that a change by year starts from. */
  public static final String BASE = "base";

  /**
   * A file.
   *
   * @param name for messages
   */
  public record Source(String name, Path file, Sources all) {
    public boolean isBuiltIn() {
      return file.toString().isEmpty();
    }
  }

  /** What a node holds. */
  public sealed interface Content {}

  public record Scalar(String text) implements Content {}

  public record Sequence(List<Node> items) implements Content {}

  public record Mapping(Map<String, Node> entries) implements Content {}

  /** A key with nothing after it, or {@code null}. */
  public record Nothing() implements Content {}

  public Origin origin() {
    return new Origin(
        line > 0 && !source.all.hasOneLine(source.file) ? source.name + ":" + line : source.name,
        path);
  }

  public InputException problem(String text) {
    return origin().problem(text);
  }

  /** Another value in this one's place. */
  public Node holding(Content other) {
    return new Node(source, line, path, other);
  }

  /** A value that was not written, as if it stood under this one. */
  public Node child(String key, Content other) {
    return new Node(source, line, path.isEmpty() ? key : path + "." + key, other);
  }

  public Optional<String> text() {
    return content instanceof Scalar scalar ? Optional.of(scalar.text) : Optional.empty();
  }

  /** A mapping's entries in the file's order; none for any other value. */
  public Map<String, Node> entries() {
    return content instanceof Mapping mapping ? mapping.entries : Map.of();
  }

  public List<Node> items() {
    return content instanceof Sequence sequence ? sequence.items : List.of();
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Optional<String> name() {
    return find("name").flatMap(Node::text);
  }

  public Node with(String key, Node value) {
    Map<String, Node> entries = new LinkedHashMap<>(entries());
    entries.put(key, value);
    return holding(new Mapping(entries));
  }

  /** This mapping with only some of its keys. */
  public Node keeping(Predicate<String> keys) {
    Map<String, Node> entries = new LinkedHashMap<>(entries());
    entries.keySet().removeIf(keys.negate());
    return holding(new Mapping(entries));
  }

  /**
   * Whether this value, which stands under {@link #BASE}, was written as a plain one. It keeps that
   * path, because paths name random streams and it must draw the numbers that it drew before.
   */
  public boolean isInheritedBase() {
    return !path.equals(BASE) && !path.endsWith("." + BASE);
  }

  /** This tree as it stands at a path. Items of a list go by their names, or else count from 1. */
  public Node at(String newPath) {
    Content placed = content;
    if (content instanceof Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>();
      mapping.entries.forEach(
          (key, value) ->
              entries.put(
                  key,
                  value.at(
                      newPath.isEmpty()
                          ? key
                          : key.equals(BASE) && value.isInheritedBase()
                              ? newPath
                              : newPath + "." + key)));
      placed = new Mapping(entries);
    } else if (content instanceof Sequence sequence) {
      placed =
          new Sequence(
              IntStream.range(0, sequence.items.size())
                  .mapToObj(
                      i -> {
                        Node item = sequence.items.get(i);
                        return item.at(
                            newPath + "[" + item.name().orElse(String.valueOf(i + 1)) + "]");
                      })
                  .toList());
    }
    return new Node(source, line, newPath, placed);
  }

  /** The file or folder that this value names, relative to the file that it stands in. */
  public Path namedPath() {
    String text = text().orElseThrow(() -> problem("must name a file"));
    try {
      Path named = source.file.resolveSibling(text.replace('\\', '/'));
      if (Files.exists(named) || source.all.isProvided(named)) {
        return named;
      }
      throw problem(
          "names "
              + text
              + ", but there is no "
              + named
              + "; paths are relative to the file that they stand in");
    } catch (InvalidPathException e) {
      throw problem("names " + text + ", which " + FileNames.fault(e));
    }
  }

  public CsvTable namedTable() {
    return source.all.csv(namedPath());
  }

  /** The same tree as JSON, in which text that spells a number is one, unless it is a name. */
  public JsonNode toJson() {
    JsonNodeFactory json = JsonNodeFactory.instance;
    if (content instanceof Scalar scalar) {
      String text = scalar.text;
      if (path.endsWith("name")) {
        return json.textNode(text);
      }
      if (text.equals("true") || text.equals("false")) {
        return json.booleanNode(text.equals("true"));
      }
      OptionalDouble number = Spelling.number(text);
      return text.matches("-?\\d{1,18}")
          ? json.numberNode(Long.parseLong(text))
          : number.isPresent() ? json.numberNode(number.getAsDouble()) : json.textNode(text);
    }
    if (content instanceof Sequence) {
      return json.arrayNode().addAll(items().stream().map(Node::toJson).toList());
    }
    ObjectNode object = json.objectNode();
    entries().forEach((key, value) -> object.set(key, value.toJson()));
    return content instanceof Nothing ? json.nullNode() : object;
  }
}
