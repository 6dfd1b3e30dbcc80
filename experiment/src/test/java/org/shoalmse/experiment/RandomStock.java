package org.shoalmse.experiment;

import static org.shoalmse.experiment.Dice.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.numerics.internal.Numbers;

/** A stock of a random model, from an anchovy to a rockfish. */
final class RandomStock {
  static final double WEIGHT_A = 1e-5;

  final String name;
  final double mortality;
  final int maxAge;
  final double linf;
  final double k;
  final double t0;
  final double r0;
  final double maturityAge;
  final double maturitySpread;
  final int seasons;
  final boolean pope;
  final Map<String, Object> keys = new LinkedHashMap<>();
  final List<String> groups = new ArrayList<>();
  private final Dice dice;

  RandomStock(Dice dice, String name, List<String> areas, int usualSeasons, boolean usualPope) {
    this.dice = dice;
    this.name = name;
    mortality = dice.logBetween(0.04, 1.3);
    maxAge = (int) Math.max(4, Math.min(50, dice.between(2.5, 4.6) / mortality));
    linf = dice.logBetween(12, 180);
    k = mortality / 1.5 * dice.logBetween(0.6, 1.6);
    t0 = -dice.between(0.02, 0.2) / k;
    r0 = dice.logBetween(10, 1e7);
    maturityAge = Math.max(0.8, maxAge * dice.between(0.1, 0.65));
    maturitySpread = Math.max(0.3, maturityAge * dice.between(0.1, 0.4));
    seasons = dice.complex(0.1) ? dice.whole(1, 3) : usualSeasons;
    pope = dice.chance(0.1) != usualPope;
    keys.putAll(map("name", name, "max_age", maxAge));
    if (seasons != usualSeasons) {
      keys.put("seasons", seasons);
    }
    if (pope != usualPope) {
      keys.put("catch_equation", pope ? "pope" : "baranov");
    }
    Map<String, Object> recruitment = recruitment();
    keys.put("recruitment", recruitment);
    if (dice.complex(areas.size() > 1 ? 0.3 : 0.15)) {
      groups.addAll(List.of("Female", "Male"));
      keys.put("tables", new RandomTables(dice, this).biology(areas, recruitment));
    } else {
      biology();
      lifeCycle(areas, recruitment);
    }
  }

  Object curve() {
    return ((Map<?, ?>) keys.get("recruitment")).get("model");
  }

  boolean isTabulated() {
    return keys.containsKey("tables");
  }

  boolean hasLengths() {
    return isTabulated() || keys.containsKey("growth");
  }

  double length(double age) {
    return linf * (1 - Math.exp(-k * (age - t0)));
  }

  double weight(double age) {
    return WEIGHT_A * Math.pow(length(age), 3);
  }

  double maturity(double age) {
    return age < 1 ? 0 : 1 / (1 + Math.exp(-Math.log(19) * (age - maturityAge) / maturitySpread));
  }

  double unfished(IntToDoubleFunction perFish) {
    return r0
        * Numbers.sum(
            Numbers.tabulate(
                4 * maxAge,
                age -> Math.exp(-mortality * age) * perFish.applyAsDouble(Math.min(age, maxAge))));
  }

