package org.shoalmse.mp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeEstimate;
import org.shoalmse.assess.internal.model.FitOutcome;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.Outlook;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.StockRecruit;

class AssessedProcedureTest {
  private final List<CatchLimits> advised = new ArrayList<>();
  private final Map<Integer, Boolean> fits = new TreeMap<>();
  private final AdviceLog log =
      new AdviceLog() {
        @Override
        public void fitted(String unit, int year, FitOutcome fit) {
          fits.put(year, fit.converged());
        }

        @Override
        public void advised(String unit, CatchLimits limits) {
          advised.add(limits);
        }

        @Override
        public void recorded(String unit, int year, String name, double value) {}

        @Override
        public Optional<CatchLimits> limitsOf(String unit) {
          return Optional.empty();
        }

        @Override
        public void withdraw(String unit) {}
      };

  private FisheryData logged(Given data) {
    return new LoopData(data, log, null, Optional.empty());
  }

  private double[] tacs(ManagementProcedure procedure, int years) {
    double[] tacs = new double[years];
    for (int year = 0; year < years; year++) {
      tacs[year] =
          procedure
              .advise(logged(Given.of(2020 + year, year == 0 ? 77 : tacs[year - 1], 77)))
              .tac()
              .orElseThrow();
    }
    return tacs;
  }

  private static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01",
        "02",
        "03",
        "04",
        "05",
        "06",
        "07",
        "08",
        "gaps-09",
        "dome-10",
        "ricker-11",
        "steepness-12"
      })
  void theOutlookFromSamtoolsEstimatesIsOpenMses(String name) throws IOException {
    JsonNode root = new ObjectMapper().readTree(new File("test-data/sca/pope-" + name + ".json"));
    JsonNode input = root.get("input");
    JsonNode peer = root.get("peer_fit");
    StockRecruit curve =
        (name.startsWith("ricker") ? StockRecruit.Form.RICKER : StockRecruit.Form.BEVERTON_HOLT)
            .curve(
                peer.get("r0").asDouble(),
                peer.get("sb0").asDouble(),
                peer.get("steepness").asDouble());
    Estimate estimate =
        AgeEstimate.of(
            CatchEquation.POPE,
            Numbers.filled(input.get("weight").size(), input.get("natural_mortality").asDouble()),
            numbers(input.get("weight")),
            numbers(input.get("maturity")),
            numbers(peer.get("selectivity")),
            curve,
            numbers(peer.get("terminal_numbers")),
            false);
    tacs(
        new AssessedProcedure(
            data -> Optional.of(estimate),
            new HarvestPolicy(
                new LimitRule.SprOnGrid(0.5),
                Buffer.fixed(0.5),
                Ramp.FORTY_TEN,
                HarvestPolicy.Status.VULNERABLE_BIOMASS),
            4,
            new AssumedCatch(Optional.empty(), AssumedCatch.Between.OFL)),
        4);
    for (int year = 0; year < 4; year++) {
      assertThat(advised.get(year).ofl() / peer.at("/outlook/ofl/" + year).asDouble())
          .isCloseTo(1, within(1e-9));
      assertThat(advised.get(year).depletion())
          .isCloseTo(peer.at("/outlook/status/" + year).asDouble(), within(1e-9));
    }
  }

  @Test
  void aFailedFitKeepsTheTacOrTheLastGoodFitWithItsGrowingBuffer() {
    Assessment onlyOnce =
        data ->
            data.year() == 2022
                ? Optional.of(Estimate.of(2000, 0.5, Math.log(2)))
                : Optional.empty();
    double[] tacs =
        tacs(
            new AssessedProcedure(
                onlyOnce,
                new HarvestPolicy(
                    new LimitRule.Msy(),
                    new PStarBuffer(1, 0.158655254, 0.1),
                    Outlook::abc,
                    HarvestPolicy.Status.SPAWNING_BIOMASS),
                2,
                AssumedCatch.USUAL),
            6);
    assertThat(tacs)
        .containsExactly(
            new double[] {
              77,
              77,
              1000 * Math.exp(-1),
              1000 * Math.exp(-1.1),
              1000 * Math.exp(-1.2),
              1000 * Math.exp(-1.3)
            },
            within(1e-5));
    assertThat(fits).isEqualTo(Map.of(2020, false, 2022, true, 2024, false));
  }

  @Test
  void betweenAssessmentsTheTacsThatWereSetAreTaken() {
    record Pool(double biomass, double depletion, double fMsy) implements Estimate {
      @Override
      public double catchAt(double f) {
        return f * biomass;
      }

      @Override
      public Estimate after(double removals) {
        return new Pool(biomass - removals, depletion, fMsy);
      }
    }

    assertThat(
            tacs(
                new AssessedProcedure(
                    data -> Optional.of(new Pool(1000, 1, 0.2)),
                    new HarvestPolicy(
                        new LimitRule.Msy(),
                        Buffer.fixed(0.5),
                        Outlook::abc,
                        HarvestPolicy.Status.SPAWNING_BIOMASS),
                    3,
                    AssumedCatch.USUAL),
                4))
        .containsExactly(new double[] {100, 90, 81, 100}, within(1e-9));
  }

  @Test
  void aComplexGetsTheSumTheWeakestOrTheIndicatorsLimit() {
    Function<String, Given> stock =
        name ->
            new Given(
                name,
                2020,
                new double[] {name.equals("A") ? 75 : 25},
                new double[0],
                new double[0][],
                0,
                List.of());
    Given complex =
        new Given(
            "All",
            2020,
            new double[] {100},
            new double[0],
            new double[0][],
            0,
            List.of(stock.apply("A"), stock.apply("B")));
    ToDoubleFunction<ComplexProcedure.Rule> tac =
        rule ->
            new ComplexProcedure(rule, name -> data -> Advice.tac(name.equals("A") ? 90 : 10))
                .advise(logged(complex))
                .tac()
                .orElseThrow();
    assertThat(
            Stream.of(
                    new ComplexProcedure.Rule.Sum(),
                    new ComplexProcedure.Rule.Weakest(),
                    new ComplexProcedure.Rule.Indicator("A"))
                .mapToDouble(tac)
                .toArray())
        .containsExactly(100, 40, 120);
  }
}
