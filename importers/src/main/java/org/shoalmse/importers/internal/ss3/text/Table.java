package org.shoalmse.importers.internal.ss3.text;

import java.util.List;
import org.shoalmse.om.internal.spec.Bounds;

/** A header and the lines under it, which may include notes. */
public record Table(String title, Line header, List<Line> lines) {
  /** The lines that start with a number. */
  public List<Line> rows() {
    return lines.stream().filter(line -> line.isNumber(0)).toList();
  }

  public boolean has(String names) {
    return find(names) >= 0;
  }

  /** The position of a column in any letter case, or −1. Its names are joined by {@code |}. */
  public int find(String names) {
    List<String> words = header.words();
    for (String name : names.split("\\|", -1)) {
      for (int i = 0; i < words.size(); i++) {
        if (words.get(i).equalsIgnoreCase(name)) {
          return i;
        }
      }
    }
    return -1;
  }

  public Column column(String names) {
    int position = find(names);
    if (position < 0) {
      throw header.problem(title + " has no column " + names.replace("|", " or "));
    }
    return new Column(position, header.word(position));
  }

  public record Column(int position, String name) {
    public String word(Line row) {
      return row.word(position);
    }

    public int integer(Line row) {
      return row.integer(position, name);
    }

    public int integer(Line row, int least, int most) {
      return row.integer(position, name, least, most);
    }

    public double number(Line row, Bounds bounds) {
      return row.number(position, name, bounds);
    }

    public double numberOrNaN(Line row) {
      return row.numberOrNaN(position, name);
    }
  }
}
