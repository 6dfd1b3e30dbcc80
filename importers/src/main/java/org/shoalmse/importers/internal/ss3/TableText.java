package org.shoalmse.importers.internal.ss3;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;

/** A CSV table being written, in which a year is listed only if it differs from the last. */
final class TableText {
  /** The report has six digits, so ratios of its values wobble by this much. */
  private static final double SAME = 3e-5;

  private final StringBuilder text = new StringBuilder();
  private List<double[]> last = List.of();
  private int years;

  TableText(String header) {
    text.append(header).append('\n');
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

  /** A row that starts with some keys, already joined by commas. */
  void row(String keys, double... values) {
    text.append(keys);
    for (double value : values) {
      text.append(',').append(Numbers.show(value));
    }
    text.append('\n');
  }

  /** A row for each age, with a value from each column. */
  void rowsByAge(String keys, List<double[]> columns) {
    for (int age = 0; age < columns.get(0).length; age++) {
      int at = age;
      row(keys + "," + age, Numbers.tabulate(columns.size(), column -> columns.get(column)[at]));
    }
  }

  /**
   * A year of a table by season, group and age, if it differs from the last.
   *
   * @param columns gives the columns of a season and a group
   */
  void year(
      int year,
      int seasons,
      List<String> groups,
      BiFunction<Integer, Integer, List<double[]>> columns) {
    List<List<double[]>> blocks =
        IntStream.range(0, seasons * groups.size())
            .mapToObj(i -> columns.apply(i / groups.size(), i % groups.size()))
            .toList();
    if (changesTo(blocks.stream().flatMap(List::stream).toList())) {
      for (int i = 0; i < blocks.size(); i++) {
        rowsByAge(
            year + "," + (i / groups.size() + 1) + "," + groups.get(i % groups.size()),
            blocks.get(i));
      }
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
