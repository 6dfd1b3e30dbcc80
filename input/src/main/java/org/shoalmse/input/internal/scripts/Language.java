package org.shoalmse.input.internal.scripts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What differs between R and Python on Java's side. */
enum Language {
  R(
      "host.R",
      "SHOAL_RSCRIPT",
      "Rscript",
      "(?m)^`?([\\p{L}.][\\p{L}\\w.]*)`?\\s*(?:<<?-|=)"
          + "|^[ \\t]+([\\p{L}.][\\p{L}\\w.]*)\\s*<-\\s*function\\b"),
  PYTHON(
      "host.py",
      "SHOAL_PYTHON",
      "python3 python",
      "(?m)^def\\s+([\\p{L}\\w]+)|^([\\p{L}\\w]+)\\s*=");

  final String host;

  /** The environment variable that names another interpreter. */
  final String variable;

  /** Finds the names that a script defines, without running it. */
  final Pattern definition;

  private final String usualCommands;

  Language(String host, String variable, String usualCommands, String definition) {
    this.host = host;
    this.variable = variable;
    this.usualCommands = usualCommands;
    this.definition = Pattern.compile(definition);
  }

  static Optional<Language> of(Path file) {
    String name = file.toString();
    return name.endsWith(".R") || name.endsWith(".r")
        ? Optional.of(R)
        : name.endsWith(".py") ? Optional.of(PYTHON) : Optional.empty();
  }

  /** The commands to try, in order. */
  List<String> commands() {
    String chosen = System.getenv().getOrDefault(variable, "");
    if (chosen.isBlank()) {
      return List.of(usualCommands.split(" "));
    }
    // The interpreter starts in the script's folder, where a relative path would lead elsewhere.
    Path path = Path.of(chosen);
    return List.of(path.getNameCount() > 1 ? path.toAbsolutePath().toString() : chosen);
  }

  Encoder encoder() {
    return this == R ? new RSerialization() : new Pickle();
  }
}
