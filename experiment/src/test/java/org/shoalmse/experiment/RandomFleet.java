package org.shoalmse.experiment;

import static org.shoalmse.experiment.Dice.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A fleet of a random model. */
final class RandomFleet {
  final String name;
  final boolean bycatch;
  final Map<String, Object> keys;

  /** What it does to each stock, in the stocks' order. */
  final List<Map<String, Object>> onStocks = new ArrayList<>();

  private final Dice dice;
  private final boolean inNumbers;

  /**
   * The first fleet is a directed one, and catches every stock.
   *
   * @param peakF by stock
   */
  RandomFleet(
      Dice dice, int position, List<RandomStock> stocks, double[] peakF, List<String> areas) {
    this.dice = dice;
    name = "Fleet " + (position + 1);
    bycatch = position > 0 && dice.chance(0.35);
    inNumbers = dice.complex(0.2);
    keys = map("name", name, "bycatch", bycatch, "units", inNumbers ? "numbers" : "weight");
    Map<String, Object> byStock = new LinkedHashMap<>();
    for (int i = 0; i < stocks.size(); i++) {
      Map<String, Object> own = new LinkedHashMap<>();
      if (position > 0 && stocks.size() > 1 && dice.chance(0.2)) {
        own.put("catchability", 0);
      } else {
        gear(own, stocks.get(i));
        own.put("history", history(stocks.get(i), peakF[i], position == 0));
      }
      onStocks.add(own);
      byStock.put(stocks.get(i).name, own);
    }
    keys.put("stocks", byStock);
    if (areas.size() > 1 && position > 0 && dice.chance(0.3)) {
      keys.put("areas", List.of(areas.get(0)));
    } else if (areas.size() > 1) {
      keys.put("targeting", dice.oneOf(0, dice.between(0.2, 2)));
    }
    if (dice.complex(areas.size() > 1 ? 0.5 : 0.15)) {
      keys.put("closures", List.of(closure(areas)));
    }
    if (position > 0 && dice.unsteady(0.2)) {
      keys.put("implementation", map("tac", map("bias", dice.between(0.5, 1.3))));
    }
  }

  private Map<String, Object> closure(List<String> areas) {
    Map<String, Object> closure = map("from", dice.whole(2005, Dice.LAST_YEAR + 1));
    if (dice.unsteady(0.5)) {
      closure.put("to", Dice.LAST_YEAR + 2);
    }
    if (areas.size() > 1) {
      closure.put("areas", List.of(areas.get(1)));
    }
    return closure;
  }

  private void gear(Map<String, Object> own, RandomStock stock) {
    double age = Math.min(0.5 * stock.maxAge, stock.maturityAge * dice.logBetween(0.4, 1.3));
    double full = age + Math.max(0.6, 0.4 * age);
    if (stock.isTabulated() && dice.chance(0.7)) {
      own.put("tables", new RandomTables(dice, stock).gear(age));
    } else {
      own.put(
          "selectivity",
          bycatch && dice.chance(0.6)
              ? map("by_age", List.of(1, 0.3, 0))
              : selectivity(stock, age, full));
      if (dice.complex(0.3)) {
        own.put(
            "retention",
            stock.hasLengths() && dice.chance(0.5)
                ? map("l50", stock.length(age), "l95", stock.length(full))
                : dice.between(0.5, 1));
        own.put("discard_mortality", dice.between(0.1, 1));
      }
    }
    if (stock.hasLengths() && dice.complex(0.2)) {
      own.put(
          "size_limit",
          map("min", dice.yearly(stock.length(0.7 * age), 1.1), "max", 1.1 * stock.linf));
    }
    if (stock.seasons > 1) {
      dice.perhaps(
          0.6,
          own,
          "season_shares",
          IntStream.range(0, stock.seasons)
              .mapToObj(season -> season > 0 && dice.chance(0.3) ? 0 : dice.between(0.2, 1))
              .toList());
    }
    if (dice.complex(0.3)) {
      own.put("catchability", dice.yearly(dice.between(0.5, 1), 1.3));
    }
    if (dice.complex(0.15)) {
      own.put("catch_multiplier", dice.between(0.6, 1.1));
    }
  }

  private Map<String, Object> selectivity(RandomStock stock, double age, double full) {
    return switch (dice.complex(0.7) ? dice.whole(1, stock.hasLengths() ? 5 : 2) : 0) {
      case 0 -> map("a50", age, "a95", full);
      case 1 ->
          map(
              "a5",
              age / 2,
              "full",
              Math.min(full, stock.maxAge - 0.5),
              "at_max_age",
              dice.between(0.05, 1));
      case 2 ->
          map("by_age", stock.byAge(at -> Math.min(1, at / full)), "scale", dice.between(0.7, 1));
      case 3 -> map("l50", dice.yearly(stock.length(age), 1.01), "l95", 1.04 * stock.length(full));
      case 4 ->
          map(
              "l5",
              stock.length(age / 2),
              "full",
              stock.length(full),
              "at_linf",
              dice.between(0.05, 1));
      default -> map("by_length", map(stock.length(age / 2), 0, stock.length(full), 1));
    };
  }

  private Map<String, Object> history(RandomStock stock, double peakF, boolean first) {
    double peak = stock.pope ? -0.5 * Math.expm1(-2 * peakF) * (peakF < 0.3 ? 1 : 0.6) : peakF;
    if (dice.chance(first ? 0.03 : 0.1) && dice.family != Dice.Family.AS_ASSESSED) {
      return map("f", 0);
    }
    if (first && !stock.isTabulated() && dice.complex(0.15)) {
      stock.keys.putAll(
          map("depletion", dice.uncertain(dice.between(0.6, 0.8)), "depletion_of", "dynamic-sb0"));
      return map("effort", pattern(1));
    }
    if (dice.chance(0.25)) {
      double vulnerable =
          stock.unfished(age -> stock.maturity(age) * (inNumbers ? 1 : stock.weight(age)));
      Map<String, Object> catches =
          map(
              "catch",
              pattern(vulnerable * peakF * stock.mortality / (stock.mortality + 2 * peakF)));
      dice.perhaps(0.5, catches, "basis", "dead");
      return catches;
    }
    Map<String, Object> f = map("f", pattern(peak));
    if (dice.complex(0.3)) {
      f.put("initial_f", 0.1 * Math.min(peak, stock.mortality));
    }
    return f;
  }

  private Map<String, Object> pattern(double peak) {
    return map(
        "interpolate",
        map(
            Dice.FIRST_YEAR,
            0.1 * peak,
            dice.whole(2000, 2014),
            peak,
            Dice.LAST_YEAR,
            dice.between(0.2, 1) * peak));
  }
}
