package org.shoalmse.input.internal.assessment;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.spec.Bounds;

/** The forms of series and samples, which may be written inline or named as CSV files. */
final class DataForms {
  static final int MAX_AGE = 300;

  private static final Key<CsvTable> FILE = Key.of("file", Forms.TABLE, "A CSV file.").required();
  private static final Key<String> COLUMN =
      Key.of("column", Forms.TEXT, "Its column of values.").required();
  private static final Pattern CLASS = Pattern.compile("\\D*?(\\d+\\.?\\d*)\\+?");

  /** Values by year. An inline list has no years of its own, and takes those of the data. */
  record ByYears(Origin origin, Optional<Integer> firstYear, double[] values) {
    double[] over(int first, int years) {
      if (firstYear.isEmpty() && values.length != years) {
        throw origin.problem(
            "has " + values.length + " values; it needs " + years + ", one for each year");
      }
      Series series = Series.of(firstYear.orElse(first), values);
      if (series.firstYear() < first || series.lastYear() >= first + years) {
        throw origin.problem(
            "runs from "
                + series.firstYear()
                + " to "
                + series.lastYear()
                + ", outside the years of the catch, "
                + first
                + " to "
                + (first + years - 1));
      }
      return Numbers.tabulate(years, year -> series.in(first + year));
    }
  }

  /** Counts by year and class, given the years and the width of a class. */
  interface Counts {
    double[][] over(int firstYear, int years, double classWidth);

    /** Whether the last class is marked as holding all later ones too. */
    default boolean endsInPlusGroup() {
      return false;
    }
  }

  private record TableCounts(CsvTable csv, String classColumn) implements Counts {
    @Override
    public double[][] over(int firstYear, int years, double classWidth) {
      return counts(csv, classColumn, firstYear, years, classWidth);
    }

    @Override
    public boolean endsInPlusGroup() {
      return csv.names().stream().anyMatch(name -> name.endsWith("+"));
    }
  }

  private DataForms() {}

  /**
   * A list that may have gaps, a CSV file with a {@code year} column, or such a file and its
   * column.
   */
  static Form<ByYears> series(Bounds bounds) {
    return Forms.oneOf(
        List.of(
            Forms.list(orMissing(bounds))
                .mapAt(
                    (values, node) ->
                        new ByYears(node.origin(), Optional.empty(), unboxed(values))),
            Forms.TABLE.mapAt((csv, node) -> series(node.origin(), csv, Optional.empty(), bounds)),
            Forms.sharedSection(
                "column of a file",
                fields -> series(fields.origin(), fields.get(FILE), fields.find(COLUMN), bounds),
                FILE,
                COLUMN)));
  }

  /** A list from age 0, or a CSV file with an {@code age} column; NaN below its first age. */
  static Form<double[]> byAge(Bounds bounds) {
    return Forms.oneOf(
        List.of(
            Forms.list(Forms.number(bounds)).map(DataForms::unboxed),
            Forms.TABLE.map(csv -> byAge(csv, Optional.empty(), bounds)),
            Forms.sharedSection(
                "column of a file",
                fields -> byAge(fields.get(FILE), fields.find(COLUMN), bounds),
                FILE,
                COLUMN)));
  }

  /** The youngest age that has a value. */
  static int firstAge(double[] byAge) {
    return (int) Arrays.stream(byAge).takeWhile(Double::isNaN).count();
  }

  /** Values for every age: {@code young} below the first that is given, and the last for older. */
  static double[] extended(double[] byAge, int ages, double young) {
    return Numbers.tabulate(
        ages,
        age ->
            Double.isNaN(byAge[Math.min(age, byAge.length - 1)])
                ? young
                : byAge[Math.min(age, byAge.length - 1)]);
  }

