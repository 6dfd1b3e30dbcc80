package org.shoalmse.input.internal.scripts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.AbundanceIndex;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Growth;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.Samples;

/** {@link FisheryData} as plain values. Every series and matrix covers the same years. */
final class ScriptData {
  private final int firstYear;
  private final int lastYear;
  private final int maxAge;

  private ScriptData(FisheryData data) {
    firstYear = data.landings().firstYear();
    lastYear = data.landings().lastYear();
    maxAge = data.lifeHistory().maxAge();
  }

  /**
   * The number stands for the function {@code tac_for}, which the interpreter puts in its place.
   */
  static Map<String, @Nullable Object> of(FisheryData data, int number) {
    return new ScriptData(data).fields(data, number);
  }

  private Map<String, @Nullable Object> fields(FisheryData data, int number) {
    Map<String, Object> byFleet = new LinkedHashMap<>();
    data.fleets().forEach(fleet -> byFleet.put(fleet, byYear(data.landings(fleet)::in)));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("unit", data.unit());
    fields.put("year", data.year());
    fields.put("years", IntStream.rangeClosed(firstYear, lastYear).boxed().toList());
    fields.put("landings", byYear(data.landings()::in));
    fields.put("fleet_landings", byFleet);
    fields.put("removals", byYear(data.removals()::in));
    fields.put("last_tac", data.lastTac());
    fields.put("tac_for", number);
    fields.put("expected_removals", data.expectedRemovals());
    fields.put("fleets", data.fleets());
    fields.put("index", data.indices().isEmpty() ? null : byYear(data.index()::in));
    fields.put("indices", data.indices().stream().map(this::index).toList());
    fields.put("ages", data.ages().stream().map(this::samples).toList());
    fields.put("lengths", data.lengths().stream().map(this::samples).toList());
    fields.put("life_history", lifeHistory(data.lifeHistory()));
    return fields;
  }

  private Map<String, Object> index(AbundanceIndex index) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", index.name());
    fields.put("values", byYear(index.values()::in));
    fields.put("log_sd", byYear(index::logSd));
    fields.put("timing", index.timing());
    fields.put("availability", byAge(index::availability));
    return fields;
  }

  private Map<String, Object> samples(Samples samples) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("source", samples.source());
    fields.put("from_landings", samples.fromLandings());
    fields.put("class_width", samples.classWidth());
    fields.put(
        "counts",
        IntStream.rangeClosed(firstYear, lastYear)
            .mapToObj(samples::counts)
            .toArray(double[][]::new));
    return fields;
  }

  private Map<String, @Nullable Object> lifeHistory(LifeHistory life) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("max_age", maxAge);
    fields.put("natural_mortality", byAge(life::naturalMortality));
    fields.put("weight", byAge(life::weight));
    fields.put("maturity", byAge(life::maturity));
    fields.put("spawning_output", byAge(life::spawningOutput));
    fields.put("catch_weight", byAge(life::catchWeight));
    fields.put("spawning_time", life.spawningTime());
    fields.put("settlement_time", life.settlementTime());
    fields.put("geometric_mean_mortality", life.geometricMeanMortality());
    fields.put("steepness", life.steepness());
    fields.put("sigma_r", life.sigmaR());
    fields.put("growth", life.growth().map(ScriptData::growth).orElse(null));
    return fields;
  }

  private static Map<String, Object> growth(Growth growth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("linf", growth.linf());
    fields.put("k", growth.k());
    fields.put("t0", growth.t0());
    fields.put("cv", growth.cv());
    return fields;
  }

  private double[] byYear(IntToDoubleFunction value) {
    return IntStream.rangeClosed(firstYear, lastYear).mapToDouble(value).toArray();
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, maxAge).mapToDouble(value).toArray();
  }
}
