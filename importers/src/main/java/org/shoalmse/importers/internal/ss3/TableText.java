package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.plot.internal.tables.Csv;

/** A CSV table being written, in which a year is listed only if it differs from the last. */
final class TableText {
  /** The report has six digits, so ratios of its values wobble by this much. */
  private static final double SAME = 3e-5;

  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();
  private List<double[]> last = List.of();
  private int years;

  /** From the columns' names, with commas between them. */
  TableText(String header) {
    this(List.of(header.split(",", -1)));
  }

  TableText(List<String> header) {
    this.header = header;
  }

  List<String> header() {
    return header;
  }

  List<List<Object>> rows() {
    return rows;
  }

  /** Whether these values differ from the last that did. */
  boolean changesTo(List<double[]> values) {
    boolean differ = last.size() != values.size();
    for (int row = 0; row < values.size() && !differ; row++) {
      double[] before = last.get(row);
      double[] now = values.get(row);
      for (int i = 0; i < now.length && !differ; i++) {
        differ = Math.abs(now[i] - before[i]) > SAME * before[i];
      }
    }
    if (differ) {
      last = values;
      years++;
    }
    return differ;
  }

  /** How many years {@link #changesTo} has let through. */
  int years() {
    return years;
  }

  /** A row of some cells as they are, and then values to six digits. */
  void row(List<?> keys, double... values) {
    List<Object> row = new ArrayList<>(header.size());
    row.addAll(keys);
    for (double value : values) {
      row.add(Numbers.rounded(value));
    }
    rows.add(row);
  }

  /** A row for each age, with a value from each column. */
  void rowsByAge(List<?> keys, List<double[]> columns) {
    for (int age = 0; age < columns.get(0).length; age++) {
      int at = age;
      row(keys, Numbers.tabulate(1 + columns.size(), i -> i == 0 ? at : columns.get(i - 1)[at]));
    }
  }

  /**
   * A year of a table by season, group and age, if it differs from the last.
   *
   * @param groups each a name, or a list of the cells that stand for it
   * @param columns gives the columns of a season and a group
   */
  void year(
      int year, int seasons, List<?> groups, BiFunction<Integer, Integer, List<double[]>> columns) {
    List<List<double[]>> blocks =
        IntStream.range(0, seasons * groups.size())
            .mapToObj(i -> columns.apply(i / groups.size(), i % groups.size()))
            .toList();
    if (changesTo(blocks.stream().flatMap(List::stream).toList())) {
      for (int i = 0; i < blocks.size(); i++) {
        List<Object> keys = new ArrayList<>(List.of(year, i / groups.size() + 1));
        Object group = groups.get(i % groups.size());
        keys.addAll(group instanceof List<?> cells ? cells : List.of(group));
        rowsByAge(keys, blocks.get(i));
      }
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Csv.append(text, List.of(header));
    Csv.append(text, rows);
    return text.toString();
  }
}
