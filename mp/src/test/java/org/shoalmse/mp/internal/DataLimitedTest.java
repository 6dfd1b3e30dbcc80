package org.shoalmse.mp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.limited.AverageCatch;
import org.shoalmse.mp.internal.limited.CatchLengths;
import org.shoalmse.mp.internal.limited.Dcac;
import org.shoalmse.mp.internal.limited.IndexSlope;
import org.shoalmse.mp.internal.limited.Rfb;
import org.shoalmse.mp.internal.limited.TargetRule;
import org.shoalmse.om.FisheryData;

/** The expected values are DLMtool 6.0.7's on these data, but for the rfb rule's. */
class DataLimitedTest {
  private static final double[] CATCHES = {80, 95, 110, 130, 150, 140, 135, 120, 115, 100, 105, 90};
  private static final double[] INDEX = {
    1.5, 1.42, 1.3, 1.22, 1.05, 0.98, 0.9, 0.93, 0.85, 0.88, 0.95, 1.02
  };
  private static final double[][] LENGTHS =
      Given.withMeans(44, 43.5, 43, 42, 41, 40.5, 40, 39, 39.5, 38.5, 39, 40);
  private static final Given DATA = new Given("Unit", 2013, CATCHES, INDEX, LENGTHS, 90, List.of());

  private static double tac(ManagementProcedure procedure, FisheryData data) {
    return procedure.advise(data).tac().orElseThrow();
  }

  @Test
  void averageCatchIsFixedAtTheFirstAdvice() {
    AverageCatch procedure = new AverageCatch(4, 0.8);
    assertThat(tac(procedure, DATA)).isCloseTo(0.8 * 410 / 4, within(1e-12));
    assertThat(tac(procedure, Given.of(2014, 0, 1))).isCloseTo(0.8 * 410 / 4, within(1e-12));
  }

  @Test
  void dcac() {
    assertThat(tac(new Dcac(new Dcac.Settings(Integer.MAX_VALUE, 0.6, 0.4, 0.8)), DATA))
        .isCloseTo(55.9184, within(1e-4));
  }

  @Test
  void indexSlopeStartsFromRecentCatchAndThenBuildsOnItsTac() {
    IndexSlope procedure = new IndexSlope(FisheryData::index, 5, 0.4, 0.8);
    assertThat(tac(procedure, DATA)).isCloseTo(85.8039379581, within(1e-9));
    assertThat(tac(procedure, DATA)).isCloseTo(85.8039379581 * 90 / (0.8 * 106), within(1e-9));
  }

  @Test
  void indexTargetAboveAndBelowItsLowerLevel() {
    TargetRule.Settings settings = new TargetRule.Settings(5, 0.8, 1.5, 1);
    double[] fallen = {1.5, 1.42, 1.3, 1.22, 1.05, 0.98, 0.9, 0.5, 0.45, 0.4, 0.42, 0.38};
    assertThat(tac(new TargetRule(FisheryData::index, settings), DATA))
        .isCloseTo(61.9835600907, within(1e-9));
    assertThat(
            tac(
                new TargetRule(FisheryData::index, settings),
                new Given("Unit", 2013, CATCHES, fallen, LENGTHS, 90, List.of())))
        .isCloseTo(26.5097493940, within(1e-9));
  }

  @Test
  void lengthTarget() {
    assertThat(
            tac(
                new TargetRule(
                    data -> CatchLengths.of(data).meanFrom(0),
                    new TargetRule.Settings(5, 0.9, 1.05, 1)),
                DATA))
        .isCloseTo(79.1159420290, within(1e-9));
  }

  /**
   * Western English Channel plaice, as the vignette of cat3advice works it: the stability clause
   * gives 1219.4 t.
   */
  @Test
  void rfbOnPlaice() {
    double[] index = {0.28033723, 1.332365879, 1.132759577, 0.840727708, 0.599632573, 1.028429723};
    Given plaice =
        new Given(
            "Plaice",
            2023,
            new double[index.length],
            index,
            Given.withMeans(319.1974),
            1742,
            List.of());
    assertThat(
            tac(
                new Rfb(FisheryData::index, OptionalDouble.empty(), OptionalDouble.of(264)),
                plaice))
        .isCloseTo(1219.4, within(1e-9));
    // A larger multiplier keeps the clause from applying, and shows the 1134 t that it replaces.
    assertThat(
            tac(
                    new Rfb(
                        FisheryData::index, OptionalDouble.of(0.95 * 1.25), OptionalDouble.of(264)),
                    plaice)
                / 1.25)
        .isCloseTo(1134, within(0.5));
  }

  @Test
  void rfbDropsItsStabilityClauseBelowTheTrigger() {
    Given falling =
        new Given(
            "Unit",
            2023,
            new double[5],
            new double[] {4, 4, 4, 1, 1},
            Given.withMeans(401),
            100,
            List.of());
    assertThat(
            tac(
                new Rfb(FisheryData::index, OptionalDouble.empty(), OptionalDouble.empty()),
                falling))
        .isCloseTo(100 * 0.25 * 401 / (0.75 * 400 + 0.25 * 585) / 1.4 * 0.95, within(1e-9));
  }

  private static Given surveyed(double... index) {
    double[] catches = new double[index.length];
    Arrays.fill(catches, 100);
    return new Given("Unit", 2023, catches, index, Given.withMeans(401), 100, List.of());
  }

  @Test
  void windowsAreCalendarYearsUpToTheLatestValue() {
    double none = Double.NaN;
    Given biennial = surveyed(16, none, 1, none, 8, none, 5, none, 4, none, 4.2, none);
    assertThat(
            tac(
                new Rfb(FisheryData::index, OptionalDouble.empty(), OptionalDouble.empty()),
                biennial))
        .isCloseTo(100 * (4.2 / 4.5) * 401 / (0.75 * 400 + 0.25 * 585) * 0.95, within(1e-9));
    assertThat(tac(new IndexSlope(FisheryData::index, 5, 1, 1), biennial))
        .isCloseTo(100 * (1 + Math.log(4.2 / 5) / 4), within(1e-9));
    double ratio = (4 + 4.2) / 2 / ((5 + 4 + 4.2) / 3);
    assertThat(
            tac(
                new TargetRule(FisheryData::index, new TargetRule.Settings(3, 0.8, 1.5, 1)),
                biennial))
        .isCloseTo(50 * (1 + (ratio - 0.8) / 0.7), within(1e-9));
  }

  @Test
  void rfbTakesFirstCaptureFromFiveYearsOfSamples() {
    double[][] lengths = Given.withMeans(101, -9, -9, -9, -9, 401);
    Given data =
        new Given(
            "Unit", 2023, new double[6], new double[] {1, 2, 2, 2, 2, 2}, lengths, 100, List.of());
    assertThat(
            tac(new Rfb(FisheryData::index, OptionalDouble.empty(), OptionalDouble.empty()), data))
        .isCloseTo(100 * 401 / (0.75 * 400 + 0.25 * 585) * 0.95, within(1e-9));
  }
}
