package org.shoalmse.web.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The controls of one request, declared as their values are read. A value that is refused counts as
 * unmoved, so that the other controls can still be listed.
 */
final class Panel {
  private final Map<String, String> query;
  private final List<Control> controls = new ArrayList<>();
  private final Set<String> moved = new HashSet<>();
  private final Map<String, String> notes = new LinkedHashMap<>();
  private @Nullable Refused refused;
  private String group = "";

  Panel(Map<String, String> query) {
    this.query = query;
  }

  /** The heading of the controls that follow. */
  void under(String heading) {
    group = heading;
  }

  List<Control> controls() {
    return controls;
  }

  boolean isGiven(String id) {
    return query.containsKey(id);
  }

  /** A control's value as text. */
  String written(Control control) {
    return isMoved(control.id()) ? query.getOrDefault(control.id(), "") : control.usual();
  }

  /** The settings that no control has read, and that so have no part in the answer. */
  List<String> unused() {
    Set<String> unused = new TreeSet<>(query.keySet());
    controls.forEach(control -> unused.remove(control.id()));
    return List.copyOf(unused);
  }

  /** Says why a control that has been moved can change nothing. */
  void noteIfMoved(String id, String sentence) {
    if (isMoved(id)) {
      note(id, sentence);
    }
  }

  void note(String id, String sentence) {
    notes.put(id, sentence);
  }

  Map<String, String> notes() {
    return notes;
  }

  boolean isMoved(String id) {
    return moved.contains(id);
  }

  /** Whether any control whose id starts so has been moved. */
  boolean anyMoved(String start) {
    return moved.stream().anyMatch(id -> id.startsWith(start));
  }

  void refuse(String id, String sentence) {
    refused = refused == null ? new Refused(id, sentence) : refused;
  }

  void requireAccepted() {
    if (refused != null) {
      throw refused;
    }
  }

  /** Each option is a value and then its label. */
  String choice(String id, String label, String usual, String... options) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      labels.put(options[i], options[i + 1]);
    }
    controls.add(new Control.Choice(id, group, label, usual, labels));
    String value = query.getOrDefault(id, usual);
    if (!labels.containsKey(value)) {
      refuse(id, "Choose one of the options.");
      return usual;
    }
    if (!value.equals(usual)) {
      moved.add(id);
    }
    return value;
  }

  int year(String id, String label, int usual, int least, int most) {
    double value =
        number(
            new Control.Slider(id, group, label, String.valueOf(usual), "", least, most, 1, ""),
            usual);
    if (value != Math.rint(value)) {
      refuse(id, "Enter a whole year.");
      return usual;
    }
    return (int) value;
  }

  /** A share, shown as a percentage. */
  double percent(String id, String label, double usual, double least, double most, String pool) {
    String shown = shown(100 * usual);
    double value =
        number(
            new Control.Slider(id, group, label, shown, "%", least, most, 0.1, pool), Double.NaN);
    return isMoved(id) ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : usual;
  }

  /** A number whose range is widened to take in its usual value. */
  double amount(String id, String label, double usual, String unit, double least, double most) {
    double step = Math.pow(10, Math.floor(Math.log10(most - least)) - 2);
    double low = Math.floor(Math.min(least, usual) / step) * step;
    double high = Math.ceil(Math.max(most, usual) / step) * step;
    return number(
        new Control.Slider(
            id, group, label, shown(usual), unit, rounded(low), rounded(high), step, ""),
        usual);
  }

  private double number(Control.Slider slider, double usual) {
    controls.add(slider);
    String text = query.getOrDefault(slider.id(), slider.usual());
    double value = Spelling.number(text).orElse(Double.NaN);
    if (value == Double.parseDouble(slider.usual())) {
      return usual;
    }
    if (!(slider.least() <= value && value <= slider.most())) {
      refuse(
          slider.id(),
          "Enter a number from "
              + Numbers.show(slider.least())
              + " to "
              + Numbers.show(slider.most())
              + ".");
      return usual;
    }
    moved.add(slider.id());
    return value;
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.show(value));
  }

  private static String shown(double value) {
    return Numbers.show(new BigDecimal(value).round(new MathContext(4)).doubleValue());
  }
}
