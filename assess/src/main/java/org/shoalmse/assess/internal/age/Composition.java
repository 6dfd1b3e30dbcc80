package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.Numbers;

/**
 * One year's sample as a multinomial likelihood: {@code −n·Σ observed·log(predicted)}.
 *
 * <p>A small sample has few distinct counts. Classes with the same count share one logarithm, of
 * their product, which removes most of the cost of the objective.
 */
final class Composition {
  /** A class that was not seen counts as this share of the sample. */
  private static final double UNSEEN = 1e-8;

  /** Keeps a product of predicted shares clear of underflow. */
  private static final int LONGEST_RUN = 12;

  private final double[] weights;
  private final double total;

  /** The classes, in runs of equal weight, and where each run ends. */
  private final int[] order;

  private final int[] runEnds;

  private Composition(double[] weights) {
    this.weights = weights;
    total = Numbers.sum(weights);
    order = new int[weights.length];
    int[] ends = new int[weights.length];
    boolean[] placed = new boolean[weights.length];
    int runs = 0;
    int count = 0;
    for (int first = 0; first < weights.length; first++) {
      if (!placed[first]) {
        int limit = count + LONGEST_RUN;
        for (int i = first; i < weights.length && count < limit; i++) {
          if (weights[i] == weights[first]) {
            placed[i] = true;
            order[count++] = i;
          }
        }
        ends[runs++] = count;
      }
    }
    runEnds = Arrays.copyOf(ends, runs);
  }

  /** By year; null in the years without both a catch and a sample. */
  static @Nullable Composition[] byYear(double[][] counts, double[] catches, double sampleCap) {
    @Nullable Composition[] all = new Composition[counts.length];
    for (int year = 0; year < all.length; year++) {
      double size = Numbers.sum(counts[year]);
      if (size > 0 && catches[year] > 0) {
        double n = Math.min(size, sampleCap);
        double[] weights = Numbers.scaled(counts[year], n / size);
        for (int i = 0; i < weights.length; i++) {
          weights[i] = weights[i] > 0 ? weights[i] : n * UNSEEN;
        }
        all[year] = new Composition(weights);
      }
    }
    return all;
  }

  /** Each class's part of the effective sample. */
  double[] weights() {
    return weights;
  }

  /**
   * The likelihood of numbers in proportion to the prediction; their derivatives go to {@code bar}.
   */
  double evaluate(double[] predicted, double[] bar) {
    double scale = 1 / Numbers.sum(predicted);
    double shared = total * scale;
    for (int i = 0; i < bar.length; i++) {
      bar[i] = shared - weights[i] / predicted[i];
    }
    double value = 0;
    int next = 0;
    for (int end : runEnds) {
      double weight = weights[order[next]];
      double product = 1;
      for (; next < end; next++) {
        product *= predicted[order[next]] * scale;
      }
      value -= weight * Math.log(product);
    }
    return value;
  }
}
