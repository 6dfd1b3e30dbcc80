package org.shoalmse.plot.internal.drawing;

import com.pngencoder.PngEncoder;
import com.pngencoder.PngEncoderPhysicalPixelDimensions;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A page as PNG. PngEncoder can leave rows unfiltered, which suits flat colours; ImageIO cannot.
 */
final class Png {
  private static final double PIXELS_PER_POINT = 2.5;

  /** A figure with hundreds of panels gets fewer pixels for each, so that it fits a small heap. */
  private static final double MAX_PIXELS = 6e6;

  private static final double POINTS_PER_METRE = 72 / 0.0254;
  private static final int QUICK_LEVEL = 3;

  private Png() {}

  static byte[] of(List<Ink> inks, double width, double height) {
    double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MAX_PIXELS / (width * height)));
    BufferedImage image =
        new BufferedImage(
            (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_3BYTE_BGR);
    paint(inks, image, scale);
    int density = (int) Math.round(scale * POINTS_PER_METRE);
    return new PngEncoder()
        .withBufferedImage(image)
        .withPhysicalPixelDimensions(PngEncoderPhysicalPixelDimensions.pixelsPerMeter(density))
        .withCompressionLevel(QUICK_LEVEL)
        .withMultiThreadedCompressionEnabled(false)
        .toBytes();
  }

  private static void paint(List<Ink> inks, BufferedImage image, double scale) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    AffineTransform page = AffineTransform.getScaleInstance(scale, scale);
    for (Ink ink : inks) {
      graphics.setTransform(page);
      graphics.setColor(ink.colour());
      boolean box = ink instanceof Ink.Fill fill && fill.shape() instanceof Rectangle2D;
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          box ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
      if (ink instanceof Ink.Fill fill) {
        graphics.fill(fill.shape());
      } else if (ink instanceof Ink.Outline outline) {
        graphics.setStroke(outline.stroke());
        graphics.draw(outline.shape());
      } else if (ink instanceof Ink.Text text) {
        graphics.transform(text.placement());
        graphics.setFont(text.face().font());
        graphics.drawString(text.text(), 0, 0);
      }
    }
    graphics.dispose();
  }
}
