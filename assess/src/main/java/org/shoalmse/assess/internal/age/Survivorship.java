package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * Numbers and spawning biomass per recruit at a constant F, and the way back from their
 * derivatives.
 */
final class Survivorship {
  final double[] numbers;
  final double[] numbersBar;
  double spawning;
  double spawningBar;

  private final Rates rates;
  private final double[] spawningOutput;
  private final double spawningTime;

  /** Spawning output times survival up to spawning. */
  private final double[] atSpawning;

  private final boolean pope;
  private final double[] survival;
  private double f;

  Survivorship(Rates rates, Spawning spawning, CatchEquation equation) {
    this.rates = rates;
    spawningOutput = spawning.settledOutput();
    spawningTime = spawning.time();
    atSpawning = spawningOutput.clone();
    pope = equation == CatchEquation.POPE;
    numbers = new double[spawningOutput.length];
    numbersBar = new double[spawningOutput.length];
    survival = new double[spawningOutput.length];
  }

  /** Under Pope's equation, F stands for the harvest rate {@code 1 − exp(−F)}. */
  void set(double f) {
    this.f = f;
    int oldest = numbers.length - 1;
    double rate = 1 - Math.exp(-f);
    for (int age = 0; age <= oldest; age++) {
      double v = rates.selectivity[age];
      survival[age] =
          pope
              ? Math.exp(-rates.mortality[age]) * (1 - v * rate)
              : Math.exp(-rates.mortality[age] - v * f);
      numbers[age] = age == 0 ? 1 : numbers[age - 1] * survival[age - 1];
      if (spawningTime > 0) {
        atSpawning[age] = spawningOutput[age] * Math.pow(survival[age], spawningTime);
      }
    }
    numbers[oldest] /= 1 - survival[oldest];
    spawning = Numbers.dot(numbers, atSpawning);
    Arrays.fill(numbersBar, 0);
    spawningBar = 0;
  }

  /** Adds to the rates' derivatives, and returns the derivative with respect to F. */
  double reverse() {
    int oldest = numbers.length - 1;
    double rate = 1 - Math.exp(-f);
    double fBar = 0;
    double olderBar = 0;
    for (int age = oldest; age >= 0; age--) {
      double logNumbersBar = (numbersBar[age] + spawningBar * atSpawning[age]) * numbers[age];
      // An age's survival scales every older age; the plus group's scales the plus group.
      double logSurvivalBar =
          age == oldest ? logNumbersBar * survival[age] / (1 - survival[age]) : olderBar;
      logSurvivalBar += spawningTime * spawningBar * atSpawning[age] * numbers[age];
      olderBar += logNumbersBar;
      double v = rates.selectivity[age];
      rates.mortalityBar[age] -= logSurvivalBar;
      rates.selectivityBar[age] -= logSurvivalBar * (pope ? rate / (1 - v * rate) : f);
      fBar -= logSurvivalBar * (pope ? v * (1 - rate) / (1 - v * rate) : v);
    }
    return fBar;
  }
}
