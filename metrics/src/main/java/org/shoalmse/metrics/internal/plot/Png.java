package org.shoalmse.metrics.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** A page as PNG. ImageIO tries five filters on every row, which flat colours have no use for. */
final class Png {
  private static final double PIXELS_PER_POINT = 2.5;

  /** A figure with hundreds of panels gets fewer pixels for each, so that it fits a small heap. */
  private static final double MOST_PIXELS = 6e6;

  private static final double POINTS_PER_METRE = 72 / 0.0254;
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final int QUICK_LEVEL = 3;

  private Png() {}

  static byte[] of(List<Ink> inks, double width, double height) {
    double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height)));
    BufferedImage image =
        new BufferedImage(
            (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_3BYTE_BGR);
    paint(inks, image, scale);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put(new byte[] {8, 2})
            .array());
    int density = (int) Math.round(scale * POINTS_PER_METRE);
    chunk(
        png, "pHYs", ByteBuffer.allocate(9).putInt(density).putInt(density).put((byte) 1).array());
    chunk(
        png,
        "IDAT",
        deflated(
            rows(
                ((DataBufferByte) image.getRaster().getDataBuffer()).getData(), image.getWidth())));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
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
      // With red and blue exchanged, the image's bytes come in PNG's order.
      Color colour = ink.colour();
      graphics.setColor(
          new Color(colour.getBlue(), colour.getGreen(), colour.getRed(), colour.getAlpha()));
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

  /** Each row is a zero, for no filter, and then red, green and blue for each pixel. */
  private static byte[] rows(byte[] pixels, int width) {
    int length = 3 * width;
    byte[] rows = new byte[pixels.length + pixels.length / length];
    for (int row = 0; row < pixels.length / length; row++) {
      System.arraycopy(pixels, row * length, rows, row * (length + 1) + 1, length);
    }
    return rows;
  }

  static byte[] deflated(byte[] bytes) {
    Deflater deflater = new Deflater(QUICK_LEVEL);
    deflater.setInput(bytes);
    deflater.finish();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      all.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return all.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    png.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
