package org.shoalmse.reports.internal.sigma;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/**
 * One stock's base and low states of nature under one catch stream, by projection year.
 *
 * @param naturalMortality NaN if it is not given
 */
public record DecisionTable(
    String stock,
    String group,
    String catchStream,
    double naturalMortality,
    int firstYear,
    double[] base,
    double[] low) {
  static final String ABC = "abc";
  static final String ALL = "All stocks";

  /** The low state is taken as the 12.5th percentile of a lognormal. */
  private static final double LOW_SCORE = 1.15;

  /** {@code ln(SB_base/SB_low)/1.15}; NaN once the low state is gone. */
  double[] sigma() {
    return Numbers.tabulate(
        base.length,
        year -> low[year] > 0 ? Math.log(base[year] / low[year]) / LOW_SCORE : Double.NaN);
  }

  double[] scaled() {
    double[] sigma = sigma();
    return Numbers.tabulate(sigma.length, year -> sigma[year] / sigma[0]);
  }

  double lastScaled() {
    return scaled()[base.length - 1];
  }

  boolean collapses() {
    return Arrays.stream(low).anyMatch(biomass -> biomass == 0);
  }

  boolean isAbc() {
    return catchStream.equalsIgnoreCase(ABC);
  }

  /**
   * Reads a CSV file with the columns stock, year, base and low, and perhaps group, catch_stream
   * and natural_mortality.
   */
  public static List<DecisionTable> read(Path file, Sources sources) {
    CsvTable csv = sources.csv(file);
    List<Integer> needed = Problems.each(List.of("stock", "year", "base", "low"), csv::column);
    OptionalInt stream = csv.find("catch_stream");
    Map<List<String>, List<CsvTable.Line>> byTable =
        csv.lines().stream()
            .collect(
                Collectors.groupingBy(
                    line ->
                        List.of(
                            line.text(needed.get(0)),
                            stream.isEmpty() || line.text(stream.getAsInt()).equalsIgnoreCase(ABC)
                                ? ABC
                                : line.text(stream.getAsInt())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<DecisionTable> tables =
        Problems.each(
            byTable.entrySet(),
            entry -> table(csv, entry.getKey().get(0), entry.getKey().get(1), entry.getValue()));
    if (tables.stream().noneMatch(table -> table.isAbc() && !table.collapses())) {
      throw csv.problem("has no stock under the catch stream abc whose low state stays above zero");
    }
    return tables;
  }

  private static DecisionTable table(
      CsvTable csv, String stock, String stream, List<CsvTable.Line> lines) {
    int year = csv.column("year");
    List<CsvTable.Line> ordered =
        lines.stream().sorted(Comparator.comparingInt(line -> line.integer(year))).toList();
    CsvTable.Line first = ordered.get(0);
    if (stock.isEmpty() || stream.isEmpty()) {
      throw first
          .origin(csv.column(stock.isEmpty() ? "stock" : "catch_stream"))
          .problem("is empty; every row needs one");
    }
    List<double[]> values =
        Problems.each(
            IntStream.range(0, ordered.size()).boxed().toList(),
            i -> {
              CsvTable.Line line = ordered.get(i);
              if (i > 0 && line.integer(year) != ordered.get(i - 1).integer(year) + 1) {
                throw line.origin(year)
                    .problem(
                        line.text(year) + " repeats a year of " + stock + ", or follows a gap");
              }
              return new double[] {
                line.number(csv.column("base"), Bounds.POSITIVE),
                line.number(csv.column("low"), Bounds.NOT_NEGATIVE)
              };
            });
    if (values.size() < 2) {
      throw first
          .origin(year)
          .problem("is the only year of " + stock + "; a table needs two or more");
    }
    if (values.get(0)[1] >= values.get(0)[0]) {
      throw first
          .origin(csv.column("low"))
          .problem("must be below base in the first year, whose sigma scales the others");
    }
    return new DecisionTable(
        stock,
        shared(csv, "group", ordered, CsvTable.Line::text).orElse(ALL),
        stream,
        shared(
                csv,
                "natural_mortality",
                ordered,
                (line, column) -> line.number(column, Bounds.POSITIVE))
            .orElse(Double.NaN),
        first.integer(year),
        values.stream().mapToDouble(pair -> pair[0]).toArray(),
        values.stream().mapToDouble(pair -> pair[1]).toArray());
  }

  /** A value of the whole table, which any of its rows may give. */
  private static <T> Optional<T> shared(
      CsvTable csv,
      String name,
      List<CsvTable.Line> lines,
      BiFunction<CsvTable.Line, Integer, T> read) {
    if (csv.find(name).isEmpty()) {
      return Optional.empty();
    }
    int column = csv.column(name);
    List<CsvTable.Line> given = lines.stream().filter(line -> !line.isMissing(column)).toList();
    for (CsvTable.Line line : given) {
      if (!read.apply(line, column).equals(read.apply(given.get(0), column))) {
        throw line.origin(column)
            .problem(
                "is "
                    + line.text(column)
                    + ", but "
                    + given.get(0).text(column)
                    + " in an earlier year of the stock; give it one value");
      }
    }
    return given.stream().findFirst().map(line -> read.apply(line, column));
  }
}
