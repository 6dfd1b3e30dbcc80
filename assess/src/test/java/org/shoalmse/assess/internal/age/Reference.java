package org.shoalmse.assess.internal.age;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.StockRecruit;

/** One of the data sets that SAMtool fitted. */
record Reference(AgeData data, AgeSettings settings, JsonNode peer) {
  private static final Path FOLDER = Path.of("test-data", "sca");

  private static final Path HEAVY = Path.of("test-data", "sca-heavy");

  static Stream<String> names() {
    return namesIn(FOLDER);
  }

  static Stream<String> heavyNames() {
    return namesIn(HEAVY);
  }

  private static Stream<String> namesIn(Path folder) {
    return Arrays.stream(folder.toFile().list()).sorted().map(name -> name.replace(".json", ""));
  }

  static Reference named(String name) throws IOException {
    JsonNode root =
        new ObjectMapper()
            .readTree((name.startsWith("heavy") ? HEAVY : FOLDER).resolve(name + ".json").toFile());
    JsonNode input = root.get("input");
    JsonNode settings = root.get("settings");
    Function<String, String> constant =
        key -> settings.get(key).asText().toUpperCase(Locale.ROOT).replace('-', '_');
    double[] weight = numbers(input.get("weight"));
    return new Reference(
        new AgeData(
            input.get("years").get(0).asInt(),
            numbers(input.get("catch")),
            List.of(
                new AgeData.Index(
                    "index",
                    numbers(input.get("index")),
                    numbers(input.get("index_log_sd")),
                    0,
                    weight)),
            input.get("age_counts").valueStream().map(Reference::numbers).toArray(double[][]::new),
            null,
            Numbers.filled(weight.length, input.get("natural_mortality").asDouble()),
            weight,
            Spawning.ofWeight(weight, numbers(input.get("maturity"))),
            input.get("steepness").asDouble(),
            input.get("sigma_r").asDouble()),
        new AgeSettings(
            CatchEquation.valueOf(constant.apply("catch_equation")),
            SelectivityForm.valueOf(constant.apply("selectivity")),
            StockRecruit.Form.valueOf(constant.apply("stock_recruit")),
            settings.get("estimate_steepness").asBoolean() ? Double.POSITIVE_INFINITY : 0,
            0,
            OptionalDouble.of(0),
            input.path("catch_log_sd").asDouble(0.01),
            AgeSettings.SampleKinds.AGES,
            50,
            AgeSettings.USUAL_PEAK),
        root.get("peer_fit"));
  }

  static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(value -> value.asDouble(Double.NaN)).toArray();
  }
}
