package org.shoalmse.metrics.internal.plot;

import java.awt.Font;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A page as SVG. Its text stays text, anchored so that another font does not shift it. */
final class Svg {
  private Svg() {}

  static byte[] of(List<Ink> inks, double width, double height) {
    StringBuilder svg =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
    PathText.number(svg, width).append("pt\" height=\"");
    PathText.number(svg, height).append("pt\" viewBox=\"0 0 ");
    PathText.number(svg, width).append(' ');
    PathText.number(svg, height)
        .append("\" font-family=\"DejaVu Sans, Arial, sans-serif\" stroke-linejoin=\"round\">\n");
    for (Ink ink : inks) {
      String colour = "#" + Integer.toHexString(ink.colour().getRGB()).substring(2);
      if (ink instanceof Ink.Fill fill) {
        path(svg, fill.shape()).append(" fill=\"").append(colour).append("\"/>\n");
      } else if (ink instanceof Ink.Outline outline) {
        path(svg, outline.shape())
            .append(" fill=\"none\" stroke=\"")
            .append(colour)
            .append("\" stroke-width=\"");
        PathText.number(svg, outline.stroke().getLineWidth());
        float[] dashes = outline.stroke().getDashArray();
        for (int i = 0; dashes != null && i < dashes.length; i++) {
          PathText.number(svg.append(i == 0 ? "\" stroke-dasharray=\"" : " "), dashes[i]);
        }
        svg.append("\"/>\n");
      } else if (ink instanceof Ink.Text text) {
        text(svg, text, colour);
      }
    }
    return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static StringBuilder path(StringBuilder svg, java.awt.Shape shape) {
    svg.append("<path d=\"");
    PathText.walk(
        shape,
        (step, at, count) -> {
          svg.append(step);
          for (int i = 0; i < count; i++) {
            PathText.number(i == 0 ? svg : svg.append(' '), at[i]);
          }
        });
    return svg.append('"');
  }

  private static void text(StringBuilder svg, Ink.Text text, String colour) {
    PathText.number(svg.append("<text transform=\"translate("), text.x()).append(' ');
    PathText.number(svg, text.y())
        .append(text.degrees() == 0 ? ")" : ") rotate(" + text.degrees() + ")");
    Font font = text.face().font();
    svg.append("\" font-size=\"")
        .append(font.getSize())
        .append(font.isBold() ? "\" font-weight=\"bold" : "")
        .append("\" fill=\"")
        .append(colour)
        .append("\" text-anchor=\"")
        .append(text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle")
        .append("\">");
    text.text()
        .codePoints()
        .forEach(
            character -> {
              boolean allowed = character >= ' ' && character != 0xFFFE && character != 0xFFFF;
              svg.append(
                  character == '<'
                      ? "&lt;"
                      : character == '>'
                          ? "&gt;"
                          : character == '&'
                              ? "&amp;"
                              : allowed ? Character.toString(character) : " ");
            });
    svg.append("</text>\n");
  }
}
