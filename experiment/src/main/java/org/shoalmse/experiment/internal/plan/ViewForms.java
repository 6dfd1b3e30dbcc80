package org.shoalmse.experiment.internal.plan;

import java.util.List;
import java.util.function.Predicate;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.metrics.internal.figures.Boxes;
import org.shoalmse.metrics.internal.figures.Chart;
import org.shoalmse.metrics.internal.figures.Convergence;
import org.shoalmse.metrics.internal.figures.Facet;
import org.shoalmse.metrics.internal.figures.ModelChart;
import org.shoalmse.metrics.internal.figures.Quilt;
import org.shoalmse.metrics.internal.figures.Ribbons;
import org.shoalmse.metrics.internal.figures.Spider;
import org.shoalmse.metrics.internal.figures.Status;
import org.shoalmse.metrics.internal.figures.TradeOff;
import org.shoalmse.metrics.internal.figures.View;
import org.shoalmse.metrics.internal.stats.Design;

/** The keys that say which scenarios, stocks and procedures a figure shows. */
final class ViewForms {
  static final Key<List<Node>> SCENARIOS =
      Key.of(
          "scenarios",
          Forms.list(Forms.REFERENCE),
          "Those shown: by default all if panels go by scenario, and otherwise one.");
  static final Key<List<Node>> STOCKS =
      Key.of(
          "stocks",
          Forms.list(Forms.REFERENCE),
          "Those shown. `All stocks`, and in figures of metrics `Worst stock`, may be named.");
  static final Key<List<Node>> PROCEDURES =
      Key.of("procedures", Forms.list(Forms.REFERENCE), "Those shown; by default all.");

  /** What a kind of figure is drawn from, which decides the cells that it can show. */
  private enum Source {
    YEARS,
    SCORES,
    MODEL
  }

  private ViewForms() {}

  static View read(Design design, Fields fields, Chart chart, Facet rows, Facet columns) {
    boolean ofScores =
        chart instanceof Boxes
            || chart instanceof Quilt
            || chart instanceof Spider
            || chart instanceof Convergence
            || (chart instanceof TradeOff tradeOff && !tradeOff.percentiles());
    Source source =
        ofScores ? Source.SCORES : chart instanceof ModelChart ? Source.MODEL : Source.YEARS;
    Predicate<Facet> facets = facet -> rows == facet || columns == facet;
    List<String> scenarios =
        chosen(
            fields,
            SCENARIOS,
            "scenario",
            source == Source.SCORES ? design.reportedScenarios() : design.scenarioNames(),
            facets.test(Facet.SCENARIO),
            facets.test(Facet.SCENARIO)
                ? design.scenarioNames()
                : List.of(
                    source == Source.SCORES
                        ? design.headline()
                        : design.referenceScenarios().get(0).name()));
    List<String> stocks =
        chosen(
            fields,
            STOCKS,
            "stock",
            source == Source.MODEL
                ? design.stocks()
                : design.reportedStocks().subList(0, design.stocks().size() + (ofScores ? 2 : 1)),
            facets.test(Facet.STOCK),
            design.stocks().size() == 1
                    || source == Source.MODEL
                    || ((chart instanceof TradeOff || chart instanceof Status)
                        && facets.test(Facet.STOCK))
                ? design.stocks()
                : facets.test(Facet.STOCK)
                    ? design.shownStocks()
                    : List.of(ofScores ? Design.WORST_STOCK : Design.ALL_STOCKS));
    boolean oneToAPanel =
        (chart instanceof Ribbons || chart instanceof Spider) && !facets.test(Facet.PROCEDURE);
    List<String> procedures =
        chosen(
            fields,
            PROCEDURES,
            "procedure",
            design.procedureNames(),
            !oneToAPanel,
            design.procedureNames());
    if (chart == ModelChart.RECRUITMENT_CORRELATION && stocks.size() < 2) {
      throw fields.origin().problem("needs two stocks or more");
    }
    return new View(
        design,
        scenarios,
        procedures.stream()
            .map(one -> design.procedures().get(design.procedureNames().indexOf(one)))
            .toList(),
        stocks,
        rows,
        columns);
  }

  private static List<String> chosen(
      Fields fields,
      Key<List<Node>> key,
      String kind,
      List<String> known,
      boolean several,
      List<String> usual) {
    List<String> names =
        fields
            .find(key)
            .map(
                nodes ->
                    Problems.each(nodes, node -> known.get(Forms.positionOf(node, kind, known)))
                        .stream()
                        .distinct()
                        .toList())
            .orElse(usual);
    if (names.size() > 1 && !several) {
      throw fields
          .origin(key)
          .problem(
              "would put several in one panel; name one, or let rows or columns go by " + kind);
    }
    return names;
  }
}
