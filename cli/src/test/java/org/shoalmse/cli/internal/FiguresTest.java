package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Shard;
import org.shoalmse.experiment.internal.store.Task;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.metrics.internal.figures.Figure;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.plot.internal.drawing.Drawing;
import org.xml.sax.SAXException;

class FiguresTest {
  static final String AWKWARD = "<b>Nørth & \"South\"</b>";

  @TempDir Path folder;

  private static String experiment(int procedures, int stocks) {
    String more =
        IntStream.range(1, stocks)
            .mapToObj(
                i ->
                    "  - {<<: *stock, name: 'Stock "
                        + i
                        + (i == 1 ? " of the far northern continental shelf and slope" : "")
                        + "'}\n")
            .collect(Collectors.joining());
    return Small.TEXT
            .replaceFirst("  - \\{<<.*\n", more)
            .replace("name: A", "name: '" + AWKWARD + "'")
            .replaceFirst("(?s)scenarios.*", "")
            .replace("simulations: 6", "simulations: 3")
        + "procedures:\n"
        + "  - {name: 'A procedure whose name is far too long, at {sigma}', type: pstar,"
        + " assessment: {type: shortcut, cv: 0.3}, interval: 2, grid: {sigma: "
        + IntStream.rangeClosed(1, procedures).mapToObj(i -> i / 20.0).toList()
        + "}}\n";
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "40, 1", "2, 10", "40, 10"})
  void noLabelIsClippedOrOverlapsAnother(int procedures, int stocks) throws IOException {
    Plan plan =
        ExperimentForms.read(
            Request.of(Small.write(folder, experiment(procedures, stocks)), List.of()));
    Design design = plan.study().design();
    Summary summary = plan.report().summary(design);
    Task.all(design, Shard.WHOLE)
        .forEach(
            task ->
                summary.add(new Work(task, true, design.procedureNames()).simulate(plan.study())));
    assertThat(plan.report().figures()).hasSizeGreaterThan(14);
    for (Figure figure : plan.report().figures()) {
      for (double size : new double[] {0, 150}) {
        Drawing drawing =
            new Drawing(figure.chart().plot(summary, figure.view(), figure.title()), size, size);
        List<Rectangle2D> texts = drawing.textBounds();
        Rectangle2D page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        for (int i = 0; i < texts.size(); i++) {
          Rectangle2D box = texts.get(i);
          Rectangle2D inner =
              new Rectangle2D.Double(
                  box.getX() + 0.1, box.getY() + 0.1, box.getWidth() - 0.2, box.getHeight() - 0.2);
          assertThat(
                  page.contains(inner) && texts.subList(0, i).stream().noneMatch(inner::intersects))
              .as("%s at size %s: %s", figure.name(), size, box)
              .isTrue();
        }
      }
    }
  }

  @Test
  void aFigureIsSavedAtItsSizeWithItsNumbersAndItsNamesAsText()
      throws IOException, ParserConfigurationException, SAXException {
    Path out = folder.resolve("out");
    Invocation.succeeding(
        "run",
        Small.write(
            folder,
            experiment(2, 2)
                + "figures: [{type: mean, name: ../Status, title: '<script>', width: 20.32, height:"
                + " 12.7}]"),
        "--out",
        out);
    BufferedImage image = ImageIO.read(out.resolve("figures/status.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(8 * 180, 5 * 180);
    org.w3c.dom.Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(out.resolve("figures/status.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains(AWKWARD, "<script>");
    assertThat(
            svg.getElementsByTagName("script").getLength()
                + svg.getElementsByTagName("b").getLength())
        .isZero();
    assertThat(Files.readString(out.resolve("figures/status.pdf"), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF-")
        .contains("/MediaBox [0.0 0.0 576.0 360.0]");
    assertThat(Files.readAllLines(out.resolve("figures/status.csv"))).hasSize(1 + 2 * 3 * 8);
  }
}
