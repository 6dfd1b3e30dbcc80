package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.om.internal.InputException;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          stocks: {A: {recruitment: {steepness: 1.4}}}          | experiment.yaml:1: stocks[A].recruitment.steepness is 1.4; it must be above 0.2 and at most 1
          stocks: {A: {natural_mortalty: 0.2}}                  | experiment.yaml:1: stocks[A].natural_mortalty is not a key here; did you mean natural_mortality?
          simulatons: 5                                         | simulatons is not a key here; did you mean simulations?
          stocks: {A: {natural_mortality: .nan}}                | natural_mortality
          stocks: {A: {natural_mortality: [0.3, 0.2, 0.1]}}     | it must be [low, high]
          stocks: {A: {maturity: {l50: 320, l95: 400}}}         | maturity.l95 is 400 in 2001 of simulation 1; it must be below linf, 60
          stocks: {A: {growth: {cv: 10}}}                       | (for 10%, write 0.1)
          stocks: {Z: {max_age: 3}}                             | stocks.Z changes something that is not there
          stocks: {A: {depletion: 0.4}}                         | depletion has no effect
          stocks: {A: {groups: [{name: Females}, {name: Males}]}} | add `sex: male`
          fleets: {Trawl: {selectivity: {l50: 280, l95: 360}}}  | selectivity.l50 is 280 in 2001 of simulation 1; no fish of this stock is so long
          fleets: {Trawl: {size_limit: {min: 300}}}             | size_limit.min is 300
          fleets: {Trawl: {history: {f: 4}}}                    | gives an F of 4 on A in 2001 of simulation 1; max_f allows at most 3
          fleets: {Trawl: {history: {f: {table: {2001: 1, 2003: 1}}}}} | has no value for 2002
          fleets: {Trawl: {history: {f: missing.csv}}}          | names missing.csv, but there is no
          fleets: {Trawl: {retention: {base: 0.9, trend: {rate: 0.05}}}} | retention reaches 1.04186 in 2004
          fleets: {Trawl: {targeting: 2}}                       | targeting has no effect, because the fleet works one area
          catch_equation: pope/fleets: {Trawl: {selectivity: {scale: 1.2}}} | Pope's equation needs at most 1
          fleets: [&f {name: F, selectivity: 1, history: {f: 0.1}}, {<<: *f, name: G}]/allocation: {shares: {F: {base: 1, blocks: {2025: 0}}}} | gives all fleets a share of zero in 2025
          procedures: [{name: P, type: pstr}]                   | did you mean pstar?
          procedures: [{name: P, type: java.lang.ProcessBuilder}] | neither built in nor a ManagementProcedure from a --plugin
          procedures: [{name: P, type: org.shoalmse.mp.internal.Periodic}] | neither built in
          procedures: [{name: P, type: pstar, pstar: 45}]       | procedures[P].pstar is 45; it must be above 0 and at most 0.5
          procedures: [{name: P, type: pstar, buffer: 0.75, sigma: 1}] | procedures[P].sigma has no effect
          procedures: [{name: P, type: pstar, grid: {sigma: [1, 2]}}] | put {sigma} in it
          procedures: [{name: P, type: rfb}, {name: P, type: dcac}] | repeats a name
          procedures: [{name: P, type: pstar}]/observation: {ages: null} | needs the ages of the landings
          scenarios: [{name: S, role: robustness}]              | has only tests of robustness
          metrics: [{name: risk_1, at_most: 5}]                 | a probability lies from 0 to 1
          metrics: [{name: years_to_rebuild, at_most: 10}]      | would be met by a stock that never gets there
          figures: [{type: mean}, {type: mean}]                  | would overwrite the files named mean
          simulations: 1000000/projection_years: 2000/procedures: [{name: P, type: rfb}, {name: Q, type: rfb}] | rows of results; the most is
          """)
  void isRefusedWithItsPlaceAndRemedy(String text, String message) {
    Experiment experiment = Experiment.of(Trial.write(folder, text.replace('/', '\n')));
    assertThatThrownBy(experiment::check)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void allMistakesAreReportedAtOnce() {
    Experiment experiment =
        Experiment.of(
            Trial.write(
                folder,
                "seed: x\n"
                    + "stocks: {A: {max_age: -1}}\n"
                    + "fleets: {Trawl: {retention: 80}}\n"
                    + "procedures: [{name: P, type: pstar, pstar: 2}]\n"
                    + "metrics: [risk_9]"));
    assertThatThrownBy(experiment::check)
        .hasMessageContainingAll(
            ":1: seed",
            ":2: stocks[A].max_age",
            ":3: fleets[Trawl].retention",
            ":4: procedures[P].pstar",
            ":5: metrics");
  }

  @Test
  void aLaterFormatIsRefusedBeforeItsKeysAreJudged() throws IOException {
    Experiment experiment =
        Experiment.of(Files.writeString(folder.resolve("later.yaml"), "format: 2\nnovelty: 1"));
    assertThatThrownBy(experiment::check)
        .hasMessageEndingWith("reads format 1; use a newer Shoal")
        .hasMessageNotContaining("novelty");
  }

  @Test
  void centimetresBesideMillimetresAreWarnedOf() {
    assertThat(Trial.of(folder, "stocks: {A: {growth: {linf: 600}}}").plan().warnings())
        .hasSize(2)
        .anyMatch(
            warning ->
                warning.contains(
                    "model.yaml:10: stocks[A].maturity.l50 is 32, under a tenth of linf, 600"));
    assertThat(Trial.of(folder, "").plan().warnings()).isEmpty();
  }

  @Test
  void aHistoryThatStartsWithAMissingValueIsWarnedOf() throws IOException {
    Files.writeString(folder.resolve("f.csv"), "year,f\n2018,NA\n2019,0.1\n2020,0.2\n");
    assertThat(
            Trial.of(folder, "first_year: 2019\nfleets: {Trawl: {history: {f: f.csv}}}")
                .plan()
                .warnings())
        .singleElement()
        .asString()
        .contains("f.csv:2", "from 2019 to 2020");
  }
}
