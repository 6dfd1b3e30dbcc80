package org.shoalmse.metrics.internal.tables;

import java.util.regex.Pattern;

/**
 * Text in CSV. A spreadsheet would run a name such as {@code =1+1}, so it gets a leading
 * apostrophe.
 */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");

  private Csv() {}

  public static String cell(String text) {
    String oneLine = text.replace('\n', ' ').replace('\r', ' ');
    String harmless = FORMULA.matcher(oneLine).lookingAt() ? "'" + oneLine : oneLine;
    return harmless.contains(",") || harmless.contains("\"")
        ? '"' + harmless.replace("\"", "\"\"") + '"'
        : harmless;
  }

  /** The text that {@link #cell} was given. */
  static String text(String cell) {
    return unguarded(
        cell.startsWith("\"") ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
  }

  /** Text without the apostrophe that kept it from being run. */
  public static String unguarded(String bare) {
    return bare.startsWith("'") && FORMULA.matcher(bare).lookingAt() ? bare.substring(1) : bare;
  }

  /** Where the cell that starts at a position ends. */
  static int end(String line, int from) {
    boolean quoted = false;
    int at = from;
    for (; at < line.length() && (quoted || line.charAt(at) != ','); at++) {
      quoted ^= line.charAt(at) == '"';
    }
    return at;
  }
}
