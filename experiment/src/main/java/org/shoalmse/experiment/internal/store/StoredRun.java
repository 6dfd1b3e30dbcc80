package org.shoalmse.experiment.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.BlockReader;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.om.internal.InputException;

/** Reads a run's sheets back, a task at a time and in the order of results. */
final class StoredRun implements Closeable {
  private final Manifest manifest;
  private final Map<Sheet, BlockReader> readers = new EnumMap<>(Sheet.class);
  private final Map<Sheet, Optional<Block>> heads = new EnumMap<>(Sheet.class);

  StoredRun(Manifest manifest, Function<Sheet, Path> files) throws IOException {
    this(manifest, SheetWriter.possible(manifest), files);
  }

  private StoredRun(Manifest manifest, List<Sheet> sheets, Function<Sheet, Path> files)
      throws IOException {
    this.manifest = manifest;
    for (Sheet sheet : sheets) {
      if (sheet == Sheet.RECORDED && files.apply(sheet).toFile().length() == 0) {
        continue;
      }
      BlockReader reader = new BlockReader(sheet, files.apply(sheet));
      readers.put(sheet, reader);
      heads.put(sheet, reader.next());
    }
  }

  /** A finished run, once its sheets are seen to be as long as they were written. */
  static StoredRun in(Path folder, Manifest manifest) throws IOException {
    JsonNode bytes = Json.read(folder.resolve(Manifest.FILE)).path("bytes");
    List<Sheet> sheets =
        bytes.has(Sheet.RECORDED.fileName()) ? SheetWriter.possible(manifest) : manifest.sheets();
    for (Sheet sheet : sheets) {
      Path file = folder.resolve(sheet.fileName());
      if (!Files.exists(file) || Files.size(file) != bytes.path(sheet.fileName()).asLong()) {
        throw new InputException(
            file
                + ": is missing, cut short or changed since the run wrote it; restore it, or run"
                + " the experiment again");
      }
    }
    return new StoredRun(manifest, sheets, sheet -> folder.resolve(sheet.fileName()));
  }

  Manifest manifest() {
    return manifest;
  }

  /** Leaves these sheets unread. */
  void skip(Set<Sheet> sheets) {
    sheets.forEach(heads::remove);
  }

  /** Rows that no task took were out of order, and would be missing from every score. */
  void requireAllTaken(Path folder) {
    heads.forEach(
        (sheet, head) -> {
          if (head.isPresent()) {
            throw new InputException(
                folder.resolve(sheet.fileName())
                    + ": has been sorted or changed since the run wrote it; restore it, or run the"
                    + " experiment again");
          }
        });
  }

  /** A task's blocks; none if the run does not hold it. Tasks must be asked for in order. */
  List<Block> take(Task task) throws IOException {
    String scenario = manifest.design().scenarioNames().get(task.scenario());
    List<Block> blocks = new ArrayList<>();
    for (Map.Entry<Sheet, BlockReader> sheet : readers.entrySet()) {
      Optional<Block> head = heads.getOrDefault(sheet.getKey(), Optional.empty());
      while (head.isPresent()
          && head.get().simulation() == task.simulation()
          && head.get().keys().get(0).equals(scenario)) {
        blocks.add(head.get());
        head = sheet.getValue().next();
      }
      heads.put(sheet.getKey(), head);
    }
    return blocks;
  }

  @Override
  public void close() throws IOException {
    release();
  }

  /** Lets go of the files, which may be done more than once. */
  void release() throws IOException {
    for (BlockReader reader : readers.values()) {
      reader.close();
    }
  }
}
