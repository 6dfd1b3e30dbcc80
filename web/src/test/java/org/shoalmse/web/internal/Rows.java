package org.shoalmse.web.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV table. No selection from it may be empty, so a check on its rows always checks some. */
record Rows(List<Map<String, String>> all) {
  Rows {
    assertThat(all).isNotEmpty();
  }

  static Rows of(String csv) {
    try (CSVParser parser =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
      return new Rows(parser.stream().map(CSVRecord::toMap).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Rows keeping(Predicate<Map<String, String>> test) {
    return new Rows(all.stream().filter(test).toList());
  }

  Rows with(String column, String value) {
    return keeping(row -> value.equals(row.get(column)));
  }

  Rows run(String name) {
    return with("run", name);
  }

  Rows in(int from, int to) {
    return keeping(row -> from <= number(row, "year") && number(row, "year") <= to);
  }

  double[] column(String name) {
    return all.stream().mapToDouble(row -> number(row, name)).toArray();
  }

  double sum(String name) {
    return Arrays.stream(column(name)).sum();
  }

  double mean(String name) {
    return sum(name) / all.size();
  }

  private static double number(Map<String, String> row, String name) {
    return Double.parseDouble(requireNonNull(row.get(name)));
  }
}
