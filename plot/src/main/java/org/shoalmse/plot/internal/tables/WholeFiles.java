package org.shoalmse.plot.internal.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.Locale;

/** Writes files so that a reader finds the old one or the new one, never half of either. */
public final class WholeFiles {
  /** Ends the name of a file that is still being written. */
  public static final String UNFINISHED = ".partial";

  private WholeFiles() {}

  public static void write(Path file, byte[] bytes) {
    Path partial = file.resolveSibling(file.getFileName() + UNFINISHED);
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Files.write(partial, bytes);
      Files.move(
          partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }

  /** A name as part of a file's name, which it can then neither leave nor break. */
  public static String safeName(String name) {
    String safe =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return safe.isEmpty() ? "unnamed" : safe;
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + file, e);
    }
  }
}
