package org.shoalmse.importers.internal.ss3.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.spec.Bounds;

/** One line of a Stock Synthesis file, split into words only when they are asked for. */
public final class Line {
  private static final int LARGEST_WHOLE = 1_000_000;
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)_|-|NA|[-+]?(nan(\\(\\w*\\))?|inf|1\\.#\\w+)");

  private final String file;
  private final int number;
  private final String text;
  private final List<String> words = new ArrayList<>();

  /** Where each word that has been split off ends. */
  private int[] ends = new int[16];

  Line(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
  }

  public String text() {
    return text;
  }

  /** The empty string if the line has too few. */
  public String word(int position) {
    int at = words.isEmpty() ? 0 : ends[words.size() - 1];
    while (words.size() <= position) {
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
      if (at == text.length()) {
        return "";
      }
      int start = at;
      while (at < text.length() && text.charAt(at) > ' ') {
        at++;
      }
      ends = words.size() < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
      ends[words.size()] = at;
      words.add(text.substring(start, at));
    }
    return words.get(position);
  }

  public List<String> words() {
    word(Integer.MAX_VALUE - 1);
    return Collections.unmodifiableList(words);
  }

  /** The text after a word. */
  public String after(int position) {
    return word(position).isEmpty() ? "" : text.substring(ends[position]);
  }

  public boolean isNumber(int position) {
    return !Double.isNaN(parsed(word(position)));
  }

  /** NaN for the words with which Stock Synthesis marks a value that it lacks. */
  public double numberOrNaN(int position, String name) {
    String word = word(position);
    double value = parsed(word);
    if (Double.isNaN(value) && !NOT_A_NUMBER.matcher(word).matches()) {
      throw wrong(position, name, "a number");
    }
    return value;
  }

  public double number(int position, String name, Bounds bounds) {
    double value = parsed(word(position));
    if (!bounds.contains(value)) {
      throw wrong(position, name, bounds.describe());
    }
    return value;
  }

  public int integer(int position, String name) {
    return integer(position, name, -LARGEST_WHOLE, LARGEST_WHOLE);
  }

  public int integer(int position, String name, int least, int most) {
    double value = parsed(word(position));
    if (value != Math.rint(value) || value < least || value > most) {
      throw wrong(position, name, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /**
   * The line's last values, none of them negative. A value that is lacking counts as {@code
   * lacking}.
   */
  public double[] values(int from, int count, String name, double lacking) {
    int found = words().size() - from;
    if (found != count) {
      throw problem("has " + Math.max(0, found) + " values of " + name + "; it needs " + count);
    }
    return Numbers.tabulate(
        count,
        i ->
            !Double.isNaN(lacking) && Double.isNaN(numberOrNaN(from + i, name))
                ? lacking
                : number(from + i, name, Bounds.NOT_NEGATIVE));
  }

  public InputException problem(String what) {
    return new InputException(place() + ": " + what);
  }

  Line upTo(int end) {
    return new Line(file, number, text.substring(0, end));
  }

  public String place() {
    return file + ":" + number;
  }

  private InputException wrong(int position, String name, String wanted) {
    String word = word(position);
    return problem(
        word.isEmpty()
            ? "ends before " + name + ", which must be " + wanted
            : name
                + " is "
                + word.substring(0, Math.min(40, word.length()))
                + "; it must be "
                + wanted);
  }

  private static double parsed(String word) {
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if ((letter < '0' || letter > '9') && ".eE+-".indexOf(letter) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = word.isEmpty() || word.equals("-") ? Double.NaN : Double.parseDouble(word);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }
}
