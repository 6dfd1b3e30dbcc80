package org.shoalmse.assess.internal.age;

import org.shoalmse.assess.internal.search.Curvature;
import org.shoalmse.assess.internal.search.Minimum;
import org.shoalmse.assess.internal.search.Newton;
import org.shoalmse.assess.internal.search.QuasiNewton;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * Fits a model in which each year's F is a parameter.
 *
 * <p>When F is solved from the catch, too small a stock has too high an F and is smaller still the
 * next year. After years of heavy fishing that leaves the optimum in a narrow, curved valley. With
 * F free, an error does not grow, and the same optimum is a few Newton steps away.
 */
final class FreeFSearch {
  /** The SD of log catch while the search is still far from the optimum. */
  static final double LOOSE = 0.2;

  /** The SD at which the multipliers take over, under Pope's equation. */
  private static final double TIGHT = 0.005;

  private static final double TIGHTENING = 6.5;
  private static final int LOOSE_EVALUATIONS = 100;
  private static final int MAX_ROUNDS = 25;
  private static final double MISFIT_TOLERANCE = 1e-4;

  private FreeFSearch() {}

  /** The penalty is tightened from where it stands. */
  static Minimum minimise(AgeLikelihood model, CatchPenalty penalty, double[] start) {
    boolean pope = model.settings.equation() == CatchEquation.POPE;
    double target = pope ? TIGHT : model.settings.catchLogSd();
    double[] point = start;
    int evaluations = 0;
    if (penalty.logSd >= LOOSE) {
      Minimum rough =
          QuasiNewton.minimise(
              model,
              start,
              new Information(model, penalty.logSd),
              new Curvature(),
              LOOSE_EVALUATIONS);
      point = rough.point();
      evaluations = rough.evaluations();
      penalty.logSd = Math.max(target, penalty.logSd / TIGHTENING);
    }
    Newton newton = new Newton(model);
    double lastMisfit = Double.POSITIVE_INFINITY;
    for (int round = 1; ; round++) {
      Minimum reached = newton.minimise(point);
      point = reached.point();
      model.evaluate(point, new double[point.length]);
      double misfit = penalty.misfit();
      boolean done = penalty.logSd <= target && (!pope || misfit < MISFIT_TOLERANCE);
      if (done || !reached.converged() || round == MAX_ROUNDS) {
        return new Minimum(
            point,
            reached.value(),
            reached.maxGradient(),
            done && reached.converged(),
            evaluations + reached.evaluations(),
            new Curvature());
      }
      if (pope) {
        penalty.updateMultipliers();
      }
      if (penalty.logSd > target || misfit > lastMisfit / 4) {
        penalty.logSd =
            penalty.logSd > target
                ? Math.max(target, penalty.logSd / TIGHTENING)
                : penalty.logSd / 3;
        newton.forget();
        misfit = Double.POSITIVE_INFINITY;
      }
      lastMisfit = misfit;
    }
  }
}
