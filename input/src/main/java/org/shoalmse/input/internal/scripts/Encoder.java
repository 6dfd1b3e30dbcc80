package org.shoalmse.input.internal.scripts;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes a value in an interpreter's own binary format, which it reads without running any code of
 * ours. A value is null, a Boolean, Number, String, double[], double[][] by rows, a List of values,
 * or a Map from text to values.
 */
abstract class Encoder {
  private ByteBuffer buffer;

  Encoder(ByteOrder order) {
    buffer = ByteBuffer.allocate(1 << 16).order(order);
  }

  /** The length and then the value. The next call overwrites it. */
  final ByteBuffer message(Object value) {
    buffer.clear().putInt(0);
    write(value);
    return buffer.putInt(0, buffer.position() - Integer.BYTES).flip();
  }

  abstract void write(Object value);

  /** The buffer, with room for so many more bytes. */
  final ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(2 * (buffer.position() + bytes))
              .order(buffer.order())
              .put(buffer.flip());
    }
    return buffer;
  }
}
