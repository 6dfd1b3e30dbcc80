package org.shoalmse.assess.internal.age;

import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;

/**
 * The full normal density of a log index about {@code log(q·abundance)}, where log q is the mean of
 * {@code log(index/abundance)}.
 *
 * <p>An index taken during the year sees each cohort after that share of the year's total
 * mortality.
 */
final class IndexLikelihood {
  private final int[] years;
  private final double[] logValues;
  private final double[] precision;
  private final double constant;

  private final Abundance seen;
  private final double[] abundance;
  private final double[] residuals;
  private final double[] abundanceBar;
  private double logQ;

  IndexLikelihood(AgeData.Index index, Spawning spawning) {
    years =
        IntStream.range(0, index.values().length)
            .filter(year -> index.values()[year] > 0)
            .toArray();
    logValues = Numbers.tabulate(years.length, i -> Math.log(index.values()[years[i]]));
    precision =
        Numbers.tabulate(
            years.length, i -> 1 / (index.logSd()[years[i]] * index.logSd()[years[i]]));
    constant =
        Numbers.sum(Numbers.tabulate(years.length, i -> Math.log(2 * Math.PI / precision[i]))) / 2;
    seen = new Abundance(index.availability(), index.timing(), spawning, index.values().length);
    abundance = new double[index.values().length];
    residuals = new double[years.length];
    abundanceBar = new double[index.values().length];
  }

  double evaluate(double[][] numbers, double[][] survivors) {
    double sum = 0;
    for (int i = 0; i < years.length; i++) {
      int year = years[i];
      abundance[year] = seen.in(year, numbers[year], survivors[year]);
      residuals[i] = logValues[i] - Math.log(abundance[year]);
      sum += residuals[i];
    }
    logQ = sum / years.length;
    double value = constant;
    double meanBar = 0;
    for (int i = 0; i < years.length; i++) {
      residuals[i] -= logQ;
      value += precision[i] * residuals[i] * residuals[i] / 2;
      meanBar += precision[i] * residuals[i] / years.length;
    }
    for (int i = 0; i < years.length; i++) {
      abundanceBar[years[i]] = (meanBar - precision[i] * residuals[i]) / abundance[years[i]];
    }
    return value;
  }

  /** The mean square of the last evaluation's standardised residuals; NaN with under two values. */
  double misfit() {
    return years.length < 2
        ? Double.NaN
        : Numbers.sum(
                Numbers.tabulate(years.length, i -> precision[i] * residuals[i] * residuals[i]))
            / years.length;
  }

  /** Adds the derivatives with respect to a year's numbers and survivors. */
  void reverse(
      int year, double[] numbers, double[] survivors, double[] numbersBar, double[] survivorsBar) {
    if (abundanceBar[year] != 0) {
      seen.reverse(year, abundanceBar[year], numbers, survivors, numbersBar, survivorsBar);
    }
  }

  double predicted(double[][] numbers, double[][] survivors, int year) {
    return Math.exp(logQ) * seen.in(year, numbers[year], survivors[year]);
  }
}
