package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.shoalmse.importers.internal.ss3.read.Calendar;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Regroups the tables of a model whose years are seasons by calendar year.
 *
 * <p>The fish of each season of birth become a group. With n seasons, one that was born in season b
 * and is a years old has, in season s, lived {@code n·a + s − b} steps. So each cell takes the
 * values of one age of the run, and nothing is averaged.
 *
 * @param years those of history
 * @param oldestStep the run's plus group
 */
record CalendarTables(Calendar calendar, Span years, int oldestStep) {
  private static final String YEAR = "year";
  private static final String SEASON = "season";
  private static final String GROUP = "group";
  private static final String AGE = "age";

  private record Row(List<String> header, List<Object> cells) {
    Object get(String column) {
      return cells.get(header.indexOf(column));
    }

    int integer(String column) {
      return ((Number) get(column)).intValue();
    }

    Row with(String column, Object value) {
      if (!header.contains(column)) {
        return this;
      }
      List<Object> changed = new ArrayList<>(cells);
      changed.set(header.indexOf(column), value);
      return new Row(header, changed);
    }

    Row changed(String column, DoubleUnaryOperator change) {
      return header.contains(column)
          ? with(column, Numbers.rounded(change.applyAsDouble((Double) get(column))))
          : this;
    }

    Row bornIn(int season) {
      return with(GROUP, get(GROUP) + " born in season " + (season + 1));
    }
  }

  /** The first age in years at which every group is in the run's plus group all year. */
  int maxAge() {
    return Math.max(2, (oldestStep + 2 * calendar.seasons() - 2) / calendar.seasons());
  }

  /** A table by group and age, with or without years. */
  TableText byAge(TableText given) {
    NavigableMap<Integer, List<Row>> steps = bySteps(given);
    return eachYear(
        given,
        steps,
        year -> {
          List<Row> rows = new ArrayList<>();
          for (int season = 0; season < calendar.seasons(); season++) {
            Map<List<Object>, List<Row>> places = new LinkedHashMap<>();
            for (Row row : held(steps, calendar.step(year, season))) {
              List<Object> place = row.cells.subList(0, row.header.indexOf(AGE));
              places.computeIfAbsent(place, key -> new ArrayList<>()).add(row);
            }
            for (List<Row> ages : places.values()) {
              addCells(rows, ages, season);
            }
          }
          return rows;
        });
  }

  private void addCells(List<Row> rows, List<Row> byStepsLived, int season) {
    int n = calendar.seasons();
    for (int birth = 0; birth < n; birth++) {
      for (int age = 0; age <= maxAge(); age++) {
        int lived = n * age + season - birth;
        rows.add(
            byStepsLived
                .get(Math.max(0, Math.min(oldestStep, lived)))
                .bornIn(birth)
                .with(SEASON, season + 1)
                .with(AGE, age)
                .changed("natural_mortality", rate -> n * rate)
                .changed("mortality", rate -> n * rate)
                .changed("selectivity", value -> lived < 0 ? 0 : value)
                .changed("spawning_output", value -> lived < 0 ? 0 : value));
      }
    }
  }

  /** A table by group and length. It gains the column of seasons if it ever changes. */
  TableText byLength(TableText whole) {
    boolean changes = bySteps(whole).size() > 1;
    TableText given = changes ? withSeasons(whole) : whole;
    NavigableMap<Integer, List<Row>> steps = bySteps(given);
    return eachYear(
        given,
        steps,
        year -> {
          List<Row> rows = new ArrayList<>();
          for (int season = 0; season < (changes ? calendar.seasons() : 1); season++) {
            for (int birth = 0; birth < calendar.seasons(); birth++) {
              for (Row row : held(steps, calendar.step(year, season))) {
                rows.add(row.bornIn(birth).with(SEASON, season + 1));
              }
            }
          }
          return rows;
        });
  }

  private static TableText withSeasons(TableText given) {
    TableText table = new TableText(new ArrayList<>(given.header()));
    table.header().add(1, SEASON);
    given.rows().forEach(table::row);
    table.rows().forEach(row -> row.add(1, 1));
    return table;
  }

  /** Each season has an equal part of a year's recruit, spread as in the step of settlement. */
  TableText settlement(TableText given) {
    int n = calendar.seasons();
    NavigableMap<Integer, List<Row>> steps = bySteps(given);
    return eachYear(
        given,
        steps,
        year -> {
          List<Row> rows = new ArrayList<>();
          for (int season = 0; season < n; season++) {
            for (Row row : held(steps, calendar.step(year, season))) {
              int birth = season - row.integer(AGE);
              rows.add(
                  row.bornIn(Math.floorMod(birth, n))
                      .with(SEASON, season + 1)
                      .with(AGE, birth < 0 ? 1 : 0)
                      .changed("share", share -> share / n));
            }
          }
          return rows;
        });
  }

  /** Numbers by steps lived, as the first calendar year starts. */
  TableText firstNumbers(TableText given) {
    int n = calendar.seasons();
    TableText table = new TableText(given.header());
    for (Row row : bySteps(given).firstEntry().getValue()) {
      int age = (row.integer(AGE) + n - 1) / n;
      table.row(
          row.bornIn(n * age - row.integer(AGE)).with(YEAR, years.from()).with(AGE, age).cells);
    }
    return table;
  }

  /** A year is listed only if it differs from the last. */
  private TableText eachYear(
      TableText given, NavigableMap<Integer, List<Row>> steps, IntFunction<List<Row>> rowsOf) {
    TableText table = new TableText(given.header());
    List<Row> before = List.of();
    int last = Math.max(years.from(), calendar.year(steps.lastKey()) + 1);
    for (int year = years.from(); year <= last; year++) {
      boolean changes =
          !steps
              .subMap(calendar.step(year - 1, 0), false, calendar.steps(year).to(), true)
              .isEmpty();
      if (year == years.from() || changes) {
        List<Row> rows = rowsOf.apply(year);
        List<Row> now = rows.stream().map(row -> row.with(YEAR, 0)).toList();
        for (Row row : now.equals(before) ? List.<Row>of() : rows) {
          table.row(row.with(YEAR, year).cells);
        }
        before = now;
      }
    }
    return table;
  }

  private static List<Row> held(NavigableMap<Integer, List<Row>> steps, int step) {
    Map.Entry<Integer, List<Row>> entry = steps.floorEntry(step);
    return (entry == null ? steps.firstEntry() : entry).getValue();
  }

  private NavigableMap<Integer, List<Row>> bySteps(TableText given) {
    List<String> header = given.header();
    NavigableMap<Integer, List<Row>> steps = new TreeMap<>();
    given.rows().stream()
        .map(cells -> new Row(header, cells))
        .forEach(
            row ->
                steps
                    .computeIfAbsent(
                        header.contains(YEAR) ? row.integer(YEAR) : calendar.firstStep(),
                        key -> new ArrayList<>())
                    .add(row));
    return steps;
  }
}
