package org.shoalmse.experiment.internal.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.report.Report;
import org.shoalmse.metrics.internal.stats.Incidents;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.plot.internal.tables.WholeFiles;

/**
 * Appends finished tasks to the sheets. Until the run ends they have unfinished names, and a
 * journal says how much of each is whole. So a run that is cut off loses only the tasks in hand.
 */
final class SheetWriter implements Closeable {
  static final String JOURNAL = "unfinished.json";

  /** Rewriting the journal more often than this would slow very short tasks. */
  private static final long JOURNAL_NANOS = 100_000_000;

  /** What a journal says. */
  record Journal(Manifest manifest, int tasks, Map<Sheet, Long> lengths) {
    static Optional<Journal> in(Path folder) {
      Path file = folder.resolve(JOURNAL);
      if (!Files.exists(file)) {
        return Optional.empty();
      }
      JsonNode json = Json.read(file);
      Manifest manifest = Manifest.read(file, json.path("run"));
      Map<Sheet, Long> lengths = new EnumMap<>(Sheet.class);
      possible(manifest)
          .forEach(sheet -> lengths.put(sheet, json.path("bytes").path(sheet.fileName()).asLong()));
      return Optional.of(new Journal(manifest, json.path("tasks").asInt(), lengths));
    }
  }

  private final Path folder;
  private final Manifest manifest;
  private final ObjectNode journal;
  private final Map<Sheet, FileChannel> files = new EnumMap<>(Sheet.class);
  private int tasks;
  private long journalTime;

  /** Starts the sheets afresh, or takes them up where a journal ends. */
  SheetWriter(Path folder, Manifest manifest, Optional<Journal> earlier) throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    journal = Json.object().set("run", manifest.toJson(Optional.empty()));
    tasks = earlier.map(Journal::tasks).orElse(0);
    for (Sheet sheet : possible(manifest)) {
      long whole = earlier.map(known -> known.lengths.get(sheet)).orElse(0L);
      if (whole > 0
          && !Files.exists(partial(sheet))
          && Files.exists(folder.resolve(sheet.fileName()))) {
        // The run was cut off as it gave the sheets their final names.
        Files.move(folder.resolve(sheet.fileName()), partial(sheet));
      }
      FileChannel file =
          FileChannel.open(partial(sheet), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      files.put(sheet, file);
      if (file.size() < whole) {
        throw new InputException(
            partial(sheet)
                + ": is shorter than when it was written, so the run cannot be resumed; start again"
                + " with --overwrite");
      }
      file.truncate(whole).position(whole);
      if (whole == 0 && sheet != Sheet.RECORDED) {
        writeHeader(sheet, file);
      }
    }
    writeJournal();
  }

  /**
   * The sheets that every run of this experiment has, and the one that it has only if it gets rows.
   */
  static List<Sheet> possible(Manifest manifest) {
    return Stream.concat(manifest.sheets().stream(), Stream.of(Sheet.RECORDED)).toList();
  }

  private static void writeHeader(Sheet sheet, FileChannel file) throws IOException {
    write(file, (sheet.header() + "\n").getBytes(StandardCharsets.UTF_8));
  }

  Path partial(Sheet sheet) {
    return folder.resolve(sheet.fileName() + WholeFiles.UNFINISHED);
  }

  void append(Finished task) throws IOException {
    for (Map.Entry<Sheet, FileChannel> file : files.entrySet()) {
      byte[] rows = requireNonNull(task.rows().get(file.getKey()));
      if (file.getKey() == Sheet.RECORDED && rows.length > 0 && file.getValue().position() == 0) {
        writeHeader(file.getKey(), file.getValue());
      }
      write(file.getValue(), rows);
    }
    tasks++;
    if (System.nanoTime() - journalTime > JOURNAL_NANOS) {
      writeJournal();
    }
  }

  /**
   * Makes the sheets a finished run. The journal goes last, so no step leaves a half taken for a
   * whole.
   */
  void finish(Incidents.Counts counts) throws IOException {
    writeJournal();
    close();
    Files.deleteIfExists(folder.resolve(Manifest.FILE));
    Report.remove(folder);
    ObjectNode json = manifest.toJson(Optional.of(counts));
    ObjectNode bytes = json.putObject("bytes");
    for (Sheet sheet : possible(manifest)) {
      long size = Files.size(partial(sheet));
      if (size == 0) {
        Files.delete(partial(sheet));
      } else {
        Files.move(
            partial(sheet), folder.resolve(sheet.fileName()), StandardCopyOption.REPLACE_EXISTING);
        bytes.put(sheet.fileName(), size);
      }
    }
    Json.write(folder.resolve(Manifest.FILE), json);
    Files.delete(folder.resolve(JOURNAL));
  }

  private void writeJournal() throws IOException {
    ObjectNode bytes = journal.put("tasks", tasks).putObject("bytes");
    for (Map.Entry<Sheet, FileChannel> file : files.entrySet()) {
      bytes.put(file.getKey().fileName(), file.getValue().position());
    }
    Json.write(folder.resolve(JOURNAL), journal);
    journalTime = System.nanoTime();
  }

  private static void write(FileChannel file, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
  }

  @Override
  public void close() throws IOException {
    for (FileChannel file : files.values()) {
      file.close();
    }
  }
}
