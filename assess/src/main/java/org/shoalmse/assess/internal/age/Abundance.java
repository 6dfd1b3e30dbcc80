package org.shoalmse.assess.internal.age;

import org.shoalmse.numerics.internal.Numbers;

/**
 * A sum over the fish alive at one time of the year: {@code Σ value·N·(S/N)^t}, where N is an age's
 * numbers as it enters the year, S its survivors, and t the part of its year that has passed.
 */
final class Abundance {
  private final double[] value;
  private final double[] elapsed;

  /** By year and age, the terms of the last sum; no rows for a sum at the start of the year. */
  private final double[][] terms;

  Abundance(double[] valueByAge, double time, Spawning spawning, int years) {
    int ages = valueByAge.length;
    value = Numbers.tabulate(ages, age -> spawning.entry(age) > time ? 0 : valueByAge[age]);
    elapsed =
        Numbers.tabulate(
            ages,
            age -> value[age] == 0 ? 0 : (time - spawning.entry(age)) / (1 - spawning.entry(age)));
    terms = new double[time == 0 ? 0 : years][ages];
  }

  double in(int year, double[] numbers, double[] survivors) {
    if (terms.length == 0) {
      return Numbers.dot(numbers, value);
    }
    double[] term = terms[year];
    for (int age = 0; age < term.length; age++) {
      term[age] =
          value[age] == 0
              ? 0
              : value[age] * numbers[age] * Math.pow(survivors[age] / numbers[age], elapsed[age]);
    }
    return Numbers.sum(term);
  }

  /** Adds the derivatives of a year's last sum, given that of the objective with respect to it. */
  void reverse(
      int year,
      double bar,
      double[] numbers,
      double[] survivors,
      double[] numbersBar,
      double[] survivorsBar) {
    if (terms.length == 0) {
      Numbers.addScaled(numbersBar, bar, value);
      return;
    }
    for (int age = 0; age < value.length; age++) {
      double logBar = bar * terms[year][age];
      numbersBar[age] += logBar * (1 - elapsed[age]) / numbers[age];
      survivorsBar[age] += logBar * elapsed[age] / survivors[age];
    }
  }
}
