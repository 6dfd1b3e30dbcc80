package org.shoalmse.input.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalmse.om.internal.InputException;

/**
 * The way to a key, as messages write it: {@code stocks[cod.27.4].recruitment.steepness}.
 *
 * @param steps keys, and names in brackets
 */
public record KeyPath(List<Step> steps) {
  private static final Pattern STEP = Pattern.compile("\\[([^\\]]+)]|([^.\\[\\]]+)");
  private static final Pattern PATH = Pattern.compile("[^.\\[\\]]+(\\.[^.\\[\\]]+|\\[[^\\]]+])*+");

  public record Step(String name, boolean bracketed) {}

  static Optional<KeyPath> parse(String text) {
    return Optional.of(text)
        .filter(PATH.asMatchPredicate())
        .map(
            path ->
                new KeyPath(
                    STEP.matcher(path)
                        .results()
                        .map(
                            step ->
                                step.group(1) == null
                                    ? new Step(step.group(2), false)
                                    : new Step(step.group(1), true))
                        .toList()));
  }

  public static KeyPath of(String text) {
    return parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + text
                        + "\" is not a key, or a path such as stocks[Blue].recruitment.steepness"));
  }

  /** This path and then a key, which may hold any characters. */
  public KeyPath then(String key) {
    return new KeyPath(Stream.concat(steps.stream(), Stream.of(new Step(key, false))).toList());
  }

  public String first() {
    return steps.get(0).name;
  }

  public List<String> names() {
    return steps.stream().map(Step::name).toList();
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> step.bracketed ? "[" + step.name + "]" : "." + step.name)
        .collect(Collectors.joining())
        .substring(1);
  }
}
