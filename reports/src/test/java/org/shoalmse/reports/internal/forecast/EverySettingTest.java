package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Sections;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.om.internal.InputException;

/** Any key of a forecast changes a result, or is refused. */
class EverySettingTest {
  private static final String MODEL =
      """
      format: 1
      model: configs/snapper-model.yaml
      stocks:
        Reef snapper:
          growth: {linf: {base: 85, blocks: {2020: 84}}}
          recruitment:
            r0: {base: 6000, blocks: {2020: 6050}}
            area_shares: {East: {base: 0.44, blocks: {2020: 0.45}}}
      fleets: {Longline: {selectivity: {l50: {base: 54, blocks: {2020: 55}}}}}
      """;

  /** Each line is two forecasts, with the alternatives that tell them apart in «a|b». */
  private static final List<String> PAIRS =
      """
      years: «8|9»
      target: «msy|{spr: 0.4}»
      target: {spr: «0.3|0.4»}
      target: {depletion: «0.3|0.4»}
      target_years: «equilibrium|[2030, 2033]»
      target: msy, yield: «retained-biomass|dead-numbers»
      target: {depletion: 0.3}, depletion_of: «first-year|last-year»
      recruitment: {mean_of: [«2000|2010», 2020]}
      recruitment: {constant: «4000|5000»}
      recruitment: {multiplier: «1|0.8»}
      recent_years: [«2000|2020», 2025]
      relative_f: {Handline: «1|2», Longline: 1, Anglers: 1}
      bycatch_f: {Shrimp: «0.01|scaled»}
      allocations: [[«30|40», 60]]
      shares_of: «catch|f»
      season_shares: {Recreational: [«1|2», 1]}
      fixed: [{year: «2026|2027», fleet: Anglers, amount: 50}]
      fixed: [{year: 2026, fleet: «Anglers|Handline», amount: 50}]
      fixed: [{year: 2026, fleet: Anglers, amount: «50|60»}]
      fixed: [{year: 2026, fleet: Anglers, season: «1|2», amount: 50}]
      fixed: [{year: 2026, fleet: Anglers, basis: «dead|retained», amount: 50}]
      caps: {fleets: {Anglers: «100|120»}}
      caps: {areas: {East: «100|120»}}
      caps: {fleets: {Anglers: 100}, from: «2027|2028»}
      caps: {fleets: {Anglers: 100}, counts: «dead-biomass|retained-biomass»}
      abc: {fraction: «0.7|0.8»}
      abc: {fraction: 0.7, of: «f|catch»}
      abc: {pstar: «0.3|0.4»}
      abc: {pstar: 0.4, sigma: «0.5|1»}
      abc: {pstar: 0.4, sigma_growth: «0|0.1»}
      abc: {pstar: 0.4, max_sigma: «0.55|2»}
      rule: {lower: «0|0.05», upper: 0.4}
      rule: {lower: 0.05, upper: «0.3|0.4»}
      rule: {lower: 0, upper: 0.4, protection: «0|0.39»}
      rule: {lower: 0, upper: 0.4, scales: «f|catch»}
      rebuild: {year: «2040|2041»}
      rebuild: {year: 2040, depletion: «0.25|0.3»}
      rebuild: {year: 2040, chance: «0.5|0.7», simulations: 10}
      rebuild: {year: 2040, chance: 0.5, simulations: «10|20»}
      rebuild: {year: 2040, chance: 0.5, simulations: 10, seed: «1|2»}
      method: «four-targets|stock-synthesis»
      recent_f: 1, abc: {fraction: 0.7}, advice: «target|recent-f»
      method: stock-synthesis, recruitment: {assumed: {multiplier: «1|0.8»}}
      method: stock-synthesis, stock_synthesis: {biology_years: [«2010|2025», 2025]}
      method: stock-synthesis, stock_synthesis: {biology_years: [2010, 2015]«|, last_year_weights: [Longline]»}
      method: stock-synthesis, stock_synthesis: {selectivity_years: [«2000|2025», 2025]}
      method: stock-synthesis, stock_synthesis: {relative_f_years: [«2000|2025», 2025]}
      method: stock-synthesis, stock_synthesis: {relative_f: {Handline: «1|2», Anglers: 1}}
      method: stock-synthesis, stock_synthesis: {settlement_years: [«2000|2025», 2025]}
      method: stock-synthesis, target: {depletion: 0.4}, stock_synthesis: {target_of: virgin, curve_years: [«2000|2025», 2025]}
      method: stock-synthesis, target: msy, stock_synthesis: {steepness_of: «virgin|benchmark»}
      method: stock-synthesis, target: {depletion: 0.4}, stock_synthesis: {target_of: «virgin|benchmark»}
      method: stock-synthesis, target: msy, stock_synthesis: {msy_of: «dead-biomass|dead-numbers»}
      method: stock-synthesis, target: msy, stock_synthesis: {msy_search: «peak|stepped»}
      method: stock-synthesis, target: msy, stock_synthesis: {omitted_bycatch: [Shrimp]«|, msy_of: dead-numbers»}
      method: stock-synthesis, target: msy, stock_synthesis: {msy_of: dead-numbers«|, omitted_bycatch: [Shrimp]»}
      method: stock-synthesis, stock_synthesis: {max_multiplier: «0.1|0.2»}
      method: stock-synthesis, stock_synthesis: {max_fleet_f: «0.05|0.1»}
      method: stock-synthesis, rule: {lower: 0.1, upper: 0.4}, stock_synthesis: {ramp_sharpness: «0.001|10»}
      method: stock-synthesis, target: msy, stock_synthesis: {survival_equilibrium: «exact|former»}
      method: stock-synthesis, stock_synthesis: {sb_padding: «0|10»}
      no_fishing: «true|false»
      constant_catch: «200|300»
      recent_f: «0.5|1»
      what_if: {from: «2027|2028», applied: {fraction: 0.5}}
      what_if: {from: 2027, to: «2040|2041»}
      what_if: {from: 2027, quota: «dead-numbers|dead-biomass»}
      what_if: {from: 2027, fleets: {Anglers: {inflection: «45|50»}}}
      what_if: {from: 2027, fleets: {Anglers: {slope: «1|5»}}}
      what_if: {from: 2027, fleets: {Anglers: {asymptote: «0.5|1»}}}
      what_if: {from: 2027, fleets: {Anglers: {discard_mortality: «0.5|1»}}}
      what_if: {from: 2027, sectors: {A: [Anglers«], B: [|, »Longline«, |], B: [»Handline]}, shares: {A: 1, B: 1}}
      what_if: {from: 2027, shares: {Commercial: «1|2», Recreational: 1}}
      what_if: {from: 2027, applied: {catch: «200|300»}}
      """
          .lines()
          .toList();

