package org.shoalmse.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.shoalmse.om.internal.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Writes a commented experiment to start from.",
    sortOptions = false)
final class InitCommand extends Subcommand {
  private static final String EXPERIMENT = "experiment.yaml";
  private static final List<String> FILES = List.of(EXPERIMENT, "history.csv");

  @Parameters(paramLabel = "DIR", description = "Where to write it. No file is replaced.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    requireRoom();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (String name : FILES) {
        try (InputStream text =
            requireNonNull(InitCommand.class.getResourceAsStream("starter/" + name))) {
          Files.copy(text, folder.resolve(name));
        }
      }
    } catch (IOException e) {
      err().println("Shoal cannot write in " + folder + ": " + e.getMessage());
      return Shoal.FAILED;
    }
    String file = folder.resolve(EXPERIMENT).toString();
    String quoted = file.contains(" ") ? '"' + file + '"' : file;
    out().println("Wrote " + String.join(" and ", FILES) + " in " + folder + ". Next:");
    out().println("  shoal check " + quoted);
    out().println("  shoal run " + quoted);
    return Shoal.DONE;
  }

  private void requireRoom() {
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.exists(above) && !Files.isDirectory(above)) {
        throw new InputException(above + ": is a file; name a folder");
      }
    }
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            folder.resolve(name) + ": is already there; move it, or name another folder");
      }
    }
  }
}
