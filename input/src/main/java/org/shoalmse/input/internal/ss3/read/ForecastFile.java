package org.shoalmse.input.internal.ss3.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.shoalmse.input.internal.ss3.text.Line;
import org.shoalmse.input.internal.ss3.text.Ss3File;
import org.shoalmse.om.internal.InputException;

/**
 * The settings of {@code forecast.ss}. Fleets go by their numbers, and seasons and areas count from
 * 0.
 *
 * @param benchmarks 0 none, 1 the usual, 2 with F0.1 for the biomass target, 3 with a limit too
 * @param msy 1 F_SPR, 2 F_MSY, 3 the biomass target's F, 4 the last year's F, 5 the most profit
 * @param benchmarkYears of biology, selectivity, relative F and, from 3.30, the spread of recruits
 */
public record ForecastFile(
    Line first,
    int benchmarks,
    int msy,
    double spr,
    double depletion,
    List<Span> benchmarkYears,
    boolean benchmarksUseForecastF,
    Optional<Projection> projection) {
  /**
   * What follows if the file asks for a forecast.
   *
   * @param target 1 F_SPR, 2 "MSY", 3 the biomass target, 4 recent F, 5 {@code scalar}
   * @param relativeF by fleet and season, where it is stated
   * @param basis 2 dead and 3 retained biomass, 5 dead and 6 retained numbers
   */
  public record Projection(
      int target,
      int years,
      double scalar,
      Span relativeYears,
      Rule rule,
      Recruits recruits,
      int firstAllocationYear,
      double implementationError,
      Map<Integer, double[]> relativeF,
      int basis,
      Map<Integer, Double> fleetCaps,
      Map<Integer, Double> areaCaps,
      Map<Integer, Integer> groups,
      NavigableMap<Integer, double[]> shares,
      List<Fixed> fixed) {}

  /**
   * The control rule.
   *
   * @param method 0 none; 1 and 3 a ramp in catch, 2 and 4 in F; 3 and 4 put the buffer on catch
   * @param buffers each from its year on
   * @param anchor 1 virgin SB, 2 the benchmark's unfished SB, 3 SB_MSY
   */
  public record Rule(
      int method,
      double upper,
      double lower,
      boolean protection,
      NavigableMap<Integer, Double> buffers,
      int anchor) {}

  /**
   * Option 0 is the curve, 1 a multiple of it, 2 of R0, and 3 and 4 of the mean over some years.
   */
  public record Recruits(int option, double multiplier, Span years) {}

  /** Basis 2 is dead and 3 retained catch, in the fleet's units; 99 is F. */
  public record Fixed(int year, int season, int fleet, double amount, int basis) {}

  /** The file of a run, or its mistake under the layout that the run's version has. */
  public static ForecastFile read(Ss3File file, Ss3Report report) {
    // The switch for selectivity came in 3.30.10, but a file may be newer than its report.
    boolean expected = !report.version().matches("3\\.30\\.0\\d");
    try {
      return new ForecastReader(file, report, expected).read();
    } catch (InputException first) {
      try {
        return new ForecastReader(file, report, !expected).read();
      } catch (InputException second) {
        throw first;
      }
    }
  }
}
