package org.shoalmse.reports.internal.sigma;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;
import org.shoalmse.plot.internal.page.Part;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.Tidy;
import org.shoalmse.reports.internal.Outputs;

/**
 * How uncertainty grows over the years of decision tables. Summaries are of the ABC catch stream.
 */
public record SigmaReport(List<DecisionTable> tables, Path folder) {
  private static final String SCALED = "σ over its first year's";

  public Outputs.Outcome write() {
    List<DecisionTable> counted =
        tables.stream().filter(table -> table.isAbc() && !table.collapses()).toList();
    List<SigmaSummary> groups = new ArrayList<>();
    counted.stream()
        .map(DecisionTable::group)
        .distinct()
        .filter(group -> !group.equals(DecisionTable.ALL))
        .forEach(
            group ->
                groups.add(
                    SigmaSummary.of(
                        group,
                        counted.stream().filter(table -> table.group().equals(group)).toList())));
    SigmaSummary all = SigmaSummary.of(DecisionTable.ALL, counted);
    groups.add(all);
    List<DecisionTable> withM =
        counted.stream().filter(table -> !Double.isNaN(table.naturalMortality())).toList();
    double correlation =
        withM.size() < 3
            ? Double.NaN
            : new PearsonsCorrelation()
                .correlation(
                    withM.stream().mapToDouble(DecisionTable::naturalMortality).toArray(),
                    withM.stream().mapToDouble(DecisionTable::lastScaled).toArray());

    ObjectNode summary =
        Outputs.put(
            Outputs.summary().put("sigma_growth", all.growth()),
            "correlation_with_natural_mortality",
            correlation);
    ObjectNode byGroup = summary.putObject("sigma_growth_by_group");
    Tidy growth = Tidy.of("group", "stocks", "last_median", "last_sd", "sigma_growth");
    for (SigmaSummary group : groups) {
      byGroup.put(group.group(), group.growth());
      growth.add(
          group.group(),
          group.stocks()[0],
          group.median()[group.median().length - 1],
          group.sd()[group.sd().length - 1],
          group.growth());
    }
    List<String> warnings =
        tables.stream()
            .filter(DecisionTable::collapses)
            .map(
                table ->
                    "The low state of "
                        + table.stock()
                        + " ("
                        + table.catchStream()
                        + ") reaches zero, so it is left out of the summaries.")
            .toList();
    String lead =
        all.growth() >= 0
            ? "Sigma grows by "
                + Decimals.brief(all.growth(), 4)
                + " of its first value each year. In a P* procedure, write sigma_growth: "
                + Decimals.brief(all.growth(), 4)
            : "Sigma does not grow in these tables. In a P* procedure, write sigma_growth: 0";

    Outputs outputs = new Outputs(folder);
    outputs.show(new Part.Lead(lead));
    warnings.forEach(warning -> outputs.show(new Part.Warning(warning)));
    outputs.show(new Part.Listing(growth));
    save(outputs, "sigma-by-stock", byStock());
    save(outputs, "sigma-by-group", byGroup(groups));
    if (!withM.isEmpty()) {
      save(outputs, "natural-mortality", againstMortality(withM, correlation));
    }
    outputs.table("catch-streams", catchStreams());
    outputs.finish("Growth of uncertainty", counted.size() + " stocks under ABC catches", summary);
    return new Outputs.Outcome(growth.text() + "\n" + lead, warnings, true);
  }

  private static void save(Outputs outputs, String name, Plot plot) {
    outputs.table(name, plot.numbers());
    outputs.figure(name, plot);
  }

