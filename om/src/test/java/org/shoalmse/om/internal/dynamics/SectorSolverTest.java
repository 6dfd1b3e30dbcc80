package org.shoalmse.om.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.numerics.internal.Numbers;

class SectorSolverTest {
  private static final Gear YOUNG = Toy.selecting(0, 1, 0);
  private static final Gear OLD = Toy.selecting(0, 0, 1);
  private static final Offset<Double> EXACT = within(1e-8);

  private static List<FishingPattern.Sector> twoSectors(double first) {
    return List.of(
        new FishingPattern.Sector("First", new int[] {0}, first),
        new FishingPattern.Sector("Second", new int[] {1}, 1 - first));
  }

  private static FishingPattern sharing(double first, Counted counted) {
    return new FishingPattern(
        new double[] {1, 1}, new double[2], List.of(), twoSectors(first), counted);
  }

  private static SectorSolver.Solution take(double total, FishingPattern pattern, Gear... gears) {
    StockYear year = Toy.year(new double[gears.length], gears);
    return new SectorSolver(year.schedule(), pattern)
        .reach(year::fish, outcome -> outcome.caught(Basis.DEAD, Units.WEIGHT), total);
  }

  private static double[] catches(SectorSolver.Solution solution) {
    return Numbers.tabulate(
        solution.year().fishing().fullF().length,
        fleet -> Counted.DEAD_BIOMASS.of(solution.year(), fleet));
  }

  @Test
  void sharesAreOfCatchUnlessTheyAreOfF() {
    assertThat(catches(take(200, sharing(0.6, Counted.DEAD_BIOMASS), YOUNG, OLD)))
        .containsExactly(new double[] {120, 80}, EXACT);
    double[] f = take(200, sharing(0.6, null), YOUNG, OLD).year().fishing().fullF();
    assertThat(f[0] / f[1]).isCloseTo(1.5, EXACT);
  }

  @Test
  void twoFleetsOnOneAgeHaveTheirKnownF() {
    SectorSolver.Solution solution = take(300, sharing(0.5, Counted.DEAD_BIOMASS), YOUNG, YOUNG);
    assertThat(solution.result()).isEqualTo(SectorSolver.Result.MET);
    assertThat(solution.year().fishing().fullF())
        .containsExactly(new double[] {0.199358, 0.199358}, within(5e-7));
  }

  @Test
  void sharesHoldWhenOneSectorReachesMaxF() {
    SectorSolver.Solution solution = take(1000, sharing(0.5, Counted.DEAD_BIOMASS), YOUNG, OLD);
    assertThat(solution.result()).isEqualTo(SectorSolver.Result.OUT_OF_REACH);
    assertThat(catches(solution)).containsExactly(Numbers.filled(2, 899.29 / 4), within(0.005));
  }

  /** The first sector has fleets 0 and 2, and the catch of fleet 2 is fixed. */
  @ParameterizedTest
  @CsvSource({"30, 70, 100", "130, 0, 70"})
  void aFixedCatchCountsTowardsItsSectorsShare(double fixed, double rest, double other) {
    assertThat(catches(take(200, withFixedCatch(fixed), YOUNG, OLD, YOUNG)))
        .containsExactly(new double[] {rest, other, fixed}, EXACT);
  }

  @Test
  void aFixedCatchMayPassTheGoalOrTheStock() {
    SectorSolver.Solution passed = take(200, withFixedCatch(250), YOUNG, OLD, YOUNG);
    assertThat(passed.result()).isEqualTo(SectorSolver.Result.PASSED_BY_FIXED);
    assertThat(catches(passed)).containsExactly(new double[] {0, 0, 250}, EXACT);
    assertThat(take(200, withFixedCatch(950), YOUNG, OLD, YOUNG).result())
        .isEqualTo(SectorSolver.Result.FIXED_OUT_OF_REACH);
  }

  private static FishingPattern withFixedCatch(double amount) {
    return new FishingPattern(
        new double[] {1, 1, 0},
        new double[3],
        List.of(FishingPattern.FixedCatch.ofOne(2, 3, Counted.DEAD_BIOMASS, amount)),
        List.of(
            new FishingPattern.Sector("First", new int[] {0, 2}, 0.5),
            new FishingPattern.Sector("Second", new int[] {1}, 0.5)),
        Counted.DEAD_BIOMASS);
  }

  @Test
  void seededSectorsGetTheirSharesAndKeepTheirRelativeF() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int sectors = 2 + random.nextInt(5);
      double[] shares = Numbers.shares(random.doubles(sectors, 0.01, 1).toArray());
      double[] relativeF = random.doubles(2L * sectors, 0.1, 1).toArray();
      Gear[] gears = new Gear[2 * sectors];
      Arrays.setAll(
          gears, fleet -> Toy.selecting(0, random.nextDouble(0.3, 1), random.nextDouble()));
      double total = random.nextDouble(1, 400);
      FishingPattern pattern =
          new FishingPattern(
              relativeF,
              new double[gears.length],
              List.of(),
              IntStream.range(0, sectors)
                  .mapToObj(
                      i -> new FishingPattern.Sector("", new int[] {2 * i, 2 * i + 1}, shares[i]))
                  .toList(),
              Counted.DEAD_BIOMASS);
      SectorSolver.Solution solution = take(total, pattern, gears);
      double[] catches = catches(solution);
      double[] f = solution.year().fishing().fullF();
      for (int i = 0; i < sectors; i++) {
        assertThat(catches[2 * i] + catches[2 * i + 1])
            .as("seed %d", seed)
            .isCloseTo(shares[i] * total, EXACT);
        assertThat(f[2 * i] / f[2 * i + 1])
            .isCloseTo(relativeF[2 * i] / relativeF[2 * i + 1], EXACT);
      }
    }
  }
}
