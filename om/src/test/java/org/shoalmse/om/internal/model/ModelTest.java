package org.shoalmse.om.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.om.internal.ToyModel.FROM_AGE_ONE;
import static org.shoalmse.om.internal.ToyModel.HERE;
import static org.shoalmse.om.internal.ToyModel.M;
import static org.shoalmse.om.internal.ToyModel.byAge;
import static org.shoalmse.om.internal.ToyModel.gear;
import static org.shoalmse.om.internal.ToyModel.yearly;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.shoalmse.om.internal.ToyModel;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.GearSpec;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.spec.RecruitmentSpec;
import org.shoalmse.om.internal.spec.StockSpec;

class ModelTest {
  private static final Offset<Double> EXACT = within(1e-12);

  private static double length(double age) {
    return 100 * (1 - Math.exp(-0.3 * (age + 0.5)));
  }

  private static Schedule schedule(ToyModel toy) {
    return toy.steadyFleet(0).model(1).stocks().get(0).schedules().baseline();
  }

  @Test
  void spawningOutputIsMaturityTimesWeight() {
    ToyModel toy = new ToyModel().growing();
    toy.maturity = new Curve.Rising(Curve.Axis.LENGTH, yearly(length(3)), yearly(length(5)));
    double[] output = schedule(toy).biology().spawningOutput();
    assertThat(output[0]).isZero();
    assertThat(output[3]).isCloseTo(0.5e-5 * Math.pow(length(3), 3), EXACT);
    assertThat(output[5]).isCloseTo(0.95e-5 * Math.pow(length(5), 3), EXACT);
  }

  /** Above a normal's mean lies {@code ½ + (3·CV + 2·CV³)/(√(2π)·(1 + 3·CV²))} of the sum of L³. */
  @Test
  void aSizeLimitKeepsTheHeavierFishOfAnAge() {
    ToyModel toy = new ToyModel().growing();
    toy.gear = new GearSpec(null, FROM_AGE_ONE, null, byAge(0.2), yearly(length(4)), null);
    Gear gear = schedule(toy).gear(0, 0);
    assertThat(gear.numbers().dead()[4]).isCloseTo(0.5 + 0.5 * 0.2, within(1e-9));
    assertThat(gear.weight().selected()[4]).isCloseTo(1e-5 * Math.pow(length(4), 3), within(1e-9));
    assertThat(gear.weight().retained()[4] / gear.weight().selected()[4])
        .isCloseTo(0.5 + 0.302 / (Math.sqrt(2 * Math.PI) * 1.03), within(2e-4));
  }

  @Test
  void fishThatMoveSettleInTheRatioOfTheRates() {
    ToyModel toy = new ToyModel();
    toy.areas = List.of(new ModelSpec.Area("North", 1), new ModelSpec.Area("South", 3));
    toy.movement = List.of(move(0, 1, 0.25), move(1, 0, 0.75));
    double[][] numbers = PerRecruit.unfished(schedule(toy)).start().numbers();
    assertThat(numbers[0][2]).isCloseTo(0.75 * Math.exp(-2 * M), EXACT);
    assertThat(numbers[1][2]).isCloseTo(0.25 * Math.exp(-2 * M), EXACT);
    toy.movement = List.of(move(0, 1, 0.6), move(0, 1, 0.6));
    assertThatThrownBy(() -> schedule(toy)).hasMessageContaining("that leave to 1.2");
  }

  private static StockSpec.Movement move(int from, int to, double share) {
    return new StockSpec.Movement(0, new StockSpec.Transfer(HERE, from, to, byAge(share)));
  }

  @Test
  void lengthsInAnotherUnitAreRefused() {
    ToyModel gear = new ToyModel().growing();
    gear.gear = gear(new Curve.Rising(Curve.Axis.LENGTH, yearly(450), yearly(550)), null, null);
    assertThatThrownBy(() -> schedule(gear))
        .hasMessageContaining("no fish of this stock is so long");
    ToyModel maturity = new ToyModel().growing();
    maturity.maturity = new Curve.Rising(Curve.Axis.LENGTH, yearly(450), yearly(550));
    assertThatThrownBy(() -> schedule(maturity)).hasMessageContaining("it must be below linf, 100");
  }

  @Test
  void recruitmentMultipliersHaveMeanOneAtAnyAutocorrelation() {
    ToyModel toy = new ToyModel().steadyFleet(0);
    toy.sigma = 0.6;
    toy.autocorrelation = 0.7;
    toy.projectionYears = 30_000;
    ModelSpec spec = toy.spec();
    double[] values =
        RecruitmentMultipliers.draw(spec, new Draws(spec.timeline(), 1, 1)).get(0).values();
    assertThat(StatUtils.mean(values)).isCloseTo(1, within(0.035));
    assertThat(StatUtils.variance(Arrays.stream(values).map(Math::log).toArray()))
        .isCloseTo(0.36, within(0.02));
  }

  @Test
  void theDeterministicModelKeepsOnlyStatedDeviations() {
    ToyModel toy = new ToyModel().steadyFleet(0);
    toy.sigma = 0.6;
    toy.deviations = new RecruitmentSpec.Deviations(HERE, false, Map.of(0, Map.of(2005, 0.5)));
    RecruitmentMultipliers multipliers = Model.central(toy.spec()).stocks().get(0).multipliers();
    assertThat(multipliers.in(2005)).isCloseTo(Math.exp(0.5 - 0.18), EXACT);
    assertThat(multipliers.in(2006)).isCloseTo(1, EXACT);
  }

  @Test
  void twoSeriesHaveTheirCorrelationAndBothAutocorrelations() {
    CorrelatedDeviations process = correlated(0.42);
    Random random = new Random(1);
    double[][] rows = new double[40_000][];
    double[] last = process.first(new double[] {random.nextGaussian(), random.nextGaussian()});
    for (int i = 0; i < rows.length; i++) {
      double[] next =
          process.next(last, new double[] {random.nextGaussian(), random.nextGaussian()});
      rows[i] = new double[] {last[0], last[1], next[0], next[1]};
      last = next;
    }
    double[][] found = new PearsonsCorrelation(rows).getCorrelationMatrix().getData();
    assertThat(new double[] {found[0][1], found[0][2], found[1][3]})
        .containsExactly(new double[] {0.42, 0.8, 0.2}, within(0.02));
    assertThatThrownBy(() -> correlated(0.75)).hasMessageContaining("at most 0.70");
  }

  private static CorrelatedDeviations correlated(double r) {
    return new CorrelatedDeviations(
        HERE, List.of("A", "B"), new double[][] {{1, r}, {r, 1}}, new double[] {0.8, 0.2});
  }

  @Test
  void correlationsThatContradictEachOtherAreRefused() {
    ToyModel toy = new ToyModel().stock("A").stock("B").stock("C").steadyFleet(0);
    toy.correlation = -0.6;
    assertThatThrownBy(() -> toy.model(1)).hasMessageContaining("contradict each other");
  }
}
