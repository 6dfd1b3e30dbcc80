package org.shoalmse.om.internal.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.om.internal.ToyModel.FIRST_YEAR;
import static org.shoalmse.om.internal.ToyModel.HERE;
import static org.shoalmse.om.internal.ToyModel.M;
import static org.shoalmse.om.internal.ToyModel.R0;
import static org.shoalmse.om.internal.ToyModel.SB0;
import static org.shoalmse.om.internal.ToyModel.caught;
import static org.shoalmse.om.internal.ToyModel.equilibriumSb;
import static org.shoalmse.om.internal.ToyModel.fixed;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.ToyModel;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.LimitRate;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.ExploitationSpec.Driver;
import org.shoalmse.om.internal.spec.Yearly;

class HistoryTest {
  private static final int LAST = ToyModel.LAST_HISTORICAL_YEAR;

  @Test
  void aStockThatStartsAtItsEquilibriumStaysThere() {
    History history = new ToyModel().steadyFleet(0.15).history();
    for (int year = FIRST_YEAR; year <= LAST; year++) {
      YearOutcome outcome = history.in(year).get(0);
      assertThat(outcome.spawningBiomass()).isCloseTo(equilibriumSb(0.15), within(1e-8));
      assertThat(outcome.caught(Basis.DEAD, Units.WEIGHT))
          .isCloseTo(caught(0.15, equilibriumSb(0.15)), within(1e-8));
      assertThat(history.dynamicSb0(0, year)).isCloseTo(SB0, within(1e-8));
    }
  }

  @Test
  void aTabulatedStockIsHeldAtItsStatedNumbersUntilItsTablesStart() {
    History history =
        new ToyModel().tabulatedFrom(2005, 0.15).fleet(Driver.F, 0.4, 0.15, false).history();
    double sb = equilibriumSb(0.15);
    double recruits = sb / ToyModel.spawnersPerRecruit(0.15);
    for (int year = FIRST_YEAR; year <= 2005; year++) {
      assertThat(history.in(year).get(0).spawningBiomass()).isCloseTo(sb, within(1e-8));
      assertThat(history.in(year).get(0).fishing().fullF())
          .containsExactly(year < 2005 ? 0.15 : 0.4);
      assertThat(history.dynamicSb0(0, year)).isCloseTo(SB0 * recruits / R0, within(1e-8));
    }
    assertThat(history.in(2006).get(0).spawningBiomass())
        .isCloseTo(sb * Math.exp(-M - 0.4) + recruits * Math.exp(-M), within(1e-8));
  }

  @Test
  void aHistoryOfCatchFollowsTheDelayDifferenceModel() {
    History history = new ToyModel().fleet(Driver.CATCH, 300).history();
    double sb = SB0;
    for (int year = FIRST_YEAR; year <= LAST; year++) {
      YearOutcome outcome = history.in(year).get(0);
      double f = outcome.fishing().fullF()[0];
      assertThat(outcome.spawningBiomass()).isCloseTo(sb, within(1e-8));
      assertThat(caught(f, sb)).isCloseTo(300, within(1e-8));
      assertThat(history.shortfall(0, year)).isZero();
      double recruits = 4 * 0.7 * R0 * sb / (SB0 * 0.3 + sb * 2.5);
      sb = sb * Math.exp(-M - f) + recruits * Math.exp(-M);
    }
  }

  @Test
  void aCatchTooLargeToTakeIsAShortfallAtMaxF() {
    History history = new ToyModel().fleet(Driver.CATCH, 1e5).history();
    assertThat(history.shortfall(0, FIRST_YEAR)).isCloseTo(1e5 - caught(3, SB0), within(1e-6));
  }

