package org.shoalmse.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.store.Manifest;
import org.shoalmse.om.internal.InputException;
import picocli.CommandLine.Option;

/** The folder of a command that writes its files all at once. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write; by default a new folder under results/.")
  private @Nullable Path folder;

  @Option(
      names = "--overwrite",
      description = "Writes in a folder that is not empty, replacing files of the same names.")
  private boolean overwrite;

  Path folder(Path input, String suffix) {
    Path chosen = folder != null ? folder : Subcommand.usualFolder(input, suffix, !overwrite);
    if (Files.exists(chosen) && !Files.isDirectory(chosen)) {
      throw new InputException(chosen + ": is a file; name a folder");
    }
    if (Files.exists(chosen.resolve(Manifest.FILE))) {
      throw new InputException(
          chosen + ": holds the results of an experiment; choose another --out");
    }
    String[] entries = chosen.toFile().list();
    if (!overwrite && entries != null && entries.length > 0) {
      throw new InputException(
          chosen + ": is not empty; write in it anyway with --overwrite, or choose another --out");
    }
    return chosen;
  }
}
