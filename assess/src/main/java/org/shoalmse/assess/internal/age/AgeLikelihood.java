package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Objective;
import org.shoalmse.numerics.internal.optimiser.Penalty;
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

  /** Null when F is solved from the catch. */
  final @Nullable Penalty freeF;

  final List<IndexLikelihood> indices;
  final @Nullable Composition[] ages;
  final @Nullable LengthLikelihood lengths;

  /** By year, to the start of the year after the data. */
  final double[][] numbers;

  final double[] spawningBiomass;

  /** By year and age: survivors not yet aged, and numbers in proportion to the catch. */
  final double[][] survivors;

  final double[][] caught;
  private final Abundance spawners;

  /** Whether spawning comes after the start of the year, and so after some of its catch. */
  private final boolean spawnsLate;

  /**
   * Whether spawners or an index are counted during the year, so that its survivors bear on them.
   */
  private final boolean countsLate;

  private final double[] scratch;
  private final double[] survivorsBar;
  private final double[] caughtBar;
  private final double[] numbersBar;

  /** The part of the numbers' derivatives that comes from the indices and from spawning. */
  private final double[] countedBar;

  private final int oldest;

  public AgeLikelihood(AgeData data, AgeSettings settings) {
    this(data, settings, new Composition[0], null);
  }

  /** The same model for newer data. */
  AgeLikelihood updated(AgeData newer) {
    return new AgeLikelihood(
        newer, settings, ages, freeF == null ? null : freeF.over(newer.years()));
  }

  /** The same model with each year's F as a parameter, tied to the catch by a penalty. */
  AgeLikelihood withFreeF(Penalty penalty) {
    return new AgeLikelihood(data, settings, ages, penalty);
  }

  private AgeLikelihood(
      AgeData data,
      AgeSettings settings,
      @Nullable Composition[] earlierAges,
      @Nullable Penalty freeF) {
    this.freeF = freeF;
    this.data = data;
    this.settings = settings;
    summary = SampleSummary.of(data);
    layout = Layout.of(data, settings, summary, freeF != null);
    rates = new Rates(data, settings, layout);
    Spawning spawning = data.spawning();
    spawners = new Abundance(spawning.settledOutput(), spawning.time(), spawning, data.years() + 1);
    spawnsLate = spawning.time() > 0;
    recruitment = new Recruitment(data, settings, layout, rates);
    harvest =
        settings.equation() == CatchEquation.POPE
            ? new PopeHarvest(data, layout, rates, freeF)
            : new BaranovHarvest(data, layout, rates, settings.catchLogSd(), freeF);
    indices = data.indices().stream().map(index -> new IndexLikelihood(index, spawning)).toList();
    ages =
        Composition.byYear(
            data.ageCounts(),
            spawning.firstFishedAge(),
            data.catches(),
            settings.sampleCap(),
            earlierAges);
    AgeData.Lengths sampled = data.lengths();
    lengths = sampled == null ? null : new LengthLikelihood(data, sampled, settings.sampleCap());
    numbers = new double[data.years() + 1][data.ages()];
    spawningBiomass = new double[data.years() + 1];
    caught = new double[data.years()][data.ages()];
    countsLate = spawnsLate || data.indices().stream().anyMatch(index -> index.timing() > 0);
    // Where no year's survivors are needed again, one row for all stays in the cache.
    survivors =
        countsLate
            ? new double[data.years() + 1][data.ages()]
            : Collections.nCopies(data.years() + 1, new double[data.ages()])
                .toArray(double[][]::new);
    scratch = new double[data.ages()];
    countedBar = new double[data.ages()];
    survivorsBar = new double[data.ages()];
    caughtBar = new double[data.ages()];
    numbersBar = new double[data.ages()];
    oldest = data.ages() - 1;
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double value = project(point);
    for (int i = 0; i < indices.size(); i++) {
      value += indices.get(i).evaluate(numbers, survivors);
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(numbersBar, 0);
    for (int year = data.years() - 1; year >= 0; year--) {
      reverseAgeing();
      value += samples(year);
      reverseYear(year, gradient);
    }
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
    int years = data.years();
    for (int year = 0; year < years; year++) {
      if (spawnsLate) {
        numbers[year][0] = 0;
      } else {
        spawn(year);
      }
      value += harvest.take(year, numbers[year], survivors[year], caught[year]);
      if (spawnsLate) {
        spawn(year);
      }
      double[] next = numbers[year + 1];
      System.arraycopy(survivors[year], 0, next, 1, oldest);
      next[oldest] += survivors[year][oldest];
      next[0] = 0;
    }
    // Up to spawning, the year after the data is taken to be fished like the last.
    for (int age = 0; spawnsLate && age <= oldest; age++) {
      survivors[years][age] =
          numbers[years][age] * survivors[years - 1][age] / numbers[years - 1][age];
    }
    spawn(years);
    return value + recruitment.likelihood();
  }

  /** Recruits that are spawned late are not fished that year, so the catch need not await them. */
  private void spawn(int year) {
    spawningBiomass[year] = spawners.in(year, numbers[year], survivors[year]);
    if (recruitsFromSpawners(year)) {
      numbers[year][0] = recruitment.recruits(year, spawningBiomass[year]);
    }
    if (spawnsLate) {
      survivors[year][0] = numbers[year][0] * Math.exp(-rates.mortality[0]);
    }
  }

  private boolean recruitsFromSpawners(int year) {
    return year > 0 || spawnsLate;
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
      value = sample.evaluate(caught[year], caughtBar, scratch);
    }
    return lengths == null ? value : value + lengths.evaluate(year, caught[year], caughtBar);
  }

  private void reverseYear(int year, double[] gradient) {
    if (countsLate) {
      Arrays.fill(countedBar, 0);
      reverseIndices(year, countedBar);
    }
    if (spawnsLate) {
      reverseSpawning(
          year,
          countedBar[0] * numbers[year][0] + survivorsBar[0] * survivors[year][0],
          countedBar,
          gradient);
    }
    harvest.reverse(
        year, numbers[year], caught[year], survivorsBar, caughtBar, numbersBar, gradient);
    if (countsLate) {
      Numbers.addScaled(numbersBar, 1, countedBar);
    } else {
      reverseIndices(year, numbersBar);
    }
    if (!spawnsLate && recruitsFromSpawners(year)) {
      reverseSpawning(year, numbersBar[0] * numbers[year][0], numbersBar, gradient);
    }
  }

  private void reverseIndices(int year, double[] bar) {
    for (int i = 0; i < indices.size(); i++) {
      indices.get(i).reverse(year, numbers[year], survivors[year], bar, survivorsBar);
    }
  }

  private void reverseSpawning(int year, double logRecruitsBar, double[] bar, double[] gradient) {
    double spawningBar = recruitment.reverse(year, spawningBiomass[year], logRecruitsBar, gradient);
    spawners.reverse(year, spawningBar, numbers[year], survivors[year], bar, survivorsBar);
  }

  private void reverseAgeing() {
    System.arraycopy(numbersBar, 1, survivorsBar, 0, oldest);
    survivorsBar[oldest] = numbersBar[oldest];
  }
}
