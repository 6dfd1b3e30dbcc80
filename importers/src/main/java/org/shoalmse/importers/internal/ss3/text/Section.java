package org.shoalmse.importers.internal.ss3.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines from one title of a report to the next. */
public final class Section {
  private final Ss3File file;
  private final String title;
  private final int start;
  private final int end;

  Section(Ss3File file, String title, int start, int end) {
    this.file = file;
    this.title = title;
    this.start = start;
    this.end = end;
  }

  public Line titleLine() {
    return file.line(start);
  }

  public Stream<Line> lines() {
    return IntStream.range(start, end).mapToObj(file::line);
  }

  /** The first line that starts with one of these labels, with or without a colon. */
  public Optional<Line> labelled(String... labels) {
    for (int index = start; index < end; index++) {
      String word = file.firstWord(index);
      for (String label : labels) {
        if (word.equalsIgnoreCase(label) || word.equalsIgnoreCase(label + ":")) {
          return Optional.of(file.line(index));
        }
      }
    }
    return Optional.empty();
  }

  public Line required(String label) {
    return labelled(label).orElseThrow(() -> titleLine().problem(title + " has no line " + label));
  }

  /**
   * The table whose header has all these columns. A column's names in different versions are joined
   * by {@code |}.
   */
  public Table table(String... columns) {
    return findTable(columns)
        .orElseThrow(
            () ->
                titleLine()
                    .problem(
                        title
                            + " has no table with the columns "
                            + String.join(", ", columns).replace("|", " or ")));
  }

  public Optional<Table> findTable(String... columns) {
    for (int index = start + 1; index < end; index++) {
      String word = file.firstWord(index);
      if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
        Table table = new Table(title, file.line(index), List.of());
        if (Arrays.stream(columns).allMatch(table::has)) {
          return Optional.of(new Table(title, table.header(), rows(index + 1, word)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A table ends at another header, or at an empty line unless more of its rows follow. Notes among
   * them stay in.
   */
  private List<Line> rows(int first, String headerStart) {
    List<Line> rows = new ArrayList<>();
    Set<String> starts = new HashSet<>();
    boolean afterGap = false;
    for (int index = first; index < end; index++) {
      String word = file.firstWord(index);
      if (word.isEmpty()) {
        afterGap = !rows.isEmpty();
      } else if (!word.startsWith("#") && !word.regionMatches(true, 0, "note", 0, 4)) {
        boolean numeric = Character.isDigit(word.charAt(0));
        if (word.equals(headerStart) || (afterGap && !numeric && !starts.contains(word))) {
          break;
        }
        afterGap = false;
        starts.add(numeric ? "" : word);
        rows.add(file.line(index));
      }
    }
    return rows;
  }
}
