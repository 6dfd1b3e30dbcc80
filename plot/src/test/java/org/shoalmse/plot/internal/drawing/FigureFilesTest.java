package org.shoalmse.plot.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.plot.internal.tables.Tidy;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads values off the saved files as a person would: against the labelled grid lines. */
class FigureFilesTest {
  private static final String TITLE = "Śledź <b> & (треска) \\ σ";
  private static final double[] X = {2000, 2010, 2020, 2030};
  private static final double[] Y = {120, 480, 250, 330};
  private static final double PIXELS_PER_POINT = 2.5;

  @TempDir static Path folder;
  private static Document svg;
  private static DoubleUnaryOperator across;
  private static DoubleUnaryOperator down;

  private static Plot plot() {
    Tidy numbers = Tidy.of("year", "catch");
    IntStream.range(0, X.length).forEach(i -> numbers.add(X[i], Y[i]));
    Plot plot = new Plot(TITLE, Axis.whole("Year"), Axis.of("Catch (t)", 0), numbers);
    plot.panel("", "").add(Mark.rectangle(Color.BLUE, 2005, 20, 2015, 80));
    plot.panel("", "").add(Mark.line(new Style(Color.RED, 0, 2), X, Y));
    // The bundled font lacks the first, and cannot shape the second.
    plot.explain("", "マサバ", Style.INK);
    return plot.caption("سمك الهامور\u0001");
  }

  @BeforeAll
  static void save() throws Exception {
    FigureFiles.save(plot(), 400, 300, folder, "a");
    svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file("svg").toFile());
    across = axis(2000, 2030, 0);
    down = axis(100, 400, 1);
  }

  private static Path file(String ending) {
    return folder.resolve("a." + ending);
  }

  private static List<Element> all(String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.replaceAll("[^0-9.]+", " ").strip().split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<double[]> lines(String colour) {
    return all("path").stream()
        .filter(path -> path.getAttribute("stroke").equals(colour))
        .map(path -> numbers(path.getAttribute("d")))
        .toList();
  }

  /** From a value to its place on the page, by two tick labels. */
  private static DoubleUnaryOperator axis(int low, int high, int dimension) {
    double start = gridLine(low, dimension);
    double slope = (gridLine(high, dimension) - start) / (high - low);
    return value -> start + slope * (value - low);
  }

  private static double gridLine(int label, int dimension) {
    double place =
        all("text").stream()
            .filter(text -> text.getTextContent().equals(String.valueOf(label)))
            .map(text -> numbers(text.getAttribute("transform"))[dimension])
            .findFirst()
            .orElseThrow();
    return lines("#e6e6e6").stream()
        .filter(ends -> ends[dimension] == ends[2 + dimension])
        .map(ends -> ends[dimension])
        .min(Comparator.comparingDouble(line -> Math.abs(line - place)))
        .orElseThrow();
  }

  private static Color colourAt(BufferedImage image, double x, double y) {
    return new Color(
        image.getRGB(
            (int) (PIXELS_PER_POINT * across.applyAsDouble(x)),
            (int) (PIXELS_PER_POINT * down.applyAsDouble(y))));
  }

  private static void assertShowsTheValues(BufferedImage image) {
    for (int i = 1; i < X.length; i++) {
      for (double part : new double[] {0.1, 0.9}) {
        double x = X[i - 1] + part * (X[i] - X[i - 1]);
        double y = Y[i - 1] + part * (Y[i] - Y[i - 1]);
        assertThat(colourAt(image, x, y)).isEqualTo(Color.RED);
        assertThat(colourAt(image, x, y + 10)).isNotEqualTo(Color.RED);
        assertThat(colourAt(image, x, y - 10)).isNotEqualTo(Color.RED);
      }
    }
    assertThat(colourAt(image, 2014.8, 77)).isEqualTo(Color.BLUE);
    assertThat(colourAt(image, 2014.8, 83)).isEqualTo(Color.WHITE);
  }

  @Test
  void theSvgHoldsTheValuesAndTheText() {
    double[] expected = new double[2 * X.length];
    Arrays.setAll(
        expected, i -> i % 2 == 0 ? across.applyAsDouble(X[i / 2]) : down.applyAsDouble(Y[i / 2]));
    assertThat(lines("#ff0000").get(0)).containsExactly(expected, within(0.03));
    assertThat(all("text")).map(Element::getTextContent).contains(TITLE, "マサバ", "سمك الهامور ");
  }

  @Test
  void thePngHoldsTheValues() throws IOException {
    assertShowsTheValues(ImageIO.read(file("png").toFile()));
  }

  @Test
  void thePdfHoldsTheValuesAndItsTextCanBeCopied() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file("pdf").toFile())) {
      assertShowsTheValues(new PDFRenderer(pdf).renderImage(0, (float) PIXELS_PER_POINT));
      assertThat(new PDFTextStripper().getText(pdf)).contains(TITLE, "Year", "2030", "400");
    }
  }

  @Test
  void theTableHoldsTheValues() {
    assertThat(file("csv")).hasContent("year,catch\n2000,120\n2010,480\n2020,250\n2030,330\n");
  }

  @Test
  void savingAgainGivesTheSameBytes() {
    FigureFiles.save(plot(), 400, 300, folder, "b");
    for (String ending : List.of("png", "svg", "pdf")) {
      assertThat(folder.resolve("b." + ending)).hasSameBinaryContentAs(file(ending));
    }
  }
}
