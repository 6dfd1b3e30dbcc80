package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.shoalmse.om.internal.Numbers;

/**
 * Pope's equation: {@code VB = Σ N·w·v·exp(−M/2)}, {@code U = C/VB}, and survival {@code exp(−M)·(1
 * − v·U)}. Past 0.975, U bends smoothly towards 1 and pays a penalty.
 */
final class PopeHarvest implements Harvest {
  private static final double LEAST_ESCAPE = 0.025;
  private static final double PENALTY = 0.01;

  private final AgeData data;
  private final Rates rates;
  private final boolean mortalityEstimated;

  /** By age: {@code exp(−M/2)}, that times selectivity, and that times weight. */
  private final double[] half;

  private final double[] exposed;
  private final double[] exposedWeight;
  private final double[] halfBar;
  private final double[] exposedBar;
  private final double[] vulnerableBiomass;
  private final double[] harvestRate;

  PopeHarvest(AgeData data, Layout layout, Rates rates) {
    this.data = data;
    this.rates = rates;
    mortalityEstimated = layout.mortality() != Layout.NONE;
    half = new double[data.ages()];
    exposed = new double[data.ages()];
    exposedWeight = new double[data.ages()];
    halfBar = new double[data.ages()];
    exposedBar = new double[data.ages()];
    vulnerableBiomass = new double[data.years()];
    harvestRate = new double[data.years()];
  }

  @Override
  public void start(double[] point) {
    for (int age = 0; age < half.length; age++) {
      half[age] = Math.exp(-rates.mortality[age] / 2);
      exposed[age] = rates.selectivity[age] * half[age];
      exposedWeight[age] = exposed[age] * data.weight()[age];
    }
    Arrays.fill(halfBar, 0);
    Arrays.fill(exposedBar, 0);
  }

  @Override
  public double take(int year, double[] numbers, double[] survivors, double[] caught) {
    vulnerableBiomass[year] = Numbers.dot(numbers, exposedWeight);
    double excess = excess(year);
    double rate =
        excess > 0
            ? 1 - LEAST_ESCAPE / (1 + excess / LEAST_ESCAPE)
            : data.catches()[year] / vulnerableBiomass[year];
    harvestRate[year] = rate;
    for (int age = 0; age < numbers.length; age++) {
      double fishable = numbers[age] * exposed[age];
      caught[age] = fishable;
      survivors[age] = (numbers[age] * half[age] - fishable * rate) * half[age];
    }
    return excess > 0 ? PENALTY * excess * excess : 0;
  }

  /**
   * Uses its arguments as working space: {@code survivorsBar} comes to stand for the survivors at
   * mid-year, and {@code caughtBar} for all effects of the exposed fish. Each loop is kept short
   * enough for the compiler to vectorise.
   */
  @Override
  public void reverse(
      int year,
      double[] numbers,
      double[] caught,
      double[] survivorsBar,
      double[] caughtBar,
      double[] numbersBar,
      double[] gradient) {
    double rate = harvestRate[year];
    for (int age = 0; mortalityEstimated && age < numbers.length; age++) {
      halfBar[age] += survivorsBar[age] * (2 * numbers[age] * half[age] - caught[age] * rate);
    }
    for (int age = 0; age < numbers.length; age++) {
      survivorsBar[age] *= half[age];
    }
    double rateBar = -Numbers.dot(survivorsBar, caught);
    double excess = excess(year);
    if (excess > 0) {
      double bend = (1 - rate) / LEAST_ESCAPE;
      rateBar = rateBar * bend * bend + 2 * PENALTY * excess;
    }
    double biomassBar =
        -rateBar * data.catches()[year] / (vulnerableBiomass[year] * vulnerableBiomass[year]);
    double[] weight = data.weight();
    for (int age = 0; age < numbers.length; age++) {
      caughtBar[age] += biomassBar * weight[age] - survivorsBar[age] * rate;
    }
    for (int age = 0; age < numbers.length; age++) {
      numbersBar[age] = survivorsBar[age] * half[age] + caughtBar[age] * exposed[age];
    }
    for (int age = 0; age < numbers.length; age++) {
      exposedBar[age] += caughtBar[age] * numbers[age];
    }
  }

  @Override
  public void finish() {
    for (int age = 0; age < half.length; age++) {
      rates.selectivityBar[age] += exposedBar[age] * half[age];
      rates.mortalityBar[age] -= (halfBar[age] * half[age] + exposedBar[age] * exposed[age]) / 2;
    }
  }

  @Override
  public double f(int year) {
    return -Math.log1p(-harvestRate[year]);
  }

  @Override
  public boolean atLimit(int year) {
    return excess(year) > 0;
  }

  /** How far the catch's share of vulnerable biomass passes the barrier. */
  private double excess(int year) {
    return data.catches()[year] / vulnerableBiomass[year] - (1 - LEAST_ESCAPE);
  }
}
