package org.shoalmse.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A quick experiment with two stocks, two scenarios and an assessment. */
final class Small {
  static final String TEXT =
      """
      format: 1
      name: Small
      simulations: 6
      projection_years: 8
      stocks:
        - &stock
          name: A
          max_age: 8
          natural_mortality: 0.3
          growth: {linf: 50, k: 0.4, t0: -0.5}
          weight: {a: 1.0e-5, b: 3}
          maturity: {l50: 28, l95: 35}
          recruitment: {r0: 1000, steepness: 0.7, sigma: 0.3}
        - {<<: *stock, name: B, natural_mortality: 0.25}
      fleets:
        - {name: Trawl, selectivity: {l50: 25, l95: 32}, history: {f: f.csv}}
      scenarios: [{name: One}, {name: Two, change: {observation: {lag: 1}}}]
      procedures:
        - {name: P, type: pstar, interval: 4}
        - {name: Q, type: constant-effort}
        - {name: R, type: index-slope, unit: pooled}
      """;

  static final String ONE_FIGURE = "figures: [{type: mean}]\n";

  private Small() {}

  static Path write(Path folder, String text) throws IOException {
    Files.writeString(
        folder.resolve("f.csv"),
        IntStream.range(0, 20)
            .mapToObj(year -> (1991 + year) + "," + 0.02 * year)
            .collect(Collectors.joining("\n", "year,f\n", "\n")));
    return Files.writeString(folder.resolve("small.yaml"), text);
  }
}
