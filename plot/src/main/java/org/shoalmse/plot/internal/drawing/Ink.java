package org.shoalmse.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * One thing on a page, in points from its top left corner. A figure is laid out once, as a list of
 * these.
 */
sealed interface Ink {
  Color colour();

  record Fill(Color colour, Shape shape) implements Ink {}

  record Outline(Color colour, Shape shape, BasicStroke stroke) implements Ink {}

  /**
   * One line of text.
   *
   * @param x where its baseline meets its anchor
   * @param anchor how far along the text that is: 0, a half or 1
   * @param degrees its clockwise turn about that point
   */
  record Text(
      Color colour, String text, Typeface face, double x, double y, double anchor, int degrees)
      implements Ink {
    /** From the text's own start and baseline to the page. */
    AffineTransform placement() {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.quadrantRotate(degrees / 90);
      placement.translate(-anchor * face.width(text), 0);
      return placement;
    }

    Rectangle2D bounds() {
      return placement()
          .createTransformedShape(
              new Rectangle2D.Double(0, -face.ascent(), face.width(text), face.lineHeight()))
          .getBounds2D();
    }
  }
}
