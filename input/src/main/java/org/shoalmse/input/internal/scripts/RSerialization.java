package org.shoalmse.input.internal.scripts;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What R's {@code unserialize} reads: version 2, binary (R Internals, "Serialization Formats"). */
final class RSerialization extends Encoder {
  private static final int SYMBOL = 1;
  private static final int PAIR = 2;
  private static final int CHARACTERS = 9;
  private static final int LOGICAL = 10;
  private static final int INTEGER = 13;
  private static final int REAL = 14;
  private static final int STRINGS = 16;
  private static final int LIST = 19;
  private static final int NULL = 254;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;
  private static final int UTF8 = 1 << 15;
  private static final int R_2_3_0 = 0x020300;
  private static final long NA = 0x7ff00000000007a2L;

  /** R reads its machine's own byte order ten times as fast as XDR. */
  RSerialization() {
    super(ByteOrder.nativeOrder());
  }

  @Override
  void write(Object value) {
    room(2).put((byte) 'B').put((byte) '\n');
    integers(2, R_2_3_0, R_2_3_0);
    item(value);
  }

  private void item(@Nullable Object value) {
    if (value == null) {
      integers(NULL);
    } else if (value instanceof Boolean flag) {
      integers(LOGICAL, 1, flag ? 1 : 0);
    } else if (value instanceof Number number) {
      item(new double[] {number.doubleValue()});
    } else if (value instanceof String text) {
      strings(List.of(text));
    } else if (value instanceof double[] vector) {
      integers(REAL, vector.length);
      ByteBuffer out = room(Double.BYTES * vector.length);
      for (double number : vector) {
        out.putLong(bits(number));
      }
    } else if (value instanceof double[][] rows) {
      matrix(rows);
    } else if (value instanceof Map<?, ?> map) {
      integers(LIST | HAS_ATTRIBUTES, map.size());
      map.values().forEach(this::item);
      attribute("names");
      strings(map.keySet());
      integers(NULL);
    } else {
      list((List<?>) value);
    }
  }

  /** Scalars of one kind make a vector, as {@code c()} would. */
  private void list(List<?> items) {
    if (allAre(items, Number.class)) {
      item(items.stream().mapToDouble(one -> ((Number) one).doubleValue()).toArray());
    } else if (allAre(items, String.class)) {
      strings(items);
    } else if (allAre(items, Boolean.class)) {
      integers(LOGICAL, items.size());
      items.forEach(flag -> integers((Boolean) flag ? 1 : 0));
    } else {
      integers(LIST, items.size());
      items.forEach(this::item);
    }
  }

  private static boolean allAre(List<?> items, Class<?> kind) {
    return !items.isEmpty() && items.stream().allMatch(kind::isInstance);
  }

  private void matrix(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    integers(REAL | HAS_ATTRIBUTES, rows.length * columns);
    ByteBuffer out = room(Double.BYTES * rows.length * columns);
    for (int column = 0; column < columns; column++) {
      for (double[] row : rows) {
        out.putLong(bits(row[column]));
      }
    }
    attribute("dim");
    integers(INTEGER, 2, rows.length, columns, NULL);
  }

  private static long bits(double number) {
    return Double.isNaN(number) ? NA : Double.doubleToRawLongBits(number);
  }

  private void attribute(String name) {
    integers(PAIR | HAS_TAG, SYMBOL);
    characters(name);
  }

  private void strings(Collection<?> texts) {
    integers(STRINGS, texts.size());
    texts.forEach(text -> characters((String) text));
  }

  private void characters(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    integers(CHARACTERS | UTF8, bytes.length);
    room(bytes.length).put(bytes);
  }

  private void integers(int... values) {
    for (int value : values) {
      room(Integer.BYTES).putInt(value);
    }
  }
}
