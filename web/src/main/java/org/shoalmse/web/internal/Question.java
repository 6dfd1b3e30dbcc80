package org.shoalmse.web.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.tables.Tidy;

/** One request's settings, and all that the page and its exports make of them. */
final class Question {
  private final Panel panel;
  private final ServedModel model;
  private final Levers levers;
  private final ChartView view;

  Question(List<ServedModel> models, Map<String, String> query) {

    panel = new Panel(query);
    panel.under("Start");
    String[] options =
        IntStream.range(0, models.size())
            .boxed()
            .flatMap(i -> Stream.of(String.valueOf(i), models.get(i).display().title()))
            .toArray(String[]::new);
    model =
        models.get(
            models.size() == 1
                ? 0
                : Integer.parseInt(panel.choice("model", "Stock", "0", options)));
    levers = new Levers(model, panel);
    view = new ChartView(model, panel);
  }

  /** The controls, with either the results or the sentence for the control at fault. */
  Map<String, Object> reply() {
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("title", model.display().title());
    reply.put("controls", panel.controls());
    try {
      Answer answer = levers.answer();
      Headline headline = new Headline(answer);
      reply.put(
          "result",
          Map.of(
              "limit", headline.limit(),
              "year", answer.next().from(),
              "sentences", headline.sentences(),
              "tables",
                  List.of(
                      Map.of("title", headline.limitsTitle(), "table", headline.limits()),
                      Map.of("title", headline.gainsTitle(), "table", headline.gains())),
              "figures", headline.figures(),
              "chart", view.of(answer),
              "kobe", view.kobe(answer),
              "gear", GearView.all(model, answer.whatIf())));
    } catch (Refused e) {
      reply.put(
          "problem", Map.of("control", e.control(), "sentence", requireNonNull(e.getMessage())));
    }
    return reply;
  }

  Exports exports() {
    return new Exports(levers.answer(), view, levers.yaml(), settings());
  }

  /** The levers that are not where the base has them. */
  private Tidy settings() {
    Tidy table = Tidy.of("Section", "Lever", "Base", "Now");
    for (Control control : panel.controls()) {
      if (panel.isMoved(control.id())
          && !control.group().equals(ChartView.GROUP)
          && !control.id().equals("model")) {
        UnaryOperator<String> shown =
            value ->
                control instanceof Control.Choice choice
                    ? requireNonNull(choice.options().get(value))
                    : (value + " " + ((Control.Slider) control).unit()).strip();
        table.add(
            control.group(),
            control.label(),
            shown.apply(control.usual()),
            shown.apply(panel.written(control.id())));
      }
    }
    return table;
  }
}
