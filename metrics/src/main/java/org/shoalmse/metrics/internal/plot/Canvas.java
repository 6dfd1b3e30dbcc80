package org.shoalmse.metrics.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Draws text and boxes, and notes where each text went so that the layout can be checked. */
final class Canvas {
  static final Color TEXT = new Color(0x222222);

  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  private final Graphics2D graphics;
  private final boolean outlines;
  private final List<Rectangle2D> texts = new ArrayList<>();

  /** With outlines, text becomes shapes that need no font. */
  Canvas(Graphics2D graphics, boolean outlines) {
    this.graphics = graphics;
    this.outlines = outlines;
  }

  Graphics2D graphics() {
    return graphics;
  }

  List<Rectangle2D> texts() {
    return texts;
  }

  void fill(Color colour, Rectangle2D box) {
    graphics.setColor(colour);
    graphics.fill(box);
  }

  void stroke(Style style, java.awt.Shape shape) {
    graphics.setColor(style.colour());
    graphics.setStroke(style.stroke());
    graphics.draw(shape);
  }

  /** Text wrapped to a box's width, and centred in its height. */
  void text(Typeface face, Color colour, String text, Rectangle2D box, Align align) {
    List<String> lines = face.wrap(text, box.getWidth() + 0.01);
    double top = box.getCenterY() - lines.size() * face.lineHeight() / 2;
    for (String line : lines) {
      double width = face.width(line);
      double left =
          align == Align.LEFT
              ? box.getX()
              : align == Align.RIGHT ? box.getMaxX() - width : box.getCenterX() - width / 2;
      draw(graphics, face, colour, line, left, top);
      texts.add(new Rectangle2D.Double(left, top, width, face.lineHeight()));
      top += face.lineHeight();
    }
  }

  /** Text turned a quarter, to read upwards or downwards, and centred in a box. */
  void turnedText(Typeface face, String text, Rectangle2D box, boolean upwards) {
    List<String> lines = face.wrap(text, box.getHeight());
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(box.getCenterX(), box.getCenterY());
    turned.rotate(upwards ? -Math.PI / 2 : Math.PI / 2);
    double top = -lines.size() * face.lineHeight() / 2;
    for (String line : lines) {
      double width = face.width(line);
      draw(turned, face, TEXT, line, -width / 2, top);
      texts.add(
          new Rectangle2D.Double(
              box.getCenterX() + (upwards ? top : -top - face.lineHeight()),
              box.getCenterY() - width / 2,
              face.lineHeight(),
              width));
      top += face.lineHeight();
    }
    turned.dispose();
  }

  private void draw(
      Graphics2D on, Typeface face, Color colour, String line, double left, double top) {
    float baseline = (float) (top + 0.78 * face.lineHeight());
    on.setColor(colour);
    if (outlines) {
      on.fill(
          face.font().createGlyphVector(Typeface.EXACT, line).getOutline((float) left, baseline));
    } else {
      on.setFont(face.font());
      on.drawString(line, (float) left, baseline);
    }
  }
}