  /** These change only what is written, so the tests of the command see to them. */
  private static final Set<String> ELSEWHERE =
      Set.of("stock", "states", "name", "model", "change", "global_msy", "ss3_fleets");

  private static List<String> outcome(String pair, String choice) {
    String settings = pair.replaceAll("«(.*?)\\|(.*?)»", choice);
    Advice advice =
        Advice.of(
            pair.contains("survival")
                ? MODEL.replace("r0:", "model: survival\n      shape: 0.7\n      r0:")
                : MODEL,
            (pair.startsWith("years") ? "" : "years: 8, ") + settings);
    return advice.solved().get(0).entries().stream()
        .flatMap(entry -> entry.run().years().stream())
        .map(
            year ->
                Arrays.toString(year.outcome().fishing().fullF())
                    + year.outcome().spawningBiomass())
        .toList();
  }

  @ParameterizedTest
  @FieldSource("PAIRS")
  void eachSettingChangesTheRuns(String pair) {
    assertThat(outcome(pair, "$1")).isNotEqualTo(outcome(pair, "$2"));
  }

  @Test
  void thePairsHoldEveryKey() {
    Shape forecast =
        ForecastPlan.FILE_KEYS.stream()
            .filter(key -> key.name().equals("forecast"))
            .findFirst()
            .orElseThrow()
            .form()
            .shape();
    assertThat(
            Sections.of(forecast).stream()
                .filter(section -> !section.shared() && !section.title().matches("trend|noise"))
                .flatMap(section -> section.keys().stream())
                .map(Key::name))
        .filteredOn(name -> !ELSEWHERE.contains(name))
        .allMatch(
            name -> PAIRS.stream().anyMatch(pair -> pair.matches("(.*[ {])?" + name + ":.*")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target: {spr: 0.3}, yield: dead-biomass",
        "rebuild: {year: 2040, seed: 2}",
        "stock: Other",
        "abc: {fraction: 0.7, sigma: 1}"
      })
  void aSettingWithNoEffectIsRefused(String setting) {
    assertThatThrownBy(() -> outcome(setting, "")).isInstanceOf(InputException.class);
  }
}
