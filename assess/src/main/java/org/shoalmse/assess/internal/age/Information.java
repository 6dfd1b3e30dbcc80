package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Preconditioner;

/**
 * The preconditioner: the Fisher information that the data would hold if the parameters did not
 * interact through the dynamics. The search learns the few strong interactions by itself.
 */
final class Information implements Preconditioner {
  /**
   * Rough information in a sampled fish: on R0, on steepness or initial F, and on its cohort when
   * only its length is known. They set the search's speed, never its result.
   */
  private static final double SCALE_WORTH = 4;

  private static final double SHAPE_WORTH = 0.01;
  private static final double LENGTH_WORTH = 0.2;

  private final double[] diagonal;
  private final double[][] selectivityVariance;
  private final double[] scratch;
  private final Layout layout;

  /** The variance of raising R0 while every cohort keeps its size, which only the prior resists. */
  private final double tradeOffVariance;

  /** The information near the model's last evaluation. */
  Information(AgeLikelihood model, double catchLogSd) {
    layout = model.layout;
    AgeData data = model.data;
    double prior = layout.cohorts() > 0 ? 1 / (data.sigmaR() * data.sigmaR()) : 0;
    diagonal = Numbers.filled(layout.size(), 1 / (catchLogSd * catchLogSd));
    Arrays.fill(diagonal, layout.head(), layout.head() + layout.cohorts(), prior);
    double[] pooled = addSamples(model);
    double fish = Numbers.sum(pooled);
    Arrays.fill(diagonal, 0, layout.head(), 1 + SHAPE_WORTH * fish);
    diagonal[Layout.LOG_R0] = 1 + SCALE_WORTH * fish;
    if (layout.mortality() != Layout.NONE) {
      diagonal[layout.mortality()] = 1 + fish;
    }
    selectivityVariance = selectivityVariance(model.rates.logSlope, pooled);
    tradeOffVariance = layout.cohorts() > 0 ? 1 / (prior * layout.cohorts()) : 0;
    scratch = new double[layout.selectivities()];
  }

  /** A cohort's size is known as well as the number of its fish that were sampled. */
  private double[] addSamples(AgeLikelihood model) {
    double[] pooled = new double[model.data.ages()];
    for (int year = 0; year < model.data.years(); year++) {
      Composition sample = model.ages[year];
      if (sample != null) {
        add(year, sample.weights(), 1, pooled);
      }
      if (model.lengths != null) {
        add(
            year,
            Numbers.scaled(Numbers.shares(model.caught[year]), model.lengths.sampleSize(year)),
            LENGTH_WORTH,
            pooled);
      }
    }
    return pooled;
  }

  private void add(int year, double[] fish, double worth, double[] pooled) {
    Numbers.addScaled(pooled, 1, fish);
    layout.addToCohorts(diagonal, year, worth, fish);
  }

  private static double[][] selectivityVariance(double[][] logSlope, double[] pooled) {
    double[] shares = Numbers.shares(pooled);
    double[][] information = new double[logSlope.length][logSlope.length];
    for (int i = 0; i < logSlope.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = i == j ? 1 : 0;
        double meanI = Numbers.dot(shares, logSlope[i]);
        double meanJ = Numbers.dot(shares, logSlope[j]);
        for (int age = 0; age < pooled.length; age++) {
          sum += pooled[age] * (logSlope[i][age] - meanI) * (logSlope[j][age] - meanJ);
        }
        information[i][j] = sum;
        information[j][i] = sum;
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(information, false))
        .getSolver()
        .getInverse()
        .getData();
  }

  @Override
  public void solve(double[] vector) {
    System.arraycopy(vector, Layout.SELECTIVITY, scratch, 0, scratch.length);
    int end = layout.head() + layout.cohorts();
    double along = vector[Layout.LOG_R0];
    for (int i = layout.head(); i < end; i++) {
      along -= vector[i];
    }
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= diagonal[i];
    }
    vector[Layout.LOG_R0] += along * tradeOffVariance;
    for (int i = layout.head(); i < end; i++) {
      vector[i] -= along * tradeOffVariance;
    }
    for (int i = 0; i < scratch.length; i++) {
      vector[Layout.SELECTIVITY + i] = Numbers.dot(selectivityVariance[i], scratch);
    }
  }
}