  @Test
  void withNoCatchSbIsDynamicSb0ThoughMAndRecruitmentVary() {
    ToyModel toy = new ToyModel().fleet(Driver.CATCH, 0);
    toy.sigma = 0.6;
    toy.mortality =
        new Curve.Flat(
            new Yearly(
                HERE,
                Bounds.POSITIVE,
                fixed(M),
                null,
                null,
                new Yearly.Noise(fixed(0.3), fixed(0))));
    History history = toy.history();
    assertThat(history.dynamicSb0(0, LAST)).isNotCloseTo(SB0, within(1.0));
    for (int year = FIRST_YEAR; year <= LAST; year++) {
      assertThat(history.in(year).get(0).spawningBiomass())
          .isCloseTo(history.dynamicSb0(0, year), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e12})
  void eachStockReachesItsOwnDepletionWhateverTheUnitOfEffort(double effort) {
    History history = threeStocks(effort).history();
    assertThat(history.in(LAST).get(0).spawningBiomass() / SB0).isCloseTo(0.3, within(1e-10));
    assertThat(history.in(LAST).get(1).fishing().fullF()[0]).isZero();
    assertThat(history.in(LAST).get(2).spawningBiomass() / history.dynamicSb0(2, LAST))
        .isCloseTo(0.7, within(1e-10));
  }

  @Test
  void aStockHasTheSameHistoryAloneAsAmongOthers() {
    Model model = threeStocks(1).model(1);
    History together = new History(model);
    for (int stock = 0; stock < 3; stock++) {
      List<YearOutcome> alone = History.yearsOf(model, model.stocks().get(stock));
      for (int year = FIRST_YEAR; year <= LAST; year++) {
        assertThat(together.in(year).get(stock).spawningBiomass())
            .isEqualTo(alone.get(year - FIRST_YEAR).spawningBiomass());
      }
    }
  }

  private static ToyModel threeStocks(double effort) {
    ToyModel toy =
        new ToyModel()
            .stock("A", 0.3, false)
            .stock("B")
            .stock("C", 0.7, true)
            .fleet(Driver.EFFORT, effort);
    toy.sigma = 0.3;
    return toy;
  }

  @Test
  void aHistoryThatCannotHappenIsRefused() {
    assertThatThrownBy(new ToyModel().stock("A", 1.2, false).fleet(Driver.EFFORT, 1)::history)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("is 1.2 in 2020", " to 1;");
    assertThatThrownBy(new ToyModel().fleet(Driver.F, 3.5)::history)
        .hasMessageContainingAll("an F of 3.5 on Toy in 2001", "at most 3");
    assertThatThrownBy(new ToyModel().growing().steadyFleet(2.9)::history)
        .hasMessageContaining("cannot replace itself");
  }

  @Test
  void benchmarksHaveTheirClosedForms() {
    Benchmarks marks = new ToyModel().steadyFleet(0.1).history().benchmarks(0).in(LAST);
    assertThat(marks.sb0()).isCloseTo(SB0, within(1e-8));
    assertThat(marks.fSpr()).isCloseTo(0.250261, within(5e-7));
    assertThat(equilibriumSb(marks.fDepletion()) / SB0).isCloseTo(0.4, within(1e-10));
    assertThat(marks.sbMsy()).isCloseTo(equilibriumSb(marks.fMsy()), within(1e-8));
    double best =
        IntStream.range(0, 30_000)
            .mapToDouble(i -> caught(i * 1e-4, equilibriumSb(i * 1e-4)))
            .max()
            .orElseThrow();
    assertThat(marks.msy()).isBetween(best, best * (1 + 1e-7));
    assertThat(marks.msyRate().reach()).isEqualTo(LimitRate.Reach.MET);
    assertThat(marks.sprRate(0.01)).isEqualTo(new LimitRate(3, LimitRate.Reach.NOT_REACHED));
  }

  @Test
  void bycatchUsesUpItsPartOfALimit() {
    Benchmarks marks =
        new ToyModel()
            .steadyFleet(0.05)
            .fleet(Driver.F, 0.1, 0.1, true)
            .history()
            .benchmarks(0)
            .in(LAST + 1);
    assertThat(marks.sprRate(0.5).multiplier()).isCloseTo(0.150261, within(5e-7));
    assertThat(marks.directedFMsy()).isCloseTo(marks.fMsy() - 0.1, within(1e-10));
    assertThat(marks.sprRate(0.9)).isEqualTo(new LimitRate(0, LimitRate.Reach.PASSED));
  }
}
