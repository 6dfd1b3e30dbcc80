package org.shoalmse.input.internal.scripts;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Python's {@code pickle.loads} reads: protocol 2, with the opcodes of {@code pickletools}.
 */
final class Pickle extends Encoder {
  private static final byte PROTO = (byte) 0x80;
  private static final byte NEWTRUE = (byte) 0x88;
  private static final byte NEWFALSE = (byte) 0x89;
  private static final byte LONG1 = (byte) 0x8a;
  private static final byte NONE = 'N';
  private static final byte BINFLOAT = 'G';
  private static final byte BINUNICODE = 'X';
  private static final byte MARK = '(';
  private static final byte LIST = 'l';
  private static final byte DICT = 'd';
  private static final byte STOP = '.';

  Pickle() {
    super(ByteOrder.BIG_ENDIAN);
  }

  @Override
  void write(Object value) {
    room(2).put(PROTO).put((byte) 2);
    item(value);
    room(1).put(STOP);
  }

  private void item(@Nullable Object value) {
    if (value == null) {
      room(1).put(NONE);
    } else if (value instanceof Boolean flag) {
      room(1).put(flag ? NEWTRUE : NEWFALSE);
    } else if (value instanceof Double number) {
      room(1 + Double.BYTES).put(BINFLOAT).putDouble(number);
    } else if (value instanceof Number whole) {
      room(2 + Long.BYTES)
          .put(LONG1)
          .put((byte) Long.BYTES)
          .putLong(Long.reverseBytes(whole.longValue()));
    } else if (value instanceof String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      room(1 + Integer.BYTES + bytes.length)
          .put(BINUNICODE)
          .putInt(Integer.reverseBytes(bytes.length))
          .put(bytes);
    } else if (value instanceof double[] vector) {
      ByteBuffer out = room(2 + (1 + Double.BYTES) * vector.length).put(MARK);
      for (double number : vector) {
        out.put(BINFLOAT).putDouble(number);
      }
      out.put(LIST);
    } else if (value instanceof Map<?, ?> map) {
      room(1).put(MARK);
      map.forEach(
          (key, entry) -> {
            item(key);
            item(entry);
          });
      room(1).put(DICT);
    } else {
      room(1).put(MARK);
      (value instanceof Object[] array ? Arrays.asList(array) : (List<?>) value)
          .forEach(this::item);
      room(1).put(LIST);
    }
  }
}
