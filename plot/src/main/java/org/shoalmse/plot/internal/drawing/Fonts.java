package org.shoalmse.plot.internal.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** Makes sure that Java has a font, on a machine that may have none. */
public final class Fonts {
  public static final String UNAVAILABLE =
      "Figures were not drawn, because Java cannot load its font library; their numbers are in CSV"
          + " files. Install FreeType and HarfBuzz (on Debian: apt install libfreetype6"
          + " libharfbuzz0b fontconfig), or use a full Java runtime.";

  /** Liberation Sans, under the SIL Open Font License. */
  private static final String BUNDLED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static boolean tried;
  private static boolean usable;

  private Fonts() {}

  /** Whether text can be drawn. The machine's fonts come first, since they cover its scripts. */
  static synchronized boolean usable() {
    if (!tried) {
      tried = true;
      usable = measuresText() || (offerBundled() && measuresText());
    }
    return usable;
  }

  /** A warning if figures were wanted and could not be drawn. */
  public static synchronized List<String> warnings() {
    return tried && !usable ? List.of(UNAVAILABLE) : List.of();
  }

  /** The TrueType file of the font that comes with Shoal. */
  static byte[] bundled() throws IOException {
    try (InputStream font = requireNonNull(Fonts.class.getResourceAsStream(BUNDLED))) {
      return font.readAllBytes();
    }
  }

  private static boolean measuresText() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 9)
              .getStringBounds("x", new FontRenderContext(null, true, true))
              .getWidth()
          > 0;
    } catch (RuntimeException | InternalError | LinkageError e) {
      return false;
    }
  }

  /**
   * Java's font manager will not start without a font, even to load one from a file. So the font is
   * named in a configuration of its own, which the manager reads when it is next asked.
   */
  private static boolean offerBundled() {
    try {
      Path folder = Files.createTempDirectory("shoal-font");
      Path font = folder.resolve("sans.ttf");
      Path configuration = folder.resolve("fontconfig.properties");
      List.of(folder, font, configuration).forEach(path -> path.toFile().deleteOnExit());
      Files.write(font, bundled());
      Properties settings = new Properties();
      settings.setProperty("version", "1");
      settings.setProperty("sequence.allfonts", "default");
      settings.setProperty("allfonts.default", "bundled");
      settings.setProperty("filename.bundled", font.toString());
      try (OutputStream out = Files.newOutputStream(configuration)) {
        settings.store(out, null);
      }
      System.setProperty("sun.awt.fontconfig", configuration.toString());
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