  /** A list of each year's counts, or a CSV file with a column for each class or a row for each. */
  static Form<Counts> counts(String classColumn) {
    return Forms.<Counts>oneOf(
        List.of(
            Forms.list(Forms.list(orMissing(Bounds.NOT_NEGATIVE)))
                .mapAt(
                    (rows, node) ->
                        (first, years, width) -> {
                          if (rows.size() != years
                              || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
                            throw node.problem(
                                "needs " + years + " rows of one length, one for each year");
                          }
                          return rows.stream()
                              .map(
                                  row ->
                                      row.stream()
                                          .mapToDouble(count -> count.isNaN() ? 0 : count)
                                          .toArray())
                              .toArray(double[][]::new);
                        }),
            Forms.TABLE.map(csv -> new TableCounts(csv, classColumn))));
  }

  private static Form<Double> orMissing(Bounds bounds) {
    Form<Double> number = Forms.number(bounds);
    return new Form<>(
        new Shape.Anything("a number, or null"),
        node ->
            node.content() instanceof Node.Nothing || node.text().equals(Optional.of("NA"))
                ? Double.NaN
                : number.read(node));
  }

  private static ByYears series(
      Origin origin, CsvTable csv, Optional<String> named, Bounds bounds) {
    NavigableMap<Integer, Double> values =
        csv.byKey("year", csv.valueColumn(named, "year"), bounds);
    return new ByYears(
        origin,
        Optional.of(values.firstKey()),
        Numbers.tabulate(
            values.lastKey() - values.firstKey() + 1,
            i -> values.getOrDefault(values.firstKey() + i, Double.NaN)));
  }

  private static double[] byAge(CsvTable csv, Optional<String> named, Bounds bounds) {
    NavigableMap<Integer, Double> values = csv.byKey("age", csv.valueColumn(named, "age"), bounds);
    if (values.firstKey() < 0
        || values.lastKey() > MAX_AGE
        || values.lastKey() - values.firstKey() != values.size() - 1) {
      throw csv.problem(
          "must have every age from its youngest to its oldest, between 0 and " + MAX_AGE);
    }
    return Numbers.tabulate(values.lastKey() + 1, age -> values.getOrDefault(age, Double.NaN));
  }

  private static double[][] counts(
      CsvTable csv, String classColumn, int firstYear, int years, double width) {
    int year = csv.column("year");
    OptionalInt named = csv.find(classColumn);
    Map<List<Integer>, Double> cells = new HashMap<>();
    Problems.each(
        csv.lines(),
        line -> {
          int row = line.integer(year) - firstYear;
          if (row < 0 || row >= years) {
            throw line.origin(year)
                .problem("is " + line.text(year) + ", outside the years of the catch");
          }
          for (int column :
              named.isPresent()
                  ? List.of(csv.valueColumn(Optional.empty(), "year", classColumn))
                  : csv.names().stream().map(csv::column).filter(one -> one != year).toList()) {
            double start =
                named.isPresent()
                    ? line.number(named.getAsInt(), Bounds.NOT_NEGATIVE)
                    : classOf(csv, line.origin(column).key(), classColumn);
            if (Math.abs(start / width - Math.rint(start / width)) > 1e-6 || start / width > 1000) {
              throw line.origin(column)
                  .problem(
                      "is for a class that starts at "
                          + Numbers.show(start)
                          + "; it must be a multiple of "
                          + Numbers.show(width)
                          + ", at most 1000 times");
            }
            if (cells.put(
                    List.of(row, (int) Math.rint(start / width)),
                    line.isMissing(column) ? 0.0 : line.number(column, Bounds.NOT_NEGATIVE))
                != null) {
              throw line.origin(year).problem(line.text(year) + " is given twice; keep one row");
            }
          }
          return line;
        });
    double[][] counts =
        new double[years]
            [cells.keySet().stream().mapToInt(cell -> cell.get(1)).max().orElse(0) + 1];
    cells.forEach((cell, count) -> counts[cell.get(0)][cell.get(1)] = count);
    return counts;
  }

  private static double classOf(CsvTable csv, String column, String classColumn) {
    Matcher number = CLASS.matcher(column);
    if (!number.matches()) {
      throw csv.problem(
          "has the column "
              + column
              + "; beside year, each column must be named for its "
              + classColumn);
    }
    return Double.parseDouble(number.group(1));
  }

  private static double[] unboxed(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
