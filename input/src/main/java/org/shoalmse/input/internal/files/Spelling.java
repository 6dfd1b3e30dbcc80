package org.shoalmse.input.internal.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a user probably meant to write. */
public final class Spelling {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Spelling() {}

  /** The number that plain decimal text spells, in any locale. */
  public static OptionalDouble number(String text) {
    String plain = text.strip().replace('\u2212', '-');
    return NUMBER.matcher(plain).matches()
        ? OptionalDouble.of(Double.parseDouble(plain))
        : OptionalDouble.empty();
  }

  public static Optional<String> nearest(String written, Collection<String> known) {
    String lower = written.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        word -> {
          String other = word.toLowerCase(Locale.ROOT);
          int edits = LevenshteinDistance.getDefaultInstance().apply(lower, other);
          boolean part =
              Math.min(lower.length(), other.length()) > 2
                  && (other.contains(lower) || lower.contains(other));
          return part ? Math.min(edits, 2) : edits;
        };
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(
            word ->
                distance.applyAsInt(word)
                    <= Math.max(Math.min(2, word.length() - 1), word.length() / 3));
  }

  /** The end of a message: the nearest right word, or else all of them. */
  public static String hint(String written, Collection<String> known) {
    return known.isEmpty()
        ? "there are none"
        : nearest(written, known)
            .map(word -> "did you mean " + word + "?")
            .orElse("choose from " + String.join(", ", known));
  }
}
