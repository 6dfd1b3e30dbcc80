package org.shoalmse.experiment.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forms.Edits;
import org.shoalmse.mp.ManagementProcedure;

/**
 * An experiment file, with what a command or a program changes in it.
 *
 * @param only the procedures to run; empty for all
 * @param added procedures that a program supplies
 * @param edits keys that a program sets
 */
public record Request(
    Path file,
    List<Path> plugins,
    OptionalInt simulations,
    OptionalLong seed,
    List<String> only,
    List<Added> added,
    Edits edits) {
  /** The file of an experiment that a program builds from nothing. */
  public static final Path NO_FILE = Path.of("");

  public Request(
      Path file,
      List<Path> plugins,
      OptionalInt simulations,
      OptionalLong seed,
      List<String> only,
      List<Added> added) {
    this(file, plugins, simulations, seed, only, added, Edits.NONE);
  }

  /** The file as it is written. */
  Node tree(Sources sources) {
    return file.equals(NO_FILE) ? Edits.blank(sources) : sources.yaml(file);
  }

  public record Added(
      String name, boolean pooled, Supplier<? extends ManagementProcedure> source) {}

  public static Request of(Path file, List<Path> plugins) {
    return new Request(
        file, plugins, OptionalInt.empty(), OptionalLong.empty(), List.of(), List.of());
  }
}
