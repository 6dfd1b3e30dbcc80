package org.shoalmse.input.internal.files;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Any bytes can be read as Windows-1252, so this looks for the signs that they were something else.
 * Shift-JIS, the EUC pages, GBK and Big5 write a character as a high byte and one more; Cyrillic
 * and Greek pages write a word in high bytes alone.
 */
final class ForeignText {
  private static final String HIGH = "[^\\x00-\\x7F]";
  private static final String IN_WORD = "[^\\x00-@\\[-`{-\\x7F]";

  /** UTF-8's accents or mark, a byte that Windows-1252 lacks, or a long run of high bytes. */
  private static final Pattern CERTAIN =
      Pattern.compile(
          "Ã[\u00A1-\u00BF]|ï»¿|\\S?\uFFFD\\S?|[\u00A1-\u00FF]{5}|(?:[ƒ‚][^\\x00-?]){2}");

  /** A whole word of high bytes, or of pairs that start with one. */
  private static final Pattern SUSPECT =
      Pattern.compile(
          "(?<!%2$s)(?:%1$s{3,}+|(?:%1$s[^\\x00-?])++)(?!%2$s)".formatted(HIGH, IN_WORD));

  private static final Pattern QUOTED = Pattern.compile("^[„‚“‘«»‹›]([^„‚“‘«»‹›”]*)[”“’‘»«›‹]$");
  private static final Pattern BREAK = Pattern.compile("[\\p{Punct}\u00A0–—·×…]|(?<=\\p{L})[’´]");
  private static final String UPPER = "[A-ZÀ-ÖØ-ÞŠŒŽŸ]";
  private static final String LOWER = "[a-zß-öø-ÿšœž]";

  /** Letters in one case or with a capital, perhaps with the marks of a unit or a sentence. */
  private static final Pattern WORD =
      Pattern.compile(
          ("(?![„“‘’«»¿¡][²³¹°ºª®™†‡]$)"
               + "[„“‘’«»¿¡]?(?:%1$s?%2$s*|%1$s+)[²³¹°ºª®™†‡”“’»«]?|[°º±µ€£¥§©½¼¾‰÷]{1,2}[A-Za-z]{0,3}[²³]?")
              .formatted(UPPER, LOWER));

  /** Few Western words have no plain letter. */
  private static final Pattern ACCENTS_ONLY =
      Pattern.compile("[^A-Za-z]*[À-ÿŠŒŽŸšœž][^A-Za-z]+|[^A-Za-z]+[À-ÿŠŒŽŸšœž]");

  private static final Pattern KNOWN =
      Pattern.compile("(?iu)[åäöæøü]{2,3}|þ[áóúæýí]ð?|[áóæ]ð|çà|ñú|[„“«][àáåéí]");

  private ForeignText() {}

  /** The first stretch of a line that no Western language would write. */
  static Optional<String> in(String line) {
    return CERTAIN
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .or(
            () ->
                SUSPECT
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> !isWestern(word))
                    .findFirst());
  }

  private static boolean isWestern(String text) {
    return Arrays.stream(BREAK.split(QUOTED.matcher(text).replaceFirst("$1")))
        .allMatch(
            word ->
                WORD.matcher(word).matches()
                    && (!ACCENTS_ONLY.matcher(word).matches() || KNOWN.matcher(word).matches()));
  }
}
