package org.shoalmse.input.internal.files;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.shoalmse.om.internal.InputException;

/** Java spells file names in the locale's encoding, which under {@code LC_ALL=C} is ASCII. */
public final class FileNames {
  /** What Java puts in place of a byte that the locale has no character for. */
  private static final char LOST = '\uFFFD';

  private static final String ENCODING = System.getProperty("sun.jnu.encoding", "UTF-8");

  private FileNames() {}

  public static void requireLegible(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.indexOf(LOST) >= 0) {
        throw new InputException("The argument " + argument.replace(LOST, '?') + " " + illegible());
      }
    }
  }

  /** Java would look for relative paths, and write them, under a folder of the garbled name. */
  public static void requireLegibleWorkingFolder() {
    String folder = System.getProperty("user.dir", "");
    if (folder.indexOf(LOST) >= 0) {
      throw new InputException(
          "The working folder " + folder.replace(LOST, '?') + " " + illegible());
    }
  }

  /** What is wrong with a path, in words that follow its name. */
  public static String fault(InvalidPathException refusal) {
    return refusal.getInput().indexOf(LOST) < 0
            && Charset.forName(ENCODING).newEncoder().canEncode(refusal.getInput())
        ? "is not a path that this system can open: " + refusal.getReason()
        : illegible();
  }

  private static String illegible() {
    return "has characters that this locale's encoding, "
        + ENCODING
        + ", cannot spell; "
        + (ENCODING.equals("UTF-8")
            ? ""
            : "run Shoal in a UTF-8 locale, as with LC_ALL=C.UTF-8, or ")
        + "use a name in plain ASCII";
  }
}
