package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.curves.VonBertalanffy;

/** Length samples of the catch, predicted from its ages through a normal age-length key. */
final class LengthLikelihood {
  /** No length is impossible at any age, so one stray fish cannot make the objective infinite. */
  private static final double STRAY = 1e-8;

  private final @Nullable Composition[] samples;
  private final double[][] key;
  private final double[] predicted;
  private final double[] predictedBar;
  private final double[] scratch;

  LengthLikelihood(AgeData data, AgeData.Lengths lengths, double sampleCap) {
    samples =
        Composition.byYear(lengths.counts(), 0, data.catches(), sampleCap, new Composition[0]);
    key = key(lengths, data.ages());
    predicted = new double[key[0].length];
    predictedBar = new double[key[0].length];
    scratch = new double[key[0].length];
  }

  /** The share of each age in each class. */
  static double[][] key(AgeData.Lengths lengths, int ages) {
    Growth growth = lengths.growth();
    int classes = lengths.counts()[0].length;
    double[][] key = new double[ages][classes];
    for (int age = 0; age < ages; age++) {
      double mean = new VonBertalanffy(growth.linf(), growth.k(), growth.t0()).length(age);
      double below = 0;
      for (int i = 0; i < classes; i++) {
        double distance = (i + 1) * lengths.classWidth() - mean;
        double upTo =
            i == classes - 1
                ? 1
                : Erf.erfc(
                        -distance / Math.max(mean * growth.cv() * Math.sqrt(2), Double.MIN_NORMAL))
                    / 2;
        key[age][i] = upTo - below + STRAY;
        below = upTo;
      }
    }
    return key;
  }

  /** A year's likelihood. Its derivatives are added to {@code caughtBar}. */
  double evaluate(int year, double[] caught, double[] caughtBar) {
    Composition sample = samples[year];
    if (sample == null) {
      return 0;
    }
    double value = sample.evaluate(predict(caught), predictedBar, scratch);
    for (int age = 0; age < key.length; age++) {
      caughtBar[age] += Numbers.dot(key[age], predictedBar);
    }
    return value;
  }

  /** Numbers by class, in an array that the next call overwrites. */
  double[] predict(double[] caught) {
    Arrays.fill(predicted, 0);
    for (int age = 0; age < key.length; age++) {
      Numbers.addScaled(predicted, caught[age], key[age]);
    }
    return predicted;
  }

  double sampleSize(int year) {
    Composition sample = samples[year];
    return sample == null ? 0 : Numbers.sum(sample.weights());
  }
}
