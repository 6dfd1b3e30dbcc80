package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.internal.search.Objective;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * The catch-at-age objective and its exact gradient: one pass forward through the years, and one
 * back. It allocates nothing, and keeps the state of its last evaluation. For one thread.
 */
public final class AgeLikelihood implements Objective {
  final AgeData data;
  final AgeSettings settings;
  final SampleSummary summary;
  final Layout layout;
  final Rates rates;
  final Recruitment recruitment;
  final Harvest harvest;
  final List<IndexLikelihood> indices;
  final @Nullable Composition[] ages;
  final @Nullable LengthLikelihood lengths;

  /** By year, to the start of the year after the data. */
  final double[][] numbers;

  final double[] spawningBiomass;
  final double[][] caught;

  private final double[] spawningOutput;
  private final double[] survivors;
  private final double[] survivorsBar;
  private final double[] caughtBar;
  private final double[] numbersBar;
  private final int oldest;

  public AgeLikelihood(AgeData data, AgeSettings settings) {
    this(data, settings, new Composition[0]);
  }

  /** The same model for newer data. */
  AgeLikelihood updated(AgeData newer) {
    return new AgeLikelihood(newer, settings, ages);
  }

  private AgeLikelihood(AgeData data, AgeSettings settings, @Nullable Composition[] earlierAges) {
    this.data = data;
    this.settings = settings;
    summary = SampleSummary.of(data);
    layout = Layout.of(data, settings, summary);
    rates = new Rates(data, settings, layout);
    spawningOutput =
        Numbers.tabulate(data.ages(), age -> data.weight()[age] * data.maturity()[age]);
    recruitment = new Recruitment(data, settings, layout, rates, spawningOutput);
    harvest =
        settings.equation() == CatchEquation.POPE
            ? new PopeHarvest(data, layout, rates)
            : new BaranovHarvest(data, layout, rates, settings.catchLogSd());
    indices =
        data.indices().stream().map(index -> new IndexLikelihood(index, data.mortality())).toList();
    ages = Composition.byYear(data.ageCounts(), data.catches(), settings.sampleCap(), earlierAges);
    AgeData.Lengths sampled = data.lengths();
    lengths = sampled == null ? null : new LengthLikelihood(data, sampled, settings.sampleCap());
    numbers = new double[data.years() + 1][data.ages()];
    spawningBiomass = new double[data.years() + 1];
    caught = new double[data.years()][data.ages()];
    survivors = new double[data.ages()];
    survivorsBar = new double[data.ages()];
    caughtBar = new double[data.ages()];
    numbersBar = new double[data.ages()];
    oldest = data.ages() - 1;
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double value = project(point);
    for (int i = 0; i < indices.size(); i++) {
      value += indices.get(i).evaluate(numbers);
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(numbersBar, 0);
    for (int year = data.years(); year > 0; year--) {
      reverseIndices(year);
      reverseRecruits(year, gradient);
      reverseAgeing();
      value += samples(year - 1);
      harvest.reverse(
          year - 1,
          numbers[year - 1],
          caught[year - 1],
          survivorsBar,
          caughtBar,
          numbersBar,
          gradient);
    }
    reverseIndices(0);
    recruitment.reverseStart(numbers[0], numbersBar, gradient);
    harvest.finish();
    rates.reverse(point, gradient);
    return value;
  }

  /**
   * Runs the stock through the years. Returns the priors and the terms for catch and deviations.
   */
  double project(double[] point) {
    double value = rates.set(point);
    harvest.start(point);
    recruitment.start(point, numbers[0]);
    spawningBiomass[0] = Numbers.dot(numbers[0], spawningOutput);
    for (int year = 0; year < data.years(); year++) {
      value += harvest.take(year, numbers[year], survivors, caught[year]);
      double[] next = numbers[year + 1];
      System.arraycopy(survivors, 0, next, 1, oldest);
      next[oldest] += survivors[oldest];
      next[0] = 0;
      spawningBiomass[year + 1] = Numbers.dot(next, spawningOutput);
      next[0] = recruitment.recruits(year + 1, spawningBiomass[year + 1]);
    }
    return value + recruitment.likelihood();
  }

  /** Whether the last evaluation had a year whose catch the stock could not give. */
  boolean atLimit() {
    for (int year = 0; year < data.years(); year++) {
      if (harvest.atLimit(year)) {
        return true;
      }
    }
    return false;
  }

  private double samples(int year) {
    Composition sample = ages[year];
    double value = 0;
    if (sample == null) {
      Arrays.fill(caughtBar, 0);
    } else {
      value = sample.evaluate(caught[year], caughtBar, survivors);
    }
    return lengths == null ? value : value + lengths.evaluate(year, caught[year], caughtBar);
  }

  private void reverseIndices(int year) {
    for (int i = 0; i < indices.size(); i++) {
      indices.get(i).reverse(year, numbersBar);
    }
  }

  private void reverseRecruits(int year, double[] gradient) {
    double spawningBar =
        recruitment.reverse(
            year, spawningBiomass[year], numbersBar[0] * numbers[year][0], gradient);
    Numbers.addScaled(numbersBar, spawningBar, spawningOutput);
  }

  private void reverseAgeing() {
    System.arraycopy(numbersBar, 1, survivorsBar, 0, oldest);
    survivorsBar[oldest] = numbersBar[oldest];
  }
}
