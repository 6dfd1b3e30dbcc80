package org.shoalmse.reports.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** A user's settings over those of a model. */
class LayeredSettingsTest {
  private static final String SNAPPER = "format: 1\nmodel: configs/snapper-model.yaml\n";
  private static final String SMALL = "format: 1\nmodel: test-data/ss3/small-3.30\n";
  private static final Counted KEPT = Counted.RETAINED_BIOMASS;

  private static double firstShare(Advice advice, int year) {
    YearOutcome outcome = advice.in("ofl", year);
    return advice.caught(outcome, KEPT, 0) / advice.caught(outcome, KEPT, 0, 1);
  }

  @Test
  void newSectorsAndSharesReplaceTheOld() {
    String sectors =
        "allocation: {sectors: {Trade: [Trawl], Sport: [Anglers]}, shares: {Trade: 9, Sport: 1}}\n";
    Advice.assertNear(firstShare(Advice.of(SMALL + sectors, ""), 2012), 0.9, 1e-9);
    Advice.assertNear(
        firstShare(Advice.of(SMALL + "allocation: {shares: {Group 1: 60}}\n", ""), 2012), 1, 1e-9);
  }

  @Test
  void anAllocationThatStartsAfterAShortForecastStillSetsTheBenchmark() {
    String late = SNAPPER + "allocation: {from: 2035}\n";
    Advice.assertNear(
        Advice.of(late, "years: 2").forecast().benchmark().f(),
        Advice.of(SNAPPER, "").forecast().benchmark().f(),
        1e-9);
  }

  @Test
  void relativeFIsReplacedWholeAndGivesWayToRecentYears() {
    String stated = Advice.FLAT + "forecast: {relative_f: {Trawl: 1, Line: 3}}\n";
    Advice.assertNear(firstShare(Advice.of(stated, "relative_f: {Trawl: 1}"), 2021), 1, 1e-9);
    Advice.assertNear(firstShare(Advice.of(stated, "recent_years: [2019, 2020]"), 2021), 0.6, 1e-9);
  }

  @Test
  void scaledBycatchDoesNotFillAYearOfFixedCatches() {
    Advice advice = Advice.of(SNAPPER, "years: 3, bycatch_f: {Shrimp: scaled}, target: {spr: 0.1}");
    Advice.assertNear(advice.f(advice.in("ofl", 2026), 3), 0.08, 1e-9);
  }

  @Test
  void aYearThatIsPartlyFixedIsNamed() {
    Advice advice =
        Advice.of(SNAPPER, "years: 3, fixed: [{year: 2027, fleet: Anglers, amount: 10}]");
    assertThat(new Targets(advice.solved().get(0)).notes())
        .singleElement()
        .asString()
        .contains("In 2027", "only some directed fleets");
  }

  @Test
  void aStateWithAModelOfItsOwnHasTheUsersRecruitment() {
    Advice advice =
        Advice.of(
            SMALL
                + "forecast: {years: 6, recruitment: {multiplier: 0.5}, states: [{name: low, model:"
                + " test-data/ss3/small-3.30}]}\n",
            "");
    Advice.assertNear(
        advice
            .plan()
            .states()
            .get(0)
            .taking(advice.forecast().ofl(), advice.plan().managements().get(0))
            .get(5)
            .spawningBiomass(),
        advice.in("ofl", 2016).spawningBiomass(),
        1e-8);
  }
}
