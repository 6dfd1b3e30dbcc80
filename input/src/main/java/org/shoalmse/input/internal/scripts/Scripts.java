package org.shoalmse.input.internal.scripts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.om.internal.InputException;

/** The scripts among the plugins. One is run only if a procedure names a function of it. */
public final class Scripts {
  private final List<Script> scripts;
  private final Map<String, ScriptFunction> found = new HashMap<>();

  /** Kept so that each procedure of a grid does not start an interpreter to find the same. */
  private final Map<String, InputException> refused = new HashMap<>();

  public Scripts(List<Path> files) {
    Map<Path, Script> distinct = new LinkedHashMap<>();
    files.forEach(
        file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), Script.read(file)));
    scripts = List.copyOf(distinct.values());
  }

  public static boolean isScript(Path file) {
    return Language.of(file).isPresent();
  }

  /** The names that the scripts appear to define. */
  public List<String> names() {
    return scripts.stream().flatMap(script -> script.definitions().stream()).distinct().toList();
  }

  /** The function that a procedure's type names, as {@code function} or {@code file:function}. */
  public Optional<ScriptFunction> find(Node procedure, Node type) {
    String written = type.text().orElseThrow();
    int colon = written.lastIndexOf(':');
    String name = written.substring(colon + 1);
    String file = written.substring(0, Math.max(colon, 0));
    List<Script> holders =
        scripts.stream()
            .filter(
                script ->
                    colon < 0
                        ? script.definitions().contains(name)
                        : ("/" + script.file().toAbsolutePath().normalize())
                            .replace('\\', '/')
                            .endsWith("/" + file))
            .toList();
    if (holders.size() > 1) {
      throw type.problem(
          "could be in any of "
              + holders.stream().map(Script::file).toList()
              + "; write it with its file, as "
              + holders.get(0).name()
              + ":"
              + name);
    }
    if (holders.isEmpty()) {
      return Optional.empty();
    }
    InputException earlier = refused.get(written);
    if (earlier != null) {
      throw earlier;
    }
    try {
      return Optional.of(
          found.computeIfAbsent(
              written, key -> new ScriptFunction(holders.get(0), name, procedure, type)));
    } catch (InputException e) {
      refused.put(written, e);
      throw e;
    }
  }
}
