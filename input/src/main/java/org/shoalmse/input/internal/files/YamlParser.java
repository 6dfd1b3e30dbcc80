package org.shoalmse.input.internal.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalmse.om.internal.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Turns YAML or JSON into nodes. Scalars stay text, so YAML's guesses at their types play no part.
 */
final class YamlParser {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_VALUES = 500_000;

  /** A node, and how many values it stands for once its aliases are spelled out. */
  private record Anchored(Node node, int values) {}

  private final YAMLParser parser;
  private final Node.Source source;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<String> problems = new ArrayList<>();
  private int values;

  private YamlParser(YAMLParser parser, Node.Source source) {
    this.parser = parser;
    this.source = source;
  }

  static Node parse(String text, Node.Source source) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit((int) Sources.MAX_BYTES);
    // JSON may be indented with tabs, which YAML forbids.
    String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
    try (YAMLParser parser =
        YAMLFactory.builder()
            .loaderOptions(options)
            .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
            .build()
            .createParser(yaml)) {
      return new YamlParser(parser, source).document();
    } catch (JsonProcessingException e) {
      if (e.getCause() instanceof MarkedYAMLException marked) {
        throw new InputException(
            source.name()
                + ":"
                + (marked.getProblemMark().getLine() + 1)
                + ": is not valid YAML: "
                + marked.getProblem()
                + "; check its indentation (spaces, not tabs), brackets and quotation marks");
      }
      throw new InputException(
          source.name()
              + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr())
              + ": is not valid YAML: "
              + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document() throws IOException {
    if (parser.nextToken() == null) {
      throw new InputException(source.name() + ": is empty");
    }
    Node root = value(line(), 0);
    JsonToken after = parser.nextToken();
    if (after != null && after != JsonToken.VALUE_NULL) {
      throw problem("starts a second YAML document; a file holds one");
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return root.at("");
  }

  private Node value(int line, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw problem("is nested more than " + MAX_DEPTH + " deep");
    }
    if (parser.isCurrentAlias()) {
      Anchored anchored = anchors.get(parser.getText());
      if (anchored == null) {
        throw problem(
            "has the alias *"
                + parser.getText()
                + ", but no list or mapping above it has that anchor");
      }
      count(anchored.values);
      return anchored.node;
    }
    if (parser.getTypeId() != null) {
      throw problem("has the tag !" + parser.getTypeId() + "; tags are not read, so remove it");
    }
    int before = values;
    count(1);
    String anchor = parser.currentToken().isStructStart() ? parser.getObjectId() : null;
    Node node =
        new Node(
            source,
            line,
            "",
            switch (parser.currentToken()) {
              case START_OBJECT -> mapping(depth);
              case START_ARRAY -> sequence(depth);
              case VALUE_NULL -> new Node.Nothing();
              default -> new Node.Scalar(parser.getText().strip());
            });
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - before));
    }
    return node;
  }

  private Node.Content sequence(int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(line(), depth + 1));
    }
    return new Node.Sequence(items);
  }

  private Node.Content mapping(int depth) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      int line = line();
      parser.nextToken();
      Node value = value(line, depth + 1);
      // Its path tells a base that was written from one that is inherited.
      Node earlier = entries.put(key, key.equals(Node.BASE) ? value.at(key) : value);
      if (earlier != null) {
        problems.add(
            source.name()
                + ":"
                + line
                + ": "
                + key
                + " is given twice, here and on line "
                + earlier.line()
                + "; keep one");
      }
    }
    Node merged = entries.remove("<<");
    if (merged != null) {
      Stream.concat(Stream.of(merged), merged.items().stream())
          .forEach(base -> base.entries().forEach(entries::putIfAbsent));
    }
    return new Node.Mapping(entries);
  }

  private void count(int more) {
    values += more;
    if (values > MAX_VALUES) {
      throw problem(
          "brings the file to over "
              + MAX_VALUES
              + " values, counting aliases in full; put long series in CSV files");
    }
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private InputException problem(String text) {
    return new InputException(source.name() + ":" + line() + ": " + text);
  }
}
