package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.om.internal.dynamics.YearOutcome;

class UsersCurveForecastTest {
  private static final double HALF = 0.15;

  /** With s = SB/SB0, an equilibrium solves s² − SPR·(1 + half²)·s + half² = 0. */
  @Test
  void aDepensatoryStockSettlesAtItsUpperEquilibrium() {
    Sources sources = new Sources(List.of(Path.of("configs", "tutorial", "Depensatory.java")));
    Path file = Path.of("model.yaml");
    sources.provide(
        file,
        Advice.FLAT
            .replace(
                "steepness: 0.7, sigma: 0.5",
                "model: {type: Depensatory, half: " + HALF + "}, sigma: 0")
            .replaceAll(" \\{f: 0\\.\\d", " {f: 0.01"));
    ForecastPlan plan =
        ForecastPlan.read(
            ForecastSource.of(sources.yaml(file)).with("test", "{target: {spr: 0.5}, years: 200}"));
    List<YearOutcome> years = new Advice(plan, Solved.all(plan, "test")).years("ofl");
    assertThat(years).hasSize(200);
    double sb0 = 1000 * Math.exp(-0.2) / (1 - Math.exp(-0.2));
    double b = 0.5 * (1 + HALF * HALF);
    Advice.assertNear(
        years.get(199).spawningBiomass() / sb0, (b + Math.sqrt(b * b - 4 * HALF * HALF)) / 2, 1e-6);
  }
}
