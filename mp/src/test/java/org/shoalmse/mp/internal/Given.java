package org.shoalmse.mp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.AbundanceIndex;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Growth;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.Samples;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.observe.AssumedLifeHistory;

/** Data that a test states outright. Series end in the year before {@code year}. */
record Given(
    String unit,
    int year,
    double[] catches,
    double[] values,
    double[][] lengthCounts,
    double lastTac,
    List<FisheryData> stocks)
    implements FisheryData {
  static final double CLASS_WIDTH = 2;

  static Given of(int year, double lastTac, double... catches) {
    return new Given("Unit", year, catches, new double[0], new double[0][], lastTac, List.of());
  }

  /** Samples whose mean lengths are these, each split between two neighbouring classes. */
  static double[][] withMeans(double... means) {
    return Arrays.stream(means)
        .mapToObj(
            mean ->
                Numbers.tabulate(300, i -> Math.max(0, 1 - Math.abs(mean / CLASS_WIDTH - 0.5 - i))))
        .toArray(double[][]::new);
  }

  @Override
  public Series landings() {
    return removals();
  }

  @Override
  public Series landings(String fleet) {
    return removals();
  }

  @Override
  public Series removals() {
    return Series.of(year - catches.length, catches);
  }

  @Override
  public Series index() {
    return Series.of(year - values.length, values);
  }

  @Override
  public double tacFor(double removals) {
    return removals;
  }

  @Override
  public double expectedRemovals() {
    return lastTac;
  }

  @Override
  public List<String> fleets() {
    return List.of("Fleet");
  }

  @Override
  public List<AbundanceIndex> indices() {
    return List.of();
  }

  @Override
  public List<Samples> ages() {
    return List.of();
  }

  @Override
  public List<Samples> lengths() {
    record Lengths(
        String source, boolean fromLandings, double classWidth, int firstYear, double[][] byYear)
        implements Samples {
      @Override
      public double[] counts(int in) {
        return in < firstYear ? new double[byYear[0].length] : byYear[in - firstYear].clone();
      }
    }

    return List.of(
        new Lengths(Samples.FISHERY, true, CLASS_WIDTH, year - lengthCounts.length, lengthCounts));
  }

  @Override
  public LifeHistory lifeHistory() {
    return new AssumedLifeHistory(
        new double[] {0.15},
        new double[] {1},
        new double[] {1},
        new double[] {1},
        new double[] {1},
        0,
        0,
        0.15,
        0.7,
        0.5,
        Optional.of(new Growth(585, 0.1, 0, 0.1)));
  }
}
