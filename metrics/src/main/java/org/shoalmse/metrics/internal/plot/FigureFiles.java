package org.shoalmse.metrics.internal.plot;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.shoalmse.metrics.internal.tables.WholeFiles;

/** Saves a figure as PNG, SVG and PDF, with its numbers as CSV. */
public final class FigureFiles {
  public static final double POINTS_PER_CM = 72 / 2.54;

  private static final double PIXELS_PER_POINT = 2.5;

  /** A figure with hundreds of panels gets fewer pixels for each, so that it fits a small heap. */
  private static final double MOST_PIXELS = 12e6;

  /** A saved figure, as a page shows it. Its size is in points. */
  public record Saved(String name, String title, byte[] png, double width, double height) {}

  private FigureFiles() {}

  public static Saved save(Plot plot, Path folder, String name) {
    return save(plot, 0, 0, folder, name);
  }

  /** Saves a figure at a size in points, or 0 for whatever suits it. */
  public static Saved save(Plot plot, double width, double height, Path folder, String name) {
    Drawing drawing = new Drawing(plot, width, height);
    try {
      byte[] png = png(drawing);
      WholeFiles.write(folder.resolve(name + ".png"), png);
      WholeFiles.write(folder.resolve(name + ".svg"), vector(drawing, new SVGProcessor(), false));
      // The PDF writer embeds no fonts, so its text is drawn as outlines.
      WholeFiles.write(
          folder.resolve(name + ".pdf"), vector(drawing, new PDFProcessor(true), true));
      plot.numbers().write(folder.resolve(name + ".csv"));
      return new Saved(name, plot.title, png, drawing.width(), drawing.height());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot draw " + name, e);
    }
  }

  private static byte[] png(Drawing drawing) throws IOException {
    double scale =
        Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (drawing.width() * drawing.height())));
    BufferedImage image =
        new BufferedImage(
            (int) (scale * drawing.width()),
            (int) (scale * drawing.height()),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    drawing.paint(graphics, false);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (javax.imageio.stream.ImageOutputStream stream =
        new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  /** The vector writers count in millimetres. */
  private static byte[] vector(Drawing drawing, Processor processor, boolean outlines)
      throws IOException {
    double millimetres = 10 / POINTS_PER_CM;
    VectorGraphics2D graphics = new VectorGraphics2D();
    graphics.scale(millimetres, millimetres);
    drawing.paint(graphics, outlines);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    processor
        .getDocument(
            graphics.getCommands(),
            new PageSize(millimetres * drawing.width(), millimetres * drawing.height()))
        .writeTo(bytes);
    return bytes.toByteArray();
  }
}
