package org.shoalmse.input.internal.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.shoalmse.om.internal.InputException;

/**
 * Finds a file's encoding: by its byte-order mark, then UTF-16's zeros, then UTF-8, then
 * Windows-1252.
 */
public final class TextDecoder {
  private TextDecoder() {}

  /** The text with its line ends and accents as they are. */
  public static String plain(String name, byte[] bytes) {
    String text = decoded(bytes);
    if (text.indexOf('\0') >= 0 || text.startsWith("PK\3\4")) {
      throw new InputException(
          name + ": is not a text file; save a spreadsheet as CSV, and other files as UTF-8 text");
    }
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
  }

  static String decode(String name, byte[] bytes) {
    String text = plain(name, bytes);
    // One name must match itself however its accents were stored.
    return Normalizer.normalize(
        text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  private static String decoded(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