  List<Double> byAge(IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, maxAge).mapToObj(value::applyAsDouble).toList();
  }

  private void biology() {
    if (dice.chance(0.15)) {
      keys.put("natural_mortality", map("by_age", byAge(age -> mortality * (1 + 1.0 / (1 + age)))));
      keys.put("weight", map("by_age", byAge(this::weight)));
      keys.put("maturity", map("by_age", byAge(this::maturity)));
      dice.perhaps(0.3, keys, "fecundity", map("by_age", byAge(age -> Math.pow(weight(age), 1.3))));
      return;
    }
    keys.put(
        "natural_mortality",
        dice.chance(0.2)
            ? map("lorenzen", mortality, "reference_age", maxAge / 2)
            : dice.yearly(mortality, 2.5));
    keys.put(
        "growth",
        map(
            "linf",
            linf,
            "k",
            dice.chance(0.5) ? k : dice.yearly(k, 1.2),
            "t0",
            t0,
            "cv",
            dice.between(0.05, 0.15)));
    keys.put("weight", map("a", dice.yearly(WEIGHT_A, 1.3), "b", 3));
    keys.put(
        "maturity",
        dice.chance(0.6)
            ? map("l50", length(maturityAge), "l95", length(maturityAge + maturitySpread))
            : map("a50", maturityAge, "a95", maturityAge + maturitySpread));
    dice.perhaps(0.3, keys, "fecundity", map("a", WEIGHT_A / linf, "b", dice.between(3.5, 4.5)));
  }

  private void lifeCycle(List<String> areas, Map<String, Object> recruitment) {
    if (dice.chance(0.3)) {
      recruitment.put(
          "settlement_time",
          (double) recruitment.getOrDefault("spawning_time", 0.0) + dice.between(0, 1));
    }
    if (dice.complex(0.3)) {
      groups.addAll(List.of("Female", "Male"));
      keys.put(
          "groups",
          List.of(
              map("name", "Female", "sex", "female", "share", dice.between(1, 4)),
              map(
                  "name",
                  "Male",
                  "sex",
                  "male",
                  "natural_mortality",
                  mortality * dice.between(0.8, 1.5))));
      keys.put("spawners", dice.oneOf("female", "both"));
      dice.perhaps(
          0.5,
          keys,
          "sex_change",
          List.of(
              map(
                  "from",
                  "Female",
                  "to",
                  "Male",
                  "share",
                  map(
                      "a50",
                      maturityAge,
                      "a95",
                      2 * maturityAge,
                      "scale",
                      dice.between(0.05, 0.3)))));
    }
    if (areas.size() > 1) {
      dice.perhaps(
          0.6,
          recruitment,
          "area_shares",
          map(areas.get(0), dice.between(0.2, 3), areas.get(1), 1));
      dice.perhaps(
          0.7,
          keys,
          "movement",
          List.of(
              map(
                  "from",
                  areas.get(0),
                  "to",
                  areas.get(1),
                  "share",
                  dice.between(0.01, 0.4),
                  "season",
                  dice.whole(1, seasons)),
              map("from", areas.get(1), "to", areas.get(0), "share", dice.between(0.01, 0.4))));
    }
  }

  private Map<String, Object> recruitment() {
    double steepness = dice.between(0.35, 0.95);
    Map<String, Object> curve =
        switch (dice.complex(0.5) ? dice.whole(2, 7) : dice.chance(0.75) ? 0 : 1) {
          case 0 -> map("model", "beverton-holt", "steepness", dice.uncertain(steepness));
          case 1 -> map("model", "ricker", "steepness", steepness);
          case 2 -> map("model", "flat-top", "steepness", steepness);
          case 3 ->
              map(
                  "model",
                  "hockey-stick",
                  "shape",
                  dice.between(0.05, 0.6),
                  "min_recruitment",
                  dice.oneOf(0, 0.05));
          case 4 ->
              map(
                  "model",
                  "hockey-stick",
                  "breakpoint_sb",
                  dice.between(0.02, 0.2) * unfished(age -> weight(age) * maturity(age)));
          case 5 -> map("model", "shepherd", "steepness", steepness, "shape", dice.between(1, 1.5));
          default ->
              map(
                  "model",
                  dice.oneOf("survival", "ricker-power"),
                  "steepness",
                  steepness,
                  "shape",
                  dice.between(0.7, 1.5));
        };
    curve.put("r0", dice.yearly(r0, 2));
    curve.put("sigma", dice.unsteady(0.8) ? dice.between(0.1, 1.1) : 0);
    if (!curve.get("sigma").equals(0.0)) {
      dice.perhaps(0.5, curve, "autocorrelation", dice.between(0, 0.5));
      dice.perhaps(0.3, curve, "regime", dice.between(0.5, 1.5));
    }
    if (dice.complex(0.2)) {
      curve.put(
          "deviations",
          dice.csv(
              "year,deviation", Stream.of(List.of(dice.whole(2000, 2015), dice.between(-2, 2)))));
    }
    dice.perhaps(0.4, curve, "spawning_time", dice.between(0.05, 0.95));
    return curve;
  }
}
