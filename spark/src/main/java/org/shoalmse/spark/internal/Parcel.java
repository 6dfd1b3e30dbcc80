package org.shoalmse.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.shoalmse.input.internal.scripts.Scripts;
import org.shoalmse.om.internal.InputException;

/**
 * A zip of the files that an experiment read, each at its absolute path on the driver. Executors
 * open it as a file system, where relative, {@code ../} and absolute paths all lead where they did.
 */
final class Parcel {
  private Parcel() {}

  /** Where a file of the driver's stands in the zip. */
  static String place(Path file) {
    List<String> names = new ArrayList<>();
    file.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
    return "/" + String.join("/", names);
  }

  /**
   * Writes the zip.
   *
   * @param plugins a folder goes whole, for its service listings and resources
   * @param results left out, in case it lies in such a folder
   */
  static void pack(Iterable<Path> read, List<Path> plugins, Path results, Path zip)
      throws IOException {
    Map<String, Path> files = new TreeMap<>();
    for (Path file : read) {
      add(file, files);
    }
    for (Path plugin : plugins) {
      for (Path file : filesIn(plugin)) {
        if (!place(file).startsWith(place(results) + "/") || isCode(file)) {
          add(file, files);
        }
      }
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, Path> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey().substring(1)));
        Files.copy(file.getValue(), out);
      }
    }
  }

  private static boolean isCode(Path file) {
    return Stream.of(".java", ".class", ".jar").anyMatch(file.toString()::endsWith)
        || Scripts.isScript(file);
  }

  private static void add(Path file, Map<String, Path> files) throws IOException {
    Path other = files.putIfAbsent(place(file), file);
    if (other != null && !Files.isSameFile(file, other)) {
      throw new InputException(
          file
              + ": differs from "
              + other
              + " only through a symbolic link, which executors cannot follow; name one of them"
              + " without `..`");
    }
  }

  /** It stays open for the executor's life, since a model may read a table when it is drawn. */
  static FileSystem open(Path zip) throws IOException {
    return FileSystems.newFileSystem(zip);
  }

  /** Copies a plugin out of the zip under its own name, because class loaders need real files. */
  static Path extract(Path plugin, Path folder) throws IOException {
    Path parent = requireNonNull(plugin.getParent());
    for (Path file : filesIn(plugin)) {
      Path copy = folder.resolve(parent.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return folder.resolve(String.valueOf(plugin.getFileName()));
  }

  private static List<Path> filesIn(Path fileOrFolder) throws IOException {
    try (Stream<Path> all = Files.walk(fileOrFolder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
