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

  /** By age: {@code exp(−M)}, {@code v·exp(−M/2)}, that times weight, and {@code v·exp(−M)}. */
  private final double[] natural;

  private final double[] exposed;
  private final double[] exposedWeight;
  private final double[] fishable;
  private final double[] naturalBar;
  private final double[] exposedBar;
  private final double[] fishableBar;
  private final double[] vulnerableBiomass;
  private final double[] harvestRate;

  PopeHarvest(AgeData data, Layout layout, Rates rates) {
    this.data = data;
    this.rates = rates;
    mortalityEstimated = layout.mortality() != Layout.NONE;
    natural = new double[data.ages()];
    exposed = new double[data.ages()];
    exposedWeight = new double[data.ages()];
    fishable = new double[data.ages()];
    naturalBar = new double[data.ages()];
    exposedBar = new double[data.ages()];
    fishableBar = new double[data.ages()];
    vulnerableBiomass = new double[data.years()];
    harvestRate = new double[data.years()];
  }

  @Override
  public void start(double[] point) {
    for (int age = 0; age < natural.length; age++) {
      double half = Math.exp(-rates.mortality[age] / 2);
      natural[age] = half * half;
      exposed[age] = rates.selectivity[age] * half;
      exposedWeight[age] = exposed[age] * data.weight()[age];
      fishable[age] = exposed[age] * half;
    }
    Arrays.fill(naturalBar, 0);
    Arrays.fill(exposedBar, 0);
    Arrays.fill(fishableBar, 0);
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
      survivors[age] = numbers[age] * (natural[age] - fishable[age] * rate);
      caught[age] = numbers[age] * exposed[age];
    }
    return excess > 0 ? PENALTY * excess * excess : 0;
  }

  @Override
  public void reverse(
      int year,
      double[] numbers,
      double[] survivorsBar,
      double[] caughtBar,
      double[] numbersBar,
      double[] gradient) {
    double rate = harvestRate[year];
    double rateBar = 0;
    for (int age = 0; age < numbers.length; age++) {
      double survivalBar = survivorsBar[age] * numbers[age];
      rateBar -= survivalBar * fishable[age];
      fishableBar[age] -= survivalBar * rate;
    }
    for (int age = 0; mortalityEstimated && age < numbers.length; age++) {
      naturalBar[age] += survivorsBar[age] * numbers[age];
    }
    double excess = excess(year);
    if (excess > 0) {
      double bend = (1 - rate) / LEAST_ESCAPE;
      rateBar = rateBar * bend * bend + 2 * PENALTY * excess;
    }
    double biomassBar =
        -rateBar * data.catches()[year] / (vulnerableBiomass[year] * vulnerableBiomass[year]);
    double[] weight = data.weight();
    for (int age = 0; age < numbers.length; age++) {
      double exposedNumbersBar = caughtBar[age] + biomassBar * weight[age];
      numbersBar[age] +=
          survivorsBar[age] * (natural[age] - fishable[age] * rate)
              + exposedNumbersBar * exposed[age];
      exposedBar[age] += exposedNumbersBar * numbers[age];
    }
  }

  @Override
  public void finish() {
    for (int age = 0; age < natural.length; age++) {
      rates.selectivityBar[age] +=
          exposedBar[age] * Math.sqrt(natural[age]) + fishableBar[age] * natural[age];
      rates.mortalityBar[age] -=
          naturalBar[age] * natural[age]
              + exposedBar[age] * exposed[age] / 2
              + fishableBar[age] * fishable[age];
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
