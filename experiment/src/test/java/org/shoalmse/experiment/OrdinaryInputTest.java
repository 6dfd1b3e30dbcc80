package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.InputException;

/** A short way to say something gives the results of the long way. */
class OrdinaryInputTest {
  private static final String BY_AGE =
      "fleets: {Trawl: {selectivity: {l50: null, l95: null, a50: 2, a95: 3}}}\n";
  private static final String MATURE = "maturity: {a50: 2, a95: 4}";

  @TempDir Path folder;

  private void assertSame(String text, String other) {
    Trial one = Trial.of(folder, text);
    Trial two = Trial.of(folder, other);
    for (String column : List.of("sb", "sb_sbmsy", "f_fmsy", "landings")) {
      Trial.assertClose(one.projected(column), two.projected(column), 1e-6);
    }
  }

  /** The trial's stock with another biology. */
  private static String stock(String biology) {
    return "stocks: [{name: A, max_age: 12, natural_mortality: 0.25, recruitment: {r0: 1000,"
        + " steepness: 0.7, sigma: 0.3}, "
        + biology
        + "}]\n";
  }

  private static String byAge(double a, double b) {
    return "{by_age: "
        + Arrays.toString(
            Numbers.tabulate(13, age -> a * Math.pow(60 * (1 - Math.exp(-0.3 * (age + 0.5))), b)))
        + "}";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ", groups: [{name: F}, {name: M, sex: male, natural_mortality: 0.4}]"})
  void weightAndFecundityByAgeNeedNoGrowth(String groups) {
    String rest = BY_AGE + "procedures: [{name: P, type: pstar, interval: 5}]\n";
    String grown =
        "growth: {linf: 60, k: 0.3, t0: -0.5}, weight: {a: 1.0e-5, b: 3.1}, " + MATURE + groups;
    String aged = "weight: " + byAge(1e-5, 3.1) + ", " + MATURE + groups;
    assertSame(rest + stock(aged), rest + stock(grown));
    assertSame(
        BY_AGE + stock(aged + ", fecundity: " + byAge(1e-6, 4)),
        BY_AGE + stock(grown + ", fecundity: {a: 1.0e-6, b: 4}"));
  }

  @Test
  void weightByAgeGoesWithGrowthAndSizeLimits() {
    String rest = "fleets: {Trawl: {size_limit: {min: 40}, discard_mortality: 0.3}}\n";
    String biology = "growth: {linf: 60, k: 0.3, t0: -0.5}, maturity: {l50: 32, l95: 40}, weight: ";
    assertSame(rest + stock(biology + byAge(1e-5, 3)), rest + stock(biology + "{a: 1.0e-5, b: 3}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maturity: {l50: 32, l95: 40} | its maturity depends on length
          maturity: {a50: 2, a95: 4}, fecundity: {a: 1, b: 3} | its fecundity depends on length
          maturity: {a50: 2, a95: 4}, groups: [{name: F, natural_mortality: {lorenzen: 0.2, reference_age: 3}}] | its natural_mortality depends on length
          maturity: {a50: 2, a95: 4}, groups: [{name: F, growth: {linf: 60, k: 0.3}}, {name: G}] | another group has it
          maturity: {a50: 2, a95: 4}, groups: [{name: F}, {name: G}], sex_change: [{from: F, to: G, share: {l50: 3, l95: 4}}] | sex_change[1] needs lengths
          maturity: {a50: 2, a95: 4} | l50 needs lengths, but the stock A has no lengths, because it has no `growth`
          """)
  void whatDependsOnLengthNeedsGrowth(String biology, String message) {
    assertThatThrownBy(() -> Trial.of(folder, stock("weight: {by_age: [0, 1, 2]}, " + biology)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String scenario(String model, String change) {
    return "simulations: 2\nstocks: {A: {natural_mortality: "
        + model
        + "}}\nscenarios: [{name: Base}, {name: S, change: {stocks: {'*': {natural_mortality: "
        + change
        + "}}}}]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.2 | {trend: {rate: 0.02, from: 2020}} | {base: 0.2, trend: {rate: 0.02, from: 2020}}
          0.2 | {noise: {cv: 0.2}} | {base: 0.2, noise: {cv: 0.2}}
          0.2 | {blocks: {2023: 0.4}} | {base: 0.2, blocks: {2023: 0.4}}
          0.2 | {interpolate: {2021: 0.2, 2025: 0.4}} | {base: 0.2, interpolate: {2021: 0.2, 2025: 0.4}}
          0.2 | {table: {2022: 0.5, 2023: 0.4}} | {blocks: {2001: 0.2, 2022: 0.5, 2023: 0.4, 2024: 0.2}}
          0.2 | {table: m.csv} | 0.3
          m.csv | {trend: {rate: 0.02}} | {base: 0.3, trend: {rate: 0.02}}
          0.2 | {trend: null} | 0.2
          {base: 0.2, trend: {rate: 0.02}} | 0.3 | {blocks: {2001: 0.3}, trend: null}
          {by_age: [0.2]} | {scale: {trend: {rate: 0.02}}} | {scale: {base: 1, trend: {rate: 0.02}}}
          """)
  void variationTakesThePlainValueAsItsBase(String model, String change, String spelledOut)
      throws IOException {
    StringBuilder table = new StringBuilder("year,m\n");
    for (int year = 2001; year <= 2020; year++) {
      table.append(year).append(",0.3\n");
    }
    Files.writeString(folder.resolve("m.csv"), table);
    assertSame(scenario(model, change), scenario(model, spelledOut));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0.15, 0.3]", "{distribution: lognormal, mean: 0.2, cv: 0.3}"})
  void anUncertainBaseKeepsItsDraws(String model) {
    Trial trial = Trial.of(folder, scenario(model, "{trend: {rate: 0.05, from: 2022}}"));
    Trial.assertClose(
        trial.values(Sheet.HISTORY, "sb", "S"), trial.values(Sheet.HISTORY, "sb", "Base"), 1e-12);
    assertThat(trial.projected("sb", "S")[9]).isLessThan(0.9 * trial.projected("sb", "Base")[9]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          catchability: {trend: {rate: 0.03}} | catchability: {base: 1, trend: {rate: 0.03}}
          catchability: 0.5, stocks: {A: {catchability: {blocks: {2010: 2}}}} | catchability: {base: 0.5, blocks: {2010: 2}}
          catchability: {blocks: {2010: 2}}, stocks: {A: {catchability: {trend: {rate: 0.03}}}} | catchability: {base: 1, blocks: {2010: 2}, trend: {rate: 0.03}}
          selectivity: {l50: {trend: {rate: -0.01}}} | selectivity: {l50: {base: 28, trend: {rate: -0.01}}}
          """)
  void theBaseMayBeADefaultOrTheFleets(String keys, String spelledOut) {
    assertSame("fleets: {Trawl: {" + keys + "}}", "fleets: {Trawl: {" + spelledOut + "}}");
  }

  @Test
  void aProceduresAxisMayBeAPath() {
    String start = "procedures:\n- {type: pstar, assessment: shortcut, limit: {f: 0.3}, ";
    assertSame(
        start
            + "name: '{limit.f} {assessment.cv}', grid: {limit.f: [0.1, 0.2], assessment.cv:"
            + " [0.4]}}",
        start
            + "name: '{f}', grid: {f: {a: {limit: {f: 0.1}, assessment: {type: shortcut, cv: 0.4}},"
            + " b: {limit.f: 0.2, assessment: {type: shortcut, cv: 0.4}}}}}");
  }

  @Test
  void aScenariosAxisMayBeAPath() {
    String stocks = Trial.stocks("name: cod.27.4");
    String axis = "change.stocks[cod.27.4].natural_mortality.trend.rate";
    String trend =
        "{name: S%1$s, change: {stocks: {'*': {natural_mortality: {base: 0.25, trend: {rate:"
            + " %1$s}}}}}}";
    assertSame(
        stocks + "scenarios: [{name: 'S{" + axis + "}', grid: {'" + axis + "': [0.01, 0.02]}}]",
        stocks + "scenarios: [" + trend.formatted("0.01") + ", " + trend.formatted("0.02") + "]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stocks: {A: {selectivity: {l50: 28, l95: 36}, history: {catch: 20}}, B: {catchability:"
            + " 0}}",
        "selectivity: {l50: 28, l95: 36}, history: {catch: 20}, stocks: {B: {catchability: 0}}"
      })
  void aStockThatIsNotCaughtNeedsNoSelectivityOrHistory(String net) {
    String start =
        "mixed_fishery: choke\n"
            + "procedures: [{name: P, type: constant-catch, tac: {A: 60, B: 5}}]\n"
            + "fleets:\n"
            + "- {name: Trawl, selectivity: {a50: 2, a95: 3}, history: {f: 0.1}}\n"
            + "- {name: Net, ";
    String spelledOut =
        "stocks: {A: {selectivity: {l50: 28, l95: 36}, history: {catch: 20}}, B: {catchability: 0,"
            + " selectivity: 1, history: {f: 0}}}";
    for (String small : List.of("growth: {linf: 6, k: 0.3}", "max_age: 5")) {
      String stocks =
          "}\n"
              + Trial.stocks("name: A")
              + "  - {<<: {name: B, max_age: 6, natural_mortality: 0.3, weight: {by_age: [0, 1,"
              + " 2]}, recruitment: {r0: 100, steepness: 0.7, sigma: 0}}, "
              + MATURE
              + ", "
              + small
              + "}\n";
      assertSame(start + net + stocks, start + spelledOut + stocks);
    }
  }

  private List<String> rfbWarnings(String text) {
    return ExperimentForms.read(
            Request.of(
                Trial.write(folder, text + "\nprocedures: [{name: R, type: rfb}]"), List.of()))
        .warnings();
  }

  @Test
  void theRfbRuleWarnsOfFastGrowthAndOfAnIndexWithNoTrend() {
    assertThat(rfbWarnings("stocks: {A: {growth: {k: 0.319}}}")).isEmpty();
    assertThat(
            rfbWarnings(
                "scenarios: [{name: Base}, {name: S, change: {stocks: {A: {growth: {k: 0.32}}}}}]"))
        .singleElement()
        .asString()
        .contains("procedures[R]", "K < 0.32", "A has K = 0.32");
    assertThat(rfbWarnings("observation: {indices: {biomass: {every: 5}}}"))
        .singleElement()
        .asString()
        .contains("will see no trend");
  }
}
