package org.shoalmse.forecast.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/**
 * Where Stock Synthesis's search for MSY ends under continuous F (Get_Benchmarks in
 * SS_benchfore.tpl). It takes a set number of Newton steps in the logit of F over a ceiling. The
 * curvature is never taken as less than 1, in the units of yield, so with a yield of a few tonnes
 * the steps are short and end before the peak.
 */
public final class MsySearch {
  /** The ceiling, over the F of the biomass target at which the search starts. */
  private static final double CEILING = 3;

  private static final int STEPS = 19;
  private static final int STEPS_WITH_CORNER = 40;

  /** The first steps are drawn towards the mean of the points tried, weighted by yield. */
  private static final int DAMPED_STEPS = 10;

  private MsySearch() {}

  public static Equilibrium from(
      Equilibrium biomassTarget,
      YieldCurve curve,
      ToDoubleFunction<Equilibrium> yield,
      boolean hockeyStick) {
    DoubleFunction<Equilibrium> at =
        logit -> curve.at(CEILING * biomassTarget.multiplier() / (1 + Math.exp(-logit)));
    double logit = -Math.log(CEILING - 1);
    double weighted = 0;
    double weights = 0;
    for (int step = 1; step <= (hockeyStick ? STEPS_WITH_CORNER : STEPS); step++) {
      double half = 0.025 * Math.pow(0.95, step);
      double[] points = {logit - half, logit, logit + half};
      double[] yields = Arrays.stream(points).mapToObj(at).mapToDouble(yield).toArray();
      double[] weight = Arrays.stream(yields).map(value -> Math.expm1(5e-8 * value)).toArray();
      weighted += Numbers.dot(points, weight);
      weights += Numbers.sum(weight);
      double slope = (yields[2] - yields[0]) / (2 * half);
      double curvature = (yields[0] - 2 * yields[1] + yields[2]) / (half * half);
      double damping = Math.pow(0.8, step);
      logit += (1 - damping) * slope / Math.hypot(curvature, 1);
      if (step <= DAMPED_STEPS && Double.isFinite(weighted / weights)) {
        logit += damping * (weighted / weights - logit);
      }
    }
    return at.apply(logit);
  }
}
