package org.shoalmse.om.internal.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.om.internal.ToyModel.FROM_AGE_ONE;
import static org.shoalmse.om.internal.ToyModel.HERE;
import static org.shoalmse.om.internal.ToyModel.LAST_HISTORICAL_YEAR;
import static org.shoalmse.om.internal.ToyModel.byAge;
import static org.shoalmse.om.internal.ToyModel.caught;
import static org.shoalmse.om.internal.ToyModel.equilibriumSb;
import static org.shoalmse.om.internal.ToyModel.fixed;
import static org.shoalmse.om.internal.ToyModel.gear;
import static org.shoalmse.om.internal.ToyModel.yearly;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.ToyModel;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.ExploitationSpec.Driver;
import org.shoalmse.om.internal.spec.ImplementationSpec;
import org.shoalmse.om.internal.spec.ModelSpec;

class ProjectionTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final Offset<Double> EXACT = within(1e-7);

  private static Rules tac(double tac) {
    return new Rules(OptionalDouble.of(tac), NONE, NONE, Set.of());
  }

  private static Regulation on(Rules rules, int... stocks) {
    return new Regulation(
        "Unit " + stocks[0], stocks, Regulation.TacSplit.COMMON_F, rules, Map.of());
  }

  private static Projection.Fished firstYear(ToyModel toy, Regulation... regulations) {
    return new Projection(toy.history()).advance(List.of(regulations));
  }

  private static double dead(Projection.Fished year, int stock, int fleet) {
    return year.stocks().get(stock).caught(fleet, Basis.DEAD, Units.WEIGHT);
  }

  @Test
  void msyAsACatchHoldsAStockAtSbMsy() {
    Benchmarks marks = new ToyModel().steadyFleet(0.1).history().benchmarks(0).baseline();
    Projection projection = new Projection(new ToyModel().steadyFleet(marks.fMsy()).history());
    for (int year = 0; year < 5; year++) {
      YearOutcome outcome = projection.advance(List.of(on(tac(marks.msy()), 0))).stocks().get(0);
      assertThat(outcome.spawningBiomass() / marks.sbMsy()).isCloseTo(1, within(1e-9));
      assertThat(outcome.fishing().fullF()[0]).isCloseTo(marks.fMsy(), within(1e-9));
    }
  }

  @Test
  void fleetsShareATacAsTheySharedRecentCatch() {
    Projection.Fished year =
        firstYear(new ToyModel().steadyFleet(0.03).steadyFleet(0.09), on(tac(200), 0));
    assertThat(dead(year, 0, 0)).isCloseTo(50, EXACT);
    assertThat(dead(year, 0, 1)).isCloseTo(150, EXACT);
    assertThat(year.tacs()).containsExactly(200);
    assertThat(year.shortfalls()).containsExactly(0);
  }

  @Test
  void aSectorHasItsShareAndItsFleetsKeepTheirRelativeF() {
    ToyModel toy = new ToyModel().steadyFleet(0.01).steadyFleet(0.03).steadyFleet(0.1);
    toy.sectors =
        List.of(
            new AllocationSpec.Sector("Commercial", List.of(0, 1)),
            new AllocationSpec.Sector("Recreational", List.of(2)));
    toy.shares = Map.of(0, new AllocationSpec.Shares(HERE, Map.of(0, yearly(60), 1, yearly(40))));
    Projection.Fished year = firstYear(toy, on(tac(200), 0));
    assertThat(Numbers.tabulate(3, fleet -> dead(year, 0, fleet)))
        .containsExactly(new double[] {30, 90, 80}, EXACT);
  }

  @Test
  void sharesThatAreAllZeroAreRefusedByYear() {
    ToyModel toy = new ToyModel().steadyFleet(0.1);
    toy.shares = Map.of(0, new AllocationSpec.Shares(HERE, Map.of(0, yearly(0))));
    assertThatThrownBy(toy::history).hasMessageContaining("a share of zero in 2021");
  }

  @Test
  void aTacBeyondMaxFLeavesAShortfall() {
    Projection.Fished year = firstYear(new ToyModel().steadyFleet(0.1), on(tac(1e4), 0));
    assertThat(year.shortfalls()[0]).isCloseTo(1e4 - caught(3, equilibriumSb(0.1)), EXACT);
  }

  @Test
  void aTacCountsLandingsOrDeadCatch() {
    ToyModel toy = new ToyModel().steadyFleet(0.1);
    toy.gear = gear(FROM_AGE_ONE, byAge(0.8), byAge(0.5));
    assertThat(firstYear(toy, on(tac(100), 0)).stocks().get(0).caught(Basis.LANDINGS, Units.WEIGHT))
        .isCloseTo(88.89, within(0.005));
    toy.basis = Basis.LANDINGS;
    assertThat(dead(firstYear(toy, on(tac(100), 0)), 0, 0)).isCloseTo(112.5, EXACT);
  }

  @Test
  void overageAndUnderReportingBothRaiseTheTrueCatch() {
    ToyModel toy = new ToyModel().steadyFleet(0.1);
    toy.tacError = new ImplementationSpec.Deviation(fixed(1.2), fixed(0));
    toy.reportedShare = 0.8;
    assertThat(dead(firstYear(toy, on(tac(100), 0)), 0, 0)).isCloseTo(150, EXACT);
  }

  @Test
  void effortIsAMultipleOfRecentEffortAndLeavesBycatchAlone() {
    ToyModel toy = new ToyModel().steadyFleet(0.1).fleet(Driver.F, 0.02, 0.02, true);
    for (OptionalDouble tac : List.of(NONE, OptionalDouble.of(1e4))) {
      Rules half = new Rules(tac, OptionalDouble.of(0.5), NONE, Set.of());
      assertThat(firstYear(toy, on(half, 0)).stocks().get(0).fishing().fullF())
          .containsExactly(new double[] {0.05, 0.02}, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"EXACT, 100, 300, 0", "CHOKE, 100, 100, 200", "DISCARD, 300, 300, 0"})
  void twoLikeStocksUnderTwoTacsFollowTheMixedFisheryRule(
      ModelSpec.MixedFishery rule, double first, double second, double uncaught) {
    ToyModel toy = new ToyModel().stock("A").stock("B").steadyFleet(0.1);
    toy.mixedFishery = rule;
    toy.basis = Basis.LANDINGS;
    // The units are not in the stocks' order.
    Projection.Fished year = firstYear(toy, on(tac(300), 1), on(tac(100), 0));
    assertThat(dead(year, 0, 0)).isCloseTo(first, EXACT);
    assertThat(dead(year, 1, 0)).isCloseTo(second, EXACT);
    assertThat(year.stocks().get(0).caught(Basis.LANDINGS, Units.WEIGHT)).isCloseTo(100, EXACT);
    assertThat(year.shortfalls()).containsExactly(new double[] {uncaught, 0}, EXACT);
  }

  @ParameterizedTest
  @EnumSource(Regulation.TacSplit.class)
  void aPooledTacIsTakenFromItsStocksTogether(Regulation.TacSplit split) {
    ToyModel toy = new ToyModel().stock("A").stock("B").steadyFleet(0.1);
    toy.sigma = 0.6;
    History history = toy.history();
    Projection.Fished year =
        new Projection(history)
            .advance(List.of(new Regulation("Both", new int[] {0, 1}, split, tac(400), Map.of())));
    List<YearOutcome> basis =
        split == Regulation.TacSplit.COMMON_F ? year.stocks() : history.in(LAST_HISTORICAL_YEAR);
    double share =
        basis.get(0).spawningBiomass()
            / (basis.get(0).spawningBiomass() + basis.get(1).spawningBiomass());
    assertThat(dead(year, 0, 0)).isCloseTo(400 * share, EXACT);
    assertThat(dead(year, 1, 0)).isCloseTo(400 * (1 - share), EXACT);
  }

  @Test
  void closingHalfOfTheAreaDoublesFInTheRest() {
    ToyModel toy = new ToyModel().steadyFleet(0.1);
    toy.areas = List.of(new ModelSpec.Area("North", 1), new ModelSpec.Area("South", 1));
    Projection.Fished year = firstYear(toy, on(new Rules(NONE, NONE, NONE, Set.of(0)), 0));
    assertThat(dead(year, 0, 0)).isCloseTo(caught(0.2, equilibriumSb(0.1) / 2), EXACT);
  }

  @Test
  void aSizeLimitAtAnAgesMeanLengthReleasesHalfOfIt() {
    double meanLength = 100 * (1 - Math.exp(-0.3 * 3.5));
    Regulation limit = on(new Rules(NONE, NONE, OptionalDouble.of(meanLength), Set.of()), 0);
    Gear gear =
        firstYear(new ToyModel().growing().steadyFleet(0.1), limit)
            .stocks()
            .get(0)
            .schedule()
            .gear(0, 0);
    assertThat(gear.numbers().retained()[3]).isCloseTo(0.5, within(1e-9));
    assertThatThrownBy(() -> firstYear(new ToyModel().steadyFleet(0.1), limit))
        .hasMessageContaining("has no lengths");
  }
}
