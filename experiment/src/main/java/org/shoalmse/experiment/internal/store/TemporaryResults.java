package org.shoalmse.experiment.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Results folders that last until Java exits. */
public final class TemporaryResults {
  private TemporaryResults() {}

  public static Path folder() {
    try {
      Path folder = Files.createTempDirectory("shoal-results-");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary folder; name one to run into", e);
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException alreadyGone) {
      // The user may have moved it, to keep it.
    }
  }
}
