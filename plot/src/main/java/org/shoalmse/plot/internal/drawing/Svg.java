package org.shoalmse.plot.internal.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.shoalmse.plot.internal.tables.Decimals;

/** A page as SVG. Its text stays text, anchored so that another font does not shift it. */
record Svg(XMLStreamWriter xml) {
  private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x1F\\x{FFFE}\\x{FFFF}]");

  static byte[] of(List<Ink> inks, double width, double height) {
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .page(inks, width, height);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("cannot write SVG", e);
    }
    return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
  }

  private void page(List<Ink> inks, double width, double height) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", numbers(width) + "pt");
    xml.writeAttribute("height", numbers(height) + "pt");
    xml.writeAttribute("viewBox", numbers(0, 0, width, height));
    xml.writeAttribute("font-family", "DejaVu Sans, Arial, sans-serif");
    xml.writeAttribute("stroke-linejoin", "round");
    for (Ink ink : inks) {
      xml.writeCharacters("\n");
      String colour = "#" + Integer.toHexString(ink.colour().getRGB()).substring(2);
      if (ink instanceof Ink.Fill fill) {
        path(fill.shape(), colour);
      } else if (ink instanceof Ink.Outline outline) {
        outline(outline, colour);
      } else if (ink instanceof Ink.Text text) {
        text(text, colour);
      }
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.close();
  }

  private void path(Shape shape, String fill) throws XMLStreamException {
    StringBuilder steps = new StringBuilder();
    for (Step step : Step.along(shape)) {
      steps
          .append(
              switch (step.kind()) {
                case MOVE -> 'M';
                case LINE -> 'L';
                case CURVE -> 'C';
                case CLOSE -> 'Z';
              })
          .append(numbers(step.at()));
    }
    xml.writeEmptyElement("path");
    xml.writeAttribute("d", steps.toString());
    xml.writeAttribute("fill", fill);
  }

  private void outline(Ink.Outline outline, String colour) throws XMLStreamException {
    path(outline.shape(), "none");
    xml.writeAttribute("stroke", colour);
    xml.writeAttribute("stroke-width", numbers(outline.stroke().getLineWidth()));
    float[] dashes = outline.stroke().getDashArray();
    if (dashes != null) {
      double[] lengths = new double[dashes.length];
      Arrays.setAll(lengths, i -> dashes[i]);
      xml.writeAttribute("stroke-dasharray", numbers(lengths));
    }
  }

  private void text(Ink.Text text, String colour) throws XMLStreamException {
    Font font = text.face().font();
    String turn = text.degrees() == 0 ? "" : " rotate(" + text.degrees() + ")";
    xml.writeStartElement("text");
    xml.writeAttribute("transform", "translate(" + numbers(text.x(), text.y()) + ")" + turn);
    xml.writeAttribute("font-size", numbers(font.getSize()));
    if (font.isBold()) {
      xml.writeAttribute("font-weight", "bold");
    }
    xml.writeAttribute("fill", colour);
    xml.writeAttribute(
        "text-anchor", text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle");
    xml.writeCharacters(NOT_XML.matcher(text.text()).replaceAll(" "));
    xml.writeEndElement();
  }

  private static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      Decimals.append(text.isEmpty() ? text : text.append(' '), Step.rounded(value));
    }
    return text.toString();
  }
}
