package org.shoalmse.metrics.internal.plot;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A page as PDF. Text is drawn as outlines, so it needs no font and may be in any script. */
final class Pdf {
  private Pdf() {}

  static byte[] of(List<Ink> inks, double width, double height) {
    StringBuilder box = new StringBuilder();
    PathText.number(PathText.number(box, width).append(' '), height);
    byte[] content = Png.deflated(content(inks, height).getBytes(StandardCharsets.US_ASCII));
    // ISO 8859-1 keeps one byte to a character, so lengths are offsets.
    List<String> objects =
        List.of(
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 "
                + box
                + "] /Resources << >> /Contents 4 0 R >>",
            "<< /Length "
                + content.length
                + " /Filter /FlateDecode >>\nstream\n"
                + new String(content, StandardCharsets.ISO_8859_1)
                + "\nendstream");
    StringBuilder pdf = new StringBuilder("%PDF-1.4\n");
    StringBuilder offsets = new StringBuilder("xref\n0 5\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      offsets.append(String.format(Locale.ROOT, "%010d 00000 n ", pdf.length())).append('\n');
      pdf.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    String trailer = "trailer\n<< /Size 5 /Root 1 0 R >>\nstartxref\n" + pdf.length() + "\n%%EOF\n";
    return pdf.append(offsets).append(trailer).toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String content(List<Ink> inks, double height) {
    StringBuilder page =
        PathText.number(new StringBuilder("1 0 0 -1 0 "), height).append(" cm 1 j\n");
    for (Ink ink : inks) {
      for (float part : ink.colour().getRGBColorComponents(null)) {
        PathText.number(page, part).append(' ');
      }
      if (ink instanceof Ink.Outline outline) {
        PathText.number(page.append("RG "), outline.stroke().getLineWidth()).append(" w [");
        float[] dashes = outline.stroke().getDashArray();
        for (int i = 0; dashes != null && i < dashes.length; i++) {
          PathText.number(page, dashes[i]).append(' ');
        }
        path(page.append("] 0 d "), outline.shape()).append("S\n");
      } else if (ink instanceof Ink.Fill fill) {
        path(page.append("rg "), fill.shape()).append("f\n");
      } else if (ink instanceof Ink.Text text) {
        path(
                page.append("rg "),
                text.placement()
                    .createTransformedShape(
                        text.face()
                            .font()
                            .createGlyphVector(Typeface.EXACT, text.text())
                            .getOutline()))
            .append("f\n");
      }
    }
    return page.toString();
  }

  private static StringBuilder path(StringBuilder page, java.awt.Shape shape) {
    PathText.walk(
        shape,
        (step, at, count) -> {
          for (int i = 0; i < count; i++) {
            PathText.number(page, at[i]).append(' ');
          }
          page.append(step == 'Z' ? 'h' : Character.toLowerCase(step)).append(' ');
        });
    return page;
  }
}
