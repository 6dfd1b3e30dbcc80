package org.shoalmse.metrics.internal.figures;

import java.nio.file.Path;
import java.util.Optional;
import org.shoalmse.metrics.internal.plot.FigureFiles;
import org.shoalmse.metrics.internal.stats.Summary;

/**
 * A figure that a user asked for.
 *
 * @param name of its files
 * @param width in points; 0 for whatever suits it
 */
public record Figure(
    String name, Chart chart, View view, Optional<String> title, double width, double height) {

  public FigureFiles.Saved save(Summary summary, Path folder) {
    return FigureFiles.save(chart.plot(summary, view, title), width, height, folder, name);
  }
}
