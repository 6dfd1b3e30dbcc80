package org.shoalmse.input.internal.scripts;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.shoalmse.input.internal.files.Sources;

/** A script as it was when the experiment was read, so that editing it does not change a run. */
record Script(Path file, Language language, String text) {
  static Script read(Path file) {
    return new Script(file, Language.of(file).orElseThrow(), new Sources().text(file));
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  /** The names that it appears to define. */
  List<String> definitions() {
    return language
        .definition
        .matcher(text)
        .results()
        .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
        .distinct()
        .toList();
  }

  /** The file's name, and the line if it is known. */
  String place(int line) {
    return line > 0 ? name() + ":" + line : name();
  }
}
