package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Penalty;

/**
 * Pope's equation: {@code VB = Σ N·w·v·exp(−M/2)}, {@code U = C/VB}, and survival {@code exp(−M)·(1
 * − v·U)}. Past 0.975, U bends smoothly towards 1 and pays a penalty.
 *
 * <p>When F is free, the logit of U is a parameter, and U before bending is tied to C/VB.
 */
final class PopeHarvest implements Harvest {
  private static final double LEAST_ESCAPE = 0.025;
  private static final double PENALTY = 0.01;

  private final AgeData data;
  private final Layout layout;
  private final Rates rates;
  private final @Nullable Penalty freeF;
  private final boolean mortalityEstimated;

  /** By age: {@code exp(−M/2)}, that times selectivity, and that times weight. */
  private final double[] half;

  private final double[] exposed;
  private final double[] exposedWeight;
  private final double[] halfBar;
  private final double[] exposedBar;
  private final double[] vulnerableBiomass;
  private final double[] harvestRate;

  /** The harvest rate before it is bent. */
  private final double[] unbent;

  private double[] point = {};

  PopeHarvest(AgeData data, Layout layout, Rates rates, @Nullable Penalty freeF) {
    this.layout = layout;
    this.freeF = freeF;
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
    unbent = new double[data.years()];
  }

  @Override
  public void start(double[] point) {
    this.point = point;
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
    double needed = data.catches()[year] / vulnerableBiomass[year];
    double value = 0;
    double rate;
    if (freeF == null || needed == 0) {
      unbent[year] = needed;
      rate = atLimit(year) ? 1 - LEAST_ESCAPE / (1 + excess(year) / LEAST_ESCAPE) : needed;
    } else {
      double escape = SelectivityForm.invlogit(-point[layout.fishing(year)]);
      rate = SelectivityForm.invlogit(point[layout.fishing(year)]);
      unbent[year] = escape < LEAST_ESCAPE ? 1 + LEAST_ESCAPE * (LEAST_ESCAPE / escape - 2) : rate;
      value = freeF.value(year, Math.log(unbent[year] / needed));
    }
    double excess = excess(year);
    harvestRate[year] = rate;
    for (int age = 0; age < numbers.length; age++) {
      double fishable = numbers[age] * exposed[age];
      caught[age] = fishable;
      survivors[age] = (numbers[age] * half[age] - fishable * rate) * half[age];
    }
    return excess > 0 ? value + PENALTY * excess * excess : value;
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
    double bend = excess > 0 ? (1 - rate) / LEAST_ESCAPE : 1;
    double unbentBar = rateBar * bend * bend + 2 * PENALTY * Math.max(0, excess);
    double biomassBar = -unbentBar * unbent[year] / vulnerableBiomass[year];
    if (freeF != null && unbent[year] > 0) {
      biomassBar = freeF.slope(year) / vulnerableBiomass[year];
      gradient[layout.fishing(year)] =
          (unbentBar + freeF.slope(year) / unbent[year]) * rate * (1 - rate) / (bend * bend);
    }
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
  public double parameter(double f) {
    return Math.log(Math.expm1(f));
  }

  @Override
  public boolean atLimit(int year) {
    return excess(year) > 0;
  }

  /** How far the catch's share of vulnerable biomass passes the barrier. */
  private double excess(int year) {
    return unbent[year] - (1 - LEAST_ESCAPE);
  }
}
