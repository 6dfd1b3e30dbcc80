package org.shoalmse.input.internal.ss3.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.files.TextDecoder;
import org.shoalmse.om.internal.InputException;

/** A file of a Stock Synthesis folder, as lines. */
public final class Ss3File {
  private static final long MOST_BYTES = 256L << 20;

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

  /** The file of this name, in any letter case. */
  public static Optional<Ss3File> find(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries
              .filter(
                  entry ->
                      name.equalsIgnoreCase(String.valueOf(entry.getFileName()))
                          && Files.isRegularFile(entry))
              .sorted()
              .toList();
      if (found.size() > 1) {
        throw new InputException(
            folder
                + ": has both "
                + found.get(0).getFileName()
                + " and "
                + found.get(1).getFileName()
                + "; keep one");
      }
      if (found.isEmpty()) {
        return Optional.empty();
      }
      if (Files.size(found.get(0)) > MOST_BYTES) {
        throw new InputException(
            found.get(0) + ": is over the limit of " + (MOST_BYTES >> 20) + " MB");
      }
      return Optional.of(new Ss3File(found.get(0), Files.readAllBytes(found.get(0))));
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read (" + e.getMessage() + ")");
    }
  }

  public void noteIn(Sources sources) {
    sources.note(path, bytes);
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
