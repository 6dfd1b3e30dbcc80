package org.shoalmse.metrics.internal.tables;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a stored sheet back, a block at a time. */
public final class BlockReader implements Closeable {
  /** A stored table that is not as it was written. */
  public static final class DamagedException extends RuntimeException {
    DamagedException(String message) {
      super(message);
    }
  }

  private final Sheet sheet;
  private final Path file;
  private final BufferedReader lines;
  private final int keyCount;
  private final int columnCount;

  /** Fewer than the sheet's columns in a folder of the first release; the rest are missing. */
  private final int valueCount;

  private final boolean hasReason;
  private @Nullable String line;
  private long number = 1;

  public BlockReader(Sheet sheet, Path file) throws IOException {
    this.sheet = sheet;
    this.file = file;
    keyCount = sheet.keys().size();
    columnCount = sheet.valueColumns().size();

    lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8), 1 << 16);
    String header = lines.readLine();
    hasReason = sheet.hasReason() && sheet.header().equals(header);
    if (!sheet.header().equals(header) && !sheet.firstHeader().equals(header)) {
      lines.close();
      throw new DamagedException(
          file + ":1: has been changed; its header must be " + sheet.header());
    }
    valueCount = header.split(",", -1).length - keyCount - (hasReason ? 3 : 2);
    advance();
  }

  public Optional<Block> next() throws IOException {
    if (line == null) {
      return Optional.empty();
    }
    try {
      List<String> keys = new ArrayList<>();
      int at = 0;
      for (int key = 0; key < keyCount; key++) {
        int end = Csv.end(line, at);
        keys.add(Csv.text(line.substring(at, end)));
        at = end + 1;
      }
      String prefix = line.substring(0, line.indexOf(',', at) + 1);
      int simulation = Integer.parseInt(prefix, at, prefix.length() - 1, 10);
      IntStream.Builder index = IntStream.builder();
      List<double[]> rows = new ArrayList<>();
      Map<Integer, String> reasons = new HashMap<>();
      for (; line != null && line.startsWith(prefix); advance()) {
        int end = Csv.end(line, prefix.length());
        int year = Integer.parseInt(line, prefix.length(), end, 10);
        index.add(year);
        double[] values = new double[columnCount];
        Arrays.fill(values, valueCount, columnCount, Double.NaN);
        int rest = readValues(line, end + 1, values);
        rows.add(values);
        if (hasReason && !line.substring(rest).equals(Block.NO_REASON)) {
          reasons.put(year, Csv.text(line.substring(rest)));
        }
      }
      return Optional.of(
          new Block(
              sheet,
              keys,
              simulation,
              index.build().toArray(),
              rows.toArray(double[][]::new),
              reasons));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new DamagedException(
          file
              + ":"
              + number
              + ": has been changed or cut short; its columns must be "
              + sheet.header());
    }
  }

  /** Returns where the cell after the values starts. */
  private int readValues(String text, int from, double[] values) {
    int at = from;
    for (int i = 0; i < valueCount; i++) {
      int end = i == valueCount - 1 && !hasReason ? text.length() : text.indexOf(',', at);
      if (end <= at) {
        throw new NumberFormatException();
      }
      values[i] = Decimals.parse(text, at, end);
      at = end + 1;
    }
    return at;
  }

  private void advance() throws IOException {
    line = lines.readLine();
    number++;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
