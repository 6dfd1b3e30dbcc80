package org.shoalmse.assess.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalmse.assess.Estimate;

/**
 * A fit as a scientist reviews it.
 *
 * @param failure empty if it converged
 * @param estimates single values, and series from the data's first year, by name
 * @param fittedIndices by index and year
 * @param selectivity by age; empty for a model without ages
 */
public record Diagnosis(
    Optional<Failure> failure,
    boolean atLimit,
    double objective,
    double maxGradient,
    Map<String, Estimated> estimates,
    List<double[]> fittedIndices,
    List<SampleFit> samples,
    double[] selectivity,
    Estimate state) {
  public static final String SB = "sb";
  public static final String DEPLETION = "depletion";
  public static final String F = "f";

  /**
   * Values with the standard errors of their logarithms, which are NaN if the Hessian gives none.
   */
  public record Estimated(double[] values, double[] logErrors) {
    public double lastLogError() {
      return logErrors[logErrors.length - 1];
    }

    public double last() {
      return values[values.length - 1];
    }
  }

  /**
   * The fit to one kind of sample.
   *
   * @param kind {@code age} or {@code length}
   * @param sizes each year's effective sample; zero without one
   * @param observed shares by year and class
   */
  public record SampleFit(
      String kind, double classWidth, double[] sizes, double[][] observed, double[][] predicted) {}

  public boolean converged() {
    return failure.isEmpty();
  }

  public Estimated get(String name) {
    return requireNonNull(estimates.get(name));
  }
}
