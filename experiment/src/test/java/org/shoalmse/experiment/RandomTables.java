package org.shoalmse.experiment;

import static org.shoalmse.experiment.Dice.map;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random stock's biology and gear as the tables that an import writes. */
record RandomTables(Dice dice, RandomStock stock) {
  private static final int LENGTH_CLASSES = 12;

  private interface Row {
    List<?> of(int season, String group, int age);
  }

  Map<String, Object> biology(List<String> areas, Map<String, Object> recruitment) {
    boolean late = recruitment.containsKey("spawning_time");
    boolean seasonal = !late && stock.seasons > 1;
    int places = areas.size() * stock.groups.size();
    Map<String, Object> tables =
        map(
            "biology",
            atAge(),
            "settlement",
            dice.csv(
                "group,area,season,age,share",
                areas.stream()
                    .flatMap(
                        area ->
                            stock.groups.stream()
                                .map(
                                    group ->
                                        List.of(
                                            group,
                                            area,
                                            seasonal && group.equals("Male") ? 2 : 1,
                                            late ? 1 : 0,
                                            1.0 / places)))),
            "first_numbers",
            firstNumbers(areas, late),
            "length_classes",
            lengthClasses(),
            "mortality_factor",
            dice.yearly(1, 1.5),
            "spawning_output",
            dice.oneOf("weight", "other"));
    if (late) {
      tables.put("last_recruits", stock.r0);
    }
    if (seasonal) {
      tables.put("spawns", "each-season");
      tables.put(
          "season_multipliers",
          dice.csv("year,season,multiplier", Stream.of(List.of(2003, 2, dice.between(0.5, 2)))));
    }
    if (areas.size() > 1) {
      tables.put(
          "movement",
          dice.csv(
              "season,from,to,group,age,share",
              cells(
                  1,
                  (season, group, age) ->
                      List.of(season, areas.get(0), areas.get(1), group, age, 0.1))));
    }
    dice.perhaps(
        0.6,
        tables,
        "sex_change",
        dice.csv("from,to,age,share", Stream.of(List.of("Female", "Male", stock.maxAge - 1, 0.2))));
    dice.perhaps(
        0.6,
        tables,
        "predation",
        dice.csv(
            "season,area,group,age,mortality",
            Stream.of(List.of(1, areas.get(0), "Female", 1, dice.between(0, 0.5)))));
    return tables;
  }

  Map<String, Object> gear(double ageAtHalf) {
    return map(
        "at_age",
        dice.csv(
            "season,group,age,selectivity,weight",
            cells(
                stock.seasons,
                (season, group, age) ->
                    List.of(
                        season,
                        group,
                        age,
                        1 / (1 + Math.exp(3 * (1 - age / ageAtHalf))),
                        1.1 * stock.weight(age)))),
        "at_length",
        dice.csv(
            "group,length,selectivity,retention,discard_mortality",
            lengths(
                (group, length) ->
                    List.of(group, length, 1, length < stock.linf / 3 ? 0.3 : 1, 0.5))));
  }

  private String atAge() {
    return dice.csv(
        "season,group,age,natural_mortality,weight,spawning_output,length,length_sd",
        cells(
            stock.seasons,
            (season, group, age) ->
                List.of(
                    season,
                    group,
                    age,
                    stock.mortality,
                    stock.weight(age),
                    group.equals("Female") ? 2 * stock.weight(age) * stock.maturity(age) : 0,
                    stock.length(age),
                    stock.length(age) / 10)));
  }

  private String lengthClasses() {
    return dice.csv(
        "group,lower_edge,length,weight",
        lengths(
            (group, length) ->
                List.of(
                    group,
                    Math.max(0, length - width() / 2),
                    length,
                    RandomStock.WEIGHT_A * Math.pow(length, 3))));
  }

  private String firstNumbers(List<String> areas, boolean late) {
    int places = areas.size() * stock.groups.size();
    return dice.csv(
        "year,area,group,age,numbers",
        areas.stream()
            .flatMap(
                area ->
                    cells(
                        1,
                        (season, group, age) ->
                            List.of(
                                Dice.FIRST_YEAR,
                                area,
                                group,
                                age,
                                age < (late ? 2 : 1)
                                    ? 0
                                    : stock.r0 * Math.exp(-stock.mortality * age) / places))));
  }

  private double width() {
    return 1.3 * stock.linf / LENGTH_CLASSES;
  }

  private Stream<List<?>> lengths(BiFunction<String, Double, List<?>> row) {
    return stock.groups.stream()
        .flatMap(
            group ->
                IntStream.range(0, LENGTH_CLASSES)
                    .mapToObj(i -> row.apply(group, (i + 0.5) * width())));
  }

  private Stream<List<?>> cells(int seasons, Row row) {
    return IntStream.rangeClosed(1, seasons)
        .boxed()
        .flatMap(
            season ->
                stock.groups.stream()
                    .flatMap(
                        group ->
                            IntStream.rangeClosed(0, stock.maxAge)
                                .mapToObj(age -> row.of(season, group, age))));
  }
}
