package org.shoalmse.assess.internal.age;

import org.shoalmse.om.internal.Numbers;

/** Points to start a search from. Each leaves the model evaluated there. */
final class Starts {
  private static final int MOST_RAISES = 60;
  private static final double RAISE = 0.3;
  private static final double MOST_WARM_F = 2;

  private Starts() {}

  /**
   * A stock whose cohorts all equal R0, just large enough that no year's F passes {@code mostF}.
   */
  static double[] cold(AgeLikelihood model, double mostF) {
    AgeData data = model.data;
    Layout layout = model.layout;
    double[] point = new double[layout.size()];
    // Mortality puts the mode of the catch a little before full selection.
    int mode = model.summary.mode();
    System.arraycopy(
        model
            .settings
            .selectivity()
            .through(mode + 2, model.summary.poorlySelectedAges() + 0.5, data.ages() - 1),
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
        Math.log(Numbers.max(data.catches()) / mostF / model.recruitment.matureBiomass(data));
    raise(model, point, mostF);
    return point;
  }

  /** An earlier fit's estimates, with the newer cohorts at R0. */
  static double[] warm(AgeLikelihood model, double[] earlier, int[] positions) {
    double[] point = new double[model.layout.size()];
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != Layout.NONE) {
        point[positions[i]] = earlier[i];
      }
    }
    raise(model, point, MOST_WARM_F);
    return point;
  }

  private static void raise(AgeLikelihood model, double[] point, double mostF) {
    for (int raise = 0; raise < MOST_RAISES; raise++) {
      model.project(point);
      if (Numbers.max(Numbers.tabulate(model.data.years(), model.harvest::f)) <= mostF) {
        return;
      }
      point[Layout.LOG_R0] += RAISE;
    }
  }
}