  private Plot byStock() {
    Plot plot =
        new Plot(
            "Growth of uncertainty in each stock",
            Axis.whole("Projection year"),
            Axis.of(SCALED, 1),
            Tidy.of(
                "stock",
                "group",
                "catch_stream",
                "year",
                "projection_year",
                "sigma",
                "scaled",
                "in_summaries"));
    List<String> streams = tables.stream().map(DecisionTable::catchStream).distinct().toList();
    for (DecisionTable table : tables) {
      Style style = Style.distinct(streams.indexOf(table.catchStream()));
      double[] scaled = table.scaled();
      plot.panel("", table.stock())
          .addAll(List.of(Mark.horizontal(1), Mark.line(style, years(scaled.length), scaled)));
      plot.explain("Catch stream", table.catchStream(), style, Mark.Kind.LINE);
      for (int year = 0; year < scaled.length; year++) {
        plot.numbers()
            .add(
                table.stock(),
                table.group(),
                table.catchStream(),
                table.firstYear() + year,
                year + 1,
                table.sigma()[year],
                scaled[year],
                table.isAbc() && !table.collapses());
      }
    }
    return plot;
  }

  private static Plot byGroup(List<SigmaSummary> groups) {
    Plot plot =
        new Plot(
            "Growth of uncertainty by life history",
            Axis.whole("Projection year"),
            Axis.of(SCALED, 1),
            Tidy.of("group", "projection_year", "stocks", "median", "sd"));
    Color spread = new Color(0xD3E3F0);
    for (SigmaSummary group : groups) {
      double[] median = group.median();
      double[] years = years(median.length);
      plot.panel("", group.group())
          .addAll(
              List.of(
                  Mark.band(
                      spread,
                      years,
                      Numbers.tabulate(years.length, i -> median[i] - group.sd()[i]),
                      Numbers.tabulate(years.length, i -> median[i] + group.sd()[i])),
                  Mark.line(Style.distinct(0), years, median),
                  Mark.line(
                      Style.GUIDE,
                      years,
                      Numbers.tabulate(years.length, i -> 1 + group.growth() * i))));
      for (int year = 0; year < years.length; year++) {
        plot.numbers()
            .add(group.group(), year + 1, group.stocks()[year], median[year], group.sd()[year]);
      }
    }
    plot.explain("", "Median", Style.distinct(0), Mark.Kind.LINE);
    plot.explain("", "± 1 SD", new Style(spread, 0, 0), Mark.Kind.AREA);
    plot.explain("", "Fitted growth", Style.GUIDE, Mark.Kind.LINE);
    return plot;
  }

  private static Plot againstMortality(List<DecisionTable> withM, double correlation) {
    Plot plot =
        new Plot(
            "Growth of uncertainty against natural mortality",
            Axis.of("M", 0),
            Axis.of("Last σ over the first", 1),
            Tidy.of("stock", "group", "natural_mortality", "last_scaled"));
    List<String> groups = withM.stream().map(DecisionTable::group).distinct().toList();
    for (DecisionTable table : withM) {
      Style style = Style.distinct(groups.indexOf(table.group()));
      plot.panel("", "").add(Mark.point(style, table.naturalMortality(), table.lastScaled()));
      plot.explain("", table.group(), style, Mark.Kind.POINTS);
      plot.numbers()
          .add(table.stock(), table.group(), table.naturalMortality(), table.lastScaled());
    }
    return plot.caption("Correlation: " + Decimals.brief(correlation, 2) + ".");
  }

  /** Each other catch stream beside the same stock's ABC. */
  private Tidy catchStreams() {
    Tidy table = Tidy.of("stock", "catch_stream", "projection_year", "scaled", "scaled_under_abc");
    for (DecisionTable other : tables.stream().filter(one -> !one.isAbc()).toList()) {
      double[] abc =
          tables.stream()
              .filter(one -> one.isAbc() && one.stock().equals(other.stock()))
              .findFirst()
              .map(DecisionTable::scaled)
              .orElse(new double[0]);
      double[] scaled = other.scaled();
      for (int year = 0; year < scaled.length; year++) {
        table.add(
            other.stock(),
            other.catchStream(),
            year + 1,
            scaled[year],
            year < abc.length ? abc[year] : Double.NaN);
      }
    }
    return table;
  }

  private static double[] years(int count) {
    return Numbers.tabulate(count, year -> year + 1);
  }
}
