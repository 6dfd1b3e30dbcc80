package org.shoalmse.metrics.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shoalmse.metrics.internal.plot.Plot;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.stats.YearlyValues;

/** One kind of figure, with the settings that only that kind has. */
public sealed interface Chart
    permits Lines,
        Ribbons,
        Kobe,
        TradeOff,
        Boxes,
        Quilt,
        Spider,
        Convergence,
        Status,
        BufferChart,
        ModelChart {

  /** Draws it, under the user's title or else its own. */
  Plot plot(Summary summary, View view, Optional<String> title);

  /** The metrics that it shows. */
  default List<Metric> metrics() {
    return List.of();
  }

  /** The yearly values that it draws on. */
  default Set<YearlyValues.Need> needs(View view) {
    return Set.of();
  }
}
