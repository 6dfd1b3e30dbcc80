package org.shoalmse.plot.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shoalmse.plot.internal.tables.Tidy;

/** A figure's content: panels by row and column, a legend, and the numbers behind them. */
public final class Plot {
  /** One entry of the legend. */
  record Entry(String label, Style style, Set<Mark.Kind> kinds) {}

  final String title;
  final Axis x;
  final Axis y;
  final Set<String> rows = new LinkedHashSet<>();
  final Set<String> columns = new LinkedHashSet<>();
  final Map<String, Set<Entry>> legend = new LinkedHashMap<>();
  String caption = "";

  private final Map<List<String>, List<Mark>> panels = new HashMap<>();
  private final Tidy numbers;

  public Plot(String title, Axis x, Axis y, Tidy numbers) {
    this.title = title;
    this.x = x;
    this.y = y;
    this.numbers = numbers;
  }

  public String title() {
    return title;
  }

  public Tidy numbers() {
    return numbers;
  }

  /**
   * A panel's marks, to add to. An empty name has no strip; panels stand in the order first asked
   * for.
   */
  public List<Mark> panel(String row, String column) {
    rows.add(row);
    columns.add(column);
    return panels.computeIfAbsent(List.of(row, column), key -> new ArrayList<>());
  }

  /** Adds to the legend, unless the same entry is there. */
  public void explain(String group, String label, Style style, Mark.Kind... kinds) {
    legend
        .computeIfAbsent(group, key -> new LinkedHashSet<>())
        .add(new Entry(label, style, Set.of(kinds)));
  }

  /** Sets the small print under the legend. */
  public Plot caption(String text) {
    caption = text;
    return this;
  }

  /** Adds a sentence to the small print. */
  public void note(String text) {
    caption = (caption + " " + text).strip();
  }

  List<Mark> marks(String row, String column) {
    return panels.getOrDefault(List.of(row, column), List.of());
  }
}
