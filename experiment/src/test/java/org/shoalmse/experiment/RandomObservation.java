package org.shoalmse.experiment;

import static org.shoalmse.experiment.Dice.map;

import java.util.List;
import java.util.Map;

/** The observation and implementation errors of a random model. */
record RandomObservation(Dice dice, List<RandomStock> stocks, List<String> areas) {

  Map<String, Object> observation() {
    Map<String, Object> all = map("lag", dice.oneOf(0, 0, 1, 2));
    dice.perhaps(0.3, all, "preset", dice.oneOf("generic", "perfect"));
    dice.perhaps(
        0.5,
        all,
        "catch",
        map("cv", dice.uncertain(0.1), "bias", dice.between(0.8, 1.2), "bias_cv", 0.05));
    all.put("indices", map("Survey", index()));
    Map<String, Object> sample = calendar(map("size", dice.whole(30, 300)));
    sample.putAll(dice.chance(0.3) ? map("exact", true) : map("effective_size", 25));
    all.put("ages", map("Fleet 1", sample, "Survey", map("size", 50)));
    dice.perhaps(
        0.4,
        all,
        "ageing_error",
        map("cv", dice.between(0.02, 0.2), "bias", dice.between(0.9, 1.1)));
    if (stocks.get(0).hasLengths() && dice.chance(0.5)) {
      all.put("lengths", map("Fleet 1", map("size", 100, "stocks", List.of(stocks.get(0).name))));
      all.put(
          "length_class_width",
          stocks.stream().mapToDouble(stock -> stock.linf).max().orElseThrow() / 20);
    }
    dice.perhaps(
        0.5,
        all,
        "life_history",
        map(
            "natural_mortality_cv",
            0.2,
            "k_cv",
            0.1,
            "linf_cv",
            0.05,
            "t0_sd",
            0.1,
            "maturity_cv",
            0.1,
            "sigma_cv",
            0.1,
            "steepness_cv",
            0.2,
            "maturity_ogive",
            dice.oneOf("openmse", "exact")));
    return all;
  }

  Map<String, Object> implementation() {
    return map(
        "tac", map("bias", dice.between(0.7, 1.2), "cv", dice.between(0, 0.3)),
        "effort", map("bias", dice.between(0.7, 1.2)),
        "size_limit", map("bias", dice.between(0.9, 1)),
        "closure", map("compliance", dice.between(0.5, 1), "cv", 0.1));
  }

  private Map<String, Object> index() {
    Map<String, Object> index =
        calendar(
            map(
                "units", dice.oneOf("weight", "numbers"),
                "timing", dice.between(0, 0.99),
                "catchability", dice.yearly(1, 1.5),
                "beta", dice.uncertain(dice.between(0.5, 2)),
                "cv", dice.between(0.05, 0.5),
                "autocorrelation", dice.between(0, 0.5),
                "reported_log_sd", 0.2));
    if (stocks.get(0).isTabulated()) {
      index.put("stocks", List.of(stocks.get(0).name));
      index.put("tables", new RandomTables(dice, stocks.get(0)).gear(1));
    } else {
      index.put("selectivity", map("a50", 1, "a95", 2));
    }
    if (index.get("units").equals("weight") && index.containsKey("every")) {
      index.putAll(map("model", map("type", "SelectedBiomass"), "assessed_as", "exact"));
    }
    if (areas.size() > 1) {
      dice.perhaps(0.5, index, "areas", List.of(areas.get(0)));
    }
    return index;
  }

  private Map<String, Object> calendar(Map<String, Object> source) {
    if (dice.chance(0.4)) {
      source.putAll(
          map(
              "years",
              List.of(1995, 1999),
              "from",
              2002,
              "to",
              2040,
              "every",
              dice.whole(1, 3),
              "lag",
              dice.whole(0, 1)));
    }
    return source;
  }
}
