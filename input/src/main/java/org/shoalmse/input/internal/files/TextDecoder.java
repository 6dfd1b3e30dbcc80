package org.shoalmse.input.internal.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.shoalmse.om.internal.InputException;

/**
 * Finds a file's encoding: by its byte-order mark, then UTF-16's zeros, then UTF-8, then
 * Windows-1252.
 */
public final class TextDecoder {
  private TextDecoder() {}

  /** A program's output, with its line ends and accents as they are, and any stray bytes. */
  public static String plain(String name, byte[] bytes) {
    return unmarked(name, decoded(bytes, guess -> {}));
  }

  private static String unmarked(String name, String decoded) {
    String text = decoded;
    int zero = text.startsWith("PK\3\4") ? 0 : text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          name
              + ":"
              + text.substring(0, zero + 1).lines().count()
              + ": is not text; save a spreadsheet as CSV, and other files as UTF-8 text");
    }
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
  }

  static String decode(String name, byte[] bytes) {
    String text = unmarked(name, decoded(bytes, guess -> requireWestern(name, guess)));
    // One name must match itself however its accents were stored.
    return Normalizer.normalize(
        text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  private static String decoded(byte[] bytes, Consumer<String> checkGuess) {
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
    String usual = new String(bytes, StandardCharsets.UTF_8);
    if (usual.indexOf('\uFFFD') < 0) {
      return usual;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      String text = new String(bytes, Charset.forName("windows-1252"));
      checkGuess.accept(text);
      return text;
    }
  }

  private static void requireWestern(String name, String text) {
    if (text.indexOf('\0') >= 0) {
      return;
    }
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      int comment = line.indexOf('#');
      Optional<String> garbled = ForeignText.in(comment < 0 ? line : line.substring(0, comment));
      if (garbled.isPresent()) {
        throw new InputException(
            name
                + ":"
                + number
                + ": would be read as \""
                + garbled.get()
                + "\", because the file is neither wholly UTF-8 nor Windows-1252; save it as"
                + " UTF-8");
      }
    }
  }
}
