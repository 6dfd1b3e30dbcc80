package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;

/**
 * One year's sample as a multinomial likelihood: {@code −n·Σ observed·log(predicted)}.
 *
 * <p>A small sample has few distinct counts. Classes with the same count share one logarithm, of
 * their product, which removes most of the cost of the objective.
 */
final class Composition {
  /** A class that was not seen counts as this share of the sample. */
  private static final double UNSEEN = 1e-8;

  /** Below this a product of shares is near underflow, and each class takes its own logarithm. */
  private static final double LEAST_PRODUCT = 1e-290;

  private final double[] counts;

  /** The first class that can be caught. Fish in earlier ones are counted in it. */
  private final int first;

  private final double[] weights;
  private final double total;

  /** The classes, in runs of equal weight, and the last position of each run. */
  private final int[] order;

  private final int[] runEnds;

  /** Each run's weight less the next's: the power of the product of all classes up to its end. */
  private final double[] powers;

  private Composition(double[] counts, int first, double sampleCap) {
    this.counts = counts;
    this.first = first;
    double size = Numbers.sum(counts);
    double n = Math.min(size, sampleCap);
    weights = new double[counts.length];
    order = new int[counts.length - first];
    for (int i = first; i < weights.length; i++) {
      double count = i == first ? Arrays.stream(counts, 0, first + 1).sum() : counts[i];
      weights[i] = count > 0 ? count * (n / size) : n * UNSEEN;
      order[i - first] = i;
    }
    total = Numbers.sum(weights);
    runEnds = sortIntoRuns();
    powers = new double[runEnds.length];
    for (int run = 0; run < powers.length; run++) {
      powers[run] =
          weights[order[runEnds[run]]]
              - (run + 1 < powers.length ? weights[order[runEnds[run + 1]]] : 0);
    }
  }

  private int[] sortIntoRuns() {
    int[] ends = new int[order.length];
    int runs = 0;
    for (int placed = 0; placed < order.length; ) {
      double weight = weights[order[placed]];
      for (int i = placed; i < order.length; i++) {
        // The swap is harmless when the weights differ, and saves a branch that is hard to predict.
        int candidate = order[i];
        order[i] = order[placed];
        order[placed] = candidate;
        placed += weights[candidate] == weight ? 1 : 0;
      }
      ends[runs++] = placed - 1;
    }
    return Arrays.copyOf(ends, runs);
  }

  /**
   * By year; null in the years without both a catch and a sample.
   *
   * @param earlier those of an earlier fit of the same model, to reuse where the counts are the
   *     same
   */
  static @Nullable Composition[] byYear(
      double[][] counts,
      int first,
      double[] catches,
      double sampleCap,
      @Nullable Composition[] earlier) {
    @Nullable Composition[] all = new Composition[counts.length];
    for (int year = 0; year < all.length; year++) {
      Composition known = year < earlier.length ? earlier[year] : null;
      if (catches[year] > 0
          && known != null
          && known.first == first
          && Arrays.equals(known.counts, counts[year])) {
        all[year] = known;
      } else if (catches[year] > 0 && Numbers.sum(counts[year]) > 0) {
        all[year] = new Composition(counts[year], first, sampleCap);
      }
    }
    return all;
  }

  /** Each class's part of the effective sample. */
  double[] weights() {
    return weights;
  }

  /**
   * The likelihood of numbers in proportion to the prediction.
   *
   * @param bar gets their derivatives
   * @param products is room to work in
   */
  double evaluate(double[] predicted, double[] bar, double[] products) {
    double scale = 1 / Numbers.sum(predicted);
    double shared = total * scale;
    for (int i = 0; i < bar.length; i++) {
      bar[i] = shared - weights[i] / predicted[i];
    }
    Arrays.fill(bar, 0, first, 0);
    double product = 1;
    for (int i = 0; i < order.length; i++) {
      product *= predicted[order[i]] * scale;
      products[i] = product;
    }
    double value = 0;
    if (product < LEAST_PRODUCT) {
      for (int i = first; i < weights.length; i++) {
        value -= weights[i] * Math.log(predicted[i] * scale);
      }
    } else {
      for (int run = 0; run < powers.length; run++) {
        value -= powers[run] * Math.log(products[runEnds[run]]);
      }
    }
    return value;
  }
}
