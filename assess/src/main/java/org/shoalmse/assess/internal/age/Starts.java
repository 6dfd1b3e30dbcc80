package org.shoalmse.assess.internal.age;

import java.util.Arrays;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Penalty;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/** Points to start a search from. Each leaves the model evaluated there. */
final class Starts {
  private static final int MAX_RAISES = 60;
  private static final double RAISE = 0.3;
  private static final double MAX_WARM_F = 2;
  private static final double LEAST_PEAK_F = 0.02;
  private static final double PEAK_SPACING = 1.3;

  private Starts() {}

  /** A stock whose cohorts all equal R0, just large enough that no year's F passes {@code maxF}. */
  static double[] cold(AgeLikelihood model, double maxF) {
    AgeData data = model.data;
    Layout layout = model.layout;
    double[] point = new double[layout.size()];
    // Mortality puts the mode of the catch a little before full selection.
    int mode = model.summary.mode();
    System.arraycopy(
        model
            .settings
            .selectivity()
            .through(
                mode + 2,
                model.summary.poorlySelectedAges() + 0.5,
                data.ages() - 1,
                model.settings.oldestPeak()),
        0,
        point,
        Layout.SELECTIVITY,
        layout.selectivities());
    if (layout.steepness() != Layout.NONE) {
      point[layout.steepness()] =
          Rates.steepnessParameter(data.steepness(), model.settings.recruitment());
    }
    model.project(point);
    point[Layout.LOG_R0] =
        Math.log(Numbers.max(data.catches()) / maxF / model.recruitment.matureBiomass(data));
    raise(model, point, maxF);
    return point;
  }

  /** An earlier fit's estimates, with the newer cohorts at R0. */
  static double[] warm(AgeLikelihood model, double[] earlier, int[] positions) {
    double[] point = carried(model, earlier, positions);
    raise(model, point, MAX_WARM_F);
    return point;
  }

  /** The same when F is free. Each newer year gets about the F that takes its catch. */
  static double[] warmFreeF(AgeLikelihood model, AgeLikelihood earlierModel, double[] earlier) {
    double[] point = carried(model, earlier, earlierModel.layout.positionsIn(model.layout));
    for (int year = earlierModel.data.years(); year < model.data.years(); year++) {
      model.project(point);
      double rate =
          model.data.catches()[year] / Numbers.dot(model.caught[year], model.data.weight());
      point[model.layout.fishing(year)] =
          fishing(
              model,
              model.settings.equation() == CatchEquation.POPE
                  ? -Math.log1p(-Math.min(1, rate))
                  : rate);
    }
    model.project(point);
    return point;
  }

  /** The stock and the F of a model's last evaluation, which was at {@code solved}. */
  static double[] freeF(AgeLikelihood model, AgeLikelihood solvedModel, double[] solved) {
    double[] point = Arrays.copyOf(solved, model.layout.size());
    for (int year = 0; year < model.data.years(); year++) {
      point[model.layout.fishing(year)] = fishing(model, solvedModel.harvest.f(year));
    }
    model.project(point);
    return point;
  }

  /**
   * A start for free F in which F follows catch over the longest index. Its peak is the one that
   * fits best, among rates from light to very heavy.
   */
  static double[] fromIndex(AgeLikelihood model, Penalty penalty, double[] base) {
    double[] trend = relativeF(model.data);
    double[] best = base;
    double least = Double.POSITIVE_INFINITY;
    for (double peak = MAX_WARM_F; peak > LEAST_PEAK_F; peak /= PEAK_SPACING) {
      double[] point = base.clone();
      for (int year = 0; year < trend.length; year++) {
        point[model.layout.fishing(year)] = fishing(model, peak * trend[year]);
      }
      model.project(point);
      point[Layout.LOG_R0] -= penalty.meanResidual();
      double value = model.evaluate(point, new double[point.length]);
      if (value < least) {
        least = value;
        best = point;
      }
    }
    model.project(best);
    return best;
  }

  /** With a maximum of 1. */
  private static double[] relativeF(AgeData data) {
    double[] index = AgeData.trend(data.indices(), data.years());
    double[] trend = Numbers.tabulate(data.years(), year -> data.catches()[year] / index[year]);
    return Numbers.scaled(trend, 1 / Numbers.max(trend));
  }

  private static double fishing(AgeLikelihood model, double f) {
    return f > 0 ? model.harvest.parameter(Math.min(MAX_WARM_F, f)) : 0;
  }

  private static double[] carried(AgeLikelihood model, double[] earlier, int[] positions) {
    double[] point = new double[model.layout.size()];
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != Layout.NONE) {
        point[positions[i]] = earlier[i];
      }
    }
    return point;
  }

  private static void raise(AgeLikelihood model, double[] point, double maxF) {
    for (int raise = 0; raise < MAX_RAISES; raise++) {
      model.project(point);
      if (Numbers.max(Numbers.tabulate(model.data.years(), model.harvest::f)) <= maxF) {
        return;
      }
      point[Layout.LOG_R0] += RAISE;
    }
  }
}
