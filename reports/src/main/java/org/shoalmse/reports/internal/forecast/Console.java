package org.shoalmse.reports.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.plot.internal.tables.Tidy;

/** Text for a terminal. */
final class Console {
  private static final int WIDTH = 100;

  /** Leaves room for a setting's name and where it came from. */
  private static final int VALUE_WIDTH = 52;

  private Console() {}

  static String wrapped(String sentences) {
    return String.join("\n", lines(sentences, WIDTH));
  }

  /** A table of three columns, whose long values in the second go on in further rows. */
  static String folded(Tidy settings) {
    Tidy table = new Tidy(settings.columns(), new ArrayList<>());
    for (List<Object> row : settings.rows()) {
      List<String> lines = lines(row.get(1).toString(), VALUE_WIDTH);
      for (int i = 0; i < lines.size(); i++) {
        table.add(i == 0 ? row.get(0) : "", lines.get(i), i == 0 ? row.get(2) : "");
      }
    }
    return table.text();
  }

  private static List<String> lines(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
