package org.shoalmse.experiment.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.plot.internal.tables.JsonText;
import org.shoalmse.plot.internal.tables.WholeFiles;

/** The JSON files of a results folder. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static void write(Path file, JsonNode tree) {
    WholeFiles.write(file, JsonText.indented(tree).getBytes(StandardCharsets.UTF_8));
  }

  static JsonNode read(Path file) {
    try {
      return MAPPER.readTree(Files.readString(file));
    } catch (IOException e) {
      throw new InputException(
          file
              + ": has been damaged, or cannot be read ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + ")");
    }
  }

  /** The path of the first place where two trees differ. */
  static Optional<String> difference(String path, JsonNode was, JsonNode now) {
    if (was.isObject() && now.isObject()) {
      Set<String> keys = new LinkedHashSet<>();
      was.fieldNames().forEachRemaining(keys::add);
      now.fieldNames().forEachRemaining(keys::add);
      return keys.stream()
          .flatMap(
              key ->
                  difference(path.isEmpty() ? key : path + "." + key, was.path(key), now.path(key))
                      .stream())
          .findFirst();
    }
    if (was.isArray() && now.isArray() && was.size() == now.size()) {
      return IntStream.range(0, was.size())
          .boxed()
          .flatMap(
              i ->
                  difference(
                      path + "[" + was.get(i).path("name").asText(String.valueOf(i + 1)) + "]",
                      was.get(i),
                      now.get(i))
                      .stream())
          .findFirst();
    }
    boolean same =
        (was.isNumber() && now.isNumber())
            ? was.decimalValue().compareTo(now.decimalValue()) == 0
            : was.equals(now);
    return same
        ? Optional.empty()
        : Optional.of(path + " was " + shown(was) + " and is " + shown(now));
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode()
        ? "not given"
        : value.isArray()
            ? "a list of " + value.size()
            : value.isObject() ? "a mapping" : value.asText();
  }
}
