package org.shoalmse.cli.internal;

import java.nio.file.Path;

/** The kinds of YAML file among the examples. */
final class Examples {
  private Examples() {}

  /** The name of the schema that a file follows. */
  static String kind(Path file) {
    String name = file.toString().replace('\\', '/');
    return name.matches(".*(model|forecast)\\.yaml") && !name.endsWith("every-key/model.yaml")
        ? "model"
        : name.contains("/assessment/") ? "assessment" : "experiment";
  }

  static boolean isOther(Path file) {
    return !kind(file).equals("experiment");
  }
}
