package org.shoalmse.importers.internal.ss3.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.files.TextDecoder;
import org.shoalmse.om.internal.InputException;

/** A file of a Stock Synthesis folder, as lines. */
public final class Ss3File {
  private static final int MAX_BYTES = 256 << 20;

  private final Path path;
  private final byte[] bytes;
  private final String text;
  private int[] starts = new int[1024];
  private int lines;

  private Ss3File(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    text = TextDecoder.plain(path.toString(), bytes);
    char end = text.indexOf('\n') < 0 ? '\r' : '\n';
    for (int at = 0; at >= 0 && at < text.length(); ) {
      starts = lines + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
      starts[lines++] = at;
      int found = text.indexOf(end, at);
      at = found < 0 ? -1 : found + 1;
    }
    starts[lines] = text.length();
  }

  /** The file of this name, in any letter case, which may be gzipped and end in {@code .gz}. */
  public static Optional<Ss3File> find(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries
              .filter(
                  entry ->
                      Stream.of(name, name + ".gz")
                              .anyMatch(String.valueOf(entry.getFileName())::equalsIgnoreCase)
                          && Files.isRegularFile(entry))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      byte[] bytes = content(found.get(0));
      for (Path other : found.subList(1, found.size())) {
        if (!Arrays.equals(bytes, content(other))) {
          throw new InputException(
              folder
                  + ": has both "
                  + found.get(0).getFileName()
                  + " and "
                  + other.getFileName()
                  + ", which differ; keep one");
        }
      }
      return Optional.of(new Ss3File(found.get(0), bytes));
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read (" + e.getMessage() + ")");
    }
  }

  /** Gzip is told by its first two bytes, since a download may unpack a file and keep its name. */
  private static byte[] content(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge(file);
    }
    try (InputStream stored = new BufferedInputStream(Files.newInputStream(file))) {
      stored.mark(2);
      boolean zipped = (stored.read() | stored.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      stored.reset();
      try (InputStream text = zipped ? new GZIPInputStream(stored, 1 << 16) : stored) {
        byte[] bytes = text.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
          throw tooLarge(file);
        }
        return bytes;
      }
    } catch (ZipException | EOFException e) {
      throw new InputException(file + ": is a damaged or incomplete gzip file; copy it again");
    }
  }

  private static InputException tooLarge(Path file) {
    return new InputException(file + ": holds more than the limit of " + (MAX_BYTES >> 20) + " MB");
  }

  public void noteIn(Sources sources) {
    sources.note(path, bytes);
  }

  /** Lets a reader of YAML find this file's text under the path that is returned. */
  public Path provideTo(Sources sources) {
    sources.provide(path, text);
    return path;
  }

  public int lines() {
    return lines;
  }

  /** Counted from 0. Past the end there are empty lines, which stand at the last. */
  public Line line(int index) {
    return new Line(
        path.toString(),
        Math.max(1, Math.min(lines, index + 1)),
        index < lines ? text.substring(starts[index], starts[index + 1]) : "");
  }

  /** A line's first word, without splitting the rest. */
  String firstWord(int index) {
    int start = starts[index];
    while (start < starts[index + 1] && text.charAt(start) <= ' ') {
      start++;
    }
    int end = start;
    while (end < starts[index + 1] && text.charAt(end) > ' ') {
      end++;
    }
    return text.substring(start, end);
  }

  boolean endsWithLineEnd() {
    return text.endsWith("\n") || text.endsWith("\r");
  }
}
