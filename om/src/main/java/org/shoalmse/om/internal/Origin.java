package org.shoalmse.om.internal;

/**
 * Where a user stated something.
 *
 * @param place the file and line, for messages
 * @param key the path of names to the value, which also names its random stream
 */
public record Origin(String place, String key) {
  /** The place of what a program states, when its line is not known. */
  public static final String PROGRAM = "Java";

  /** A problem whose text continues a sentence that starts with the key. */
  public InputException problem(String text) {
    return new InputException(sentence(text));
  }

  public String sentence(String text) {
    String whole = place.equals(PROGRAM) ? "the experiment" : "the file";
    return place + ": " + (key.isEmpty() ? whole : key) + " " + text;
  }
}
