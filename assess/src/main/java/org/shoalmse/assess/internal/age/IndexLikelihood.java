package org.shoalmse.assess.internal.age;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.Numbers;

/**
 * The full normal density of a log index about {@code log(q·abundance)}, where log q is the mean of
 * {@code log(index/abundance)}.
 *
 * <p>An index taken during the year sees each cohort after natural mortality up to then, and after
 * that share of the year's fishing deaths.
 */
final class IndexLikelihood {
  private final int[] years;
  private final double[] logValues;
  private final double[] precision;
  private final double constant;

  /** What a fish adds, by its age as the year starts and by its age as the next one does. */
  private final double[] now;

  private final double @Nullable [] next;
  private final double[] abundance;
  private final double[] residuals;
  private final double[] abundanceBar;
  private double logQ;

  IndexLikelihood(AgeData.Index index, double[] mortality) {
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
    double t = index.timing();
    double[] availability = index.availability();
    now =
        Numbers.tabulate(
            mortality.length, age -> (1 - t) * availability[age] * Math.exp(-mortality[age] * t));
    next =
        t == 0
            ? null
            : Numbers.tabulate(
                mortality.length,
                age ->
                    age == 0
                        ? 0
                        : t * availability[age - 1] * Math.exp(mortality[age - 1] * (1 - t)));
    abundance = new double[index.values().length];
    residuals = new double[years.length];
    abundanceBar = new double[index.values().length];
  }

  double evaluate(double[][] numbers) {
    double sum = 0;
    for (int i = 0; i < years.length; i++) {
      int year = years[i];
      abundance[year] = abundance(numbers, year);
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

  /** Adds the derivatives with respect to the numbers at the start of a year. */
  void reverse(int year, double[] numbersBar) {
    if (year < abundanceBar.length && abundanceBar[year] != 0) {
      Numbers.addScaled(numbersBar, abundanceBar[year], now);
    }
    if (next != null && year > 0) {
      Numbers.addScaled(numbersBar, abundanceBar[year - 1], next);
    }
  }

  double predicted(double[][] numbers, int year) {
    return Math.exp(logQ) * abundance(numbers, year);
  }

  private double abundance(double[][] numbers, int year) {
    return Numbers.dot(numbers[year], now)
        + (next == null ? 0 : Numbers.dot(numbers[year + 1], next));
  }
}
