package org.shoalmse.experiment.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.shoalmse.mp.ManagementProcedure;

/**
 * An experiment file, with what a command or a program changes in it.
 *
 * @param only the procedures to run; empty for all
 * @param added procedures that a program supplies
 */
public record Request(
    Path file,
    List<Path> plugins,
    OptionalInt simulations,
    OptionalLong seed,
    List<String> only,
    List<Added> added) {

  public record Added(
      String name, boolean pooled, Supplier<? extends ManagementProcedure> source) {}

  public static Request of(Path file, List<Path> plugins) {
    return new Request(
        file, plugins, OptionalInt.empty(), OptionalLong.empty(), List.of(), List.of());
  }
}
