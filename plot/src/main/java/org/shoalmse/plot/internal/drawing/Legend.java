package org.shoalmse.plot.internal.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one legend of a figure: each group starts a line, and its entries flow across the width. */
final class Legend {
  private static final double KEY = 22;
  private static final double GAP = 10;
  private static final double LEADING = 3;

  /** A heading, or an entry with its key, relative to the legend's corner. */
  private record Placed(String text, Plot.@Nullable Entry entry, Rectangle2D box) {}

  private final List<Placed> placed = new ArrayList<>();
  private final double width;
  private double left;
  private double top;
  private double lineHeight;

  Legend(Plot plot, double width) {
    this.width = width;
    plot.legend.forEach(
        (group, entries) -> {
          if (!group.isEmpty()) {
            place(group, null, Typeface.HEADING, 0);
          }
          entries.forEach(
              entry ->
                  place(entry.label(), entry, Typeface.SMALL, entry.kinds().isEmpty() ? 0 : KEY));
          newLine();
        });
  }

  double height() {
    return top;
  }

  private void place(String text, Plot.@Nullable Entry entry, Typeface face, double key) {
    double textWidth = Math.min(face.width(text), width - key);
    if (left > 0 && left + key + textWidth > width) {
      newLine();
    }
    double height = face.height(text, textWidth + 0.01);
    placed.add(new Placed(text, entry, new Rectangle2D.Double(left + key, top, textWidth, height)));
    left += key + textWidth + GAP;
    lineHeight = Math.max(lineHeight, height);
  }

  private void newLine() {
    top += lineHeight + LEADING;
    left = 0;
    lineHeight = 0;
  }

  void paint(Canvas canvas, double x, double y) {
    for (Placed item : placed) {
      Rectangle2D box =
          new Rectangle2D.Double(
              x + item.box.getX(), y + item.box.getY(), item.box.getWidth(), item.box.getHeight());
      canvas.text(
          item.entry == null ? Typeface.HEADING : Typeface.SMALL,
          Canvas.TEXT,
          item.text,
          box,
          Canvas.Align.LEFT);
      if (item.entry != null) {
        paintKey(canvas, item.entry, box.getX() - KEY, box.getCenterY());
      }
    }
  }

  private static void paintKey(Canvas canvas, Plot.Entry entry, double x, double y) {
    double length = KEY - 4;
    if (entry.kinds().contains(Mark.Kind.AREA)) {
      canvas.fill(entry.style().colour(), new Rectangle2D.Double(x, y - 4, length, 8));
    }
    if (entry.kinds().contains(Mark.Kind.LINE)) {
      canvas.stroke(entry.style(), new Line2D.Double(x, y, x + length, y));
    }
    if (entry.kinds().contains(Mark.Kind.POINTS)) {
      canvas.record(
          x + length / 2,
          y,
          graphics -> {
            graphics.setColor(entry.style().colour());
            entry.style().marker().paint(graphics, 0, 0, PanelPainter.MARKER_SIZE);
          });
    }
  }
}
