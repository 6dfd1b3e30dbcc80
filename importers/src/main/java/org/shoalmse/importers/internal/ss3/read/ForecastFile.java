package org.shoalmse.importers.internal.ss3.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.shoalmse.importers.internal.ss3.text.Ss3File;
import org.shoalmse.om.internal.InputException;

/**
 * The settings of {@code forecast.ss}. Fleets go by their numbers, and seasons and areas count from
 * 0.
 *
 * @param benchmarks 0 none, 1 the usual, 2 with F0.1 for the biomass target, 3 with a limit too
 * @param msy 1 F_SPR, 2 F_MSY, 3 the biomass target's F, 4 the last year's F, 5 the most profit
 * @param shown true if the settings are not a file's, but what the report shows
 * @param benchmarkYears of biology, selectivity, relative F and, from 3.30, the spread of recruits
 */
public record ForecastFile(
    boolean shown,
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
      List<Fixed> fixed) {

    /** One with no caps and no shares. */
    public static Projection plain(
        int target,
        int years,
        double scalar,
        Span relativeYears,
        Rule rule,
        Recruits recruits,
        Map<Integer, double[]> relativeF,
        List<Fixed> fixed) {
      return new Projection(
          target,
          years,
          scalar,
          relativeYears,
          rule,
          recruits,
          0,
          0,
          relativeF,
          2,
          Map.of(),
          Map.of(),
          Map.of(),
          new TreeMap<>(),
          fixed);
    }

    /** With shares of each group of fleets from a year on. */
    public Projection sharing(
        int from, int counted, Map<Integer, Integer> byFleet, double[] byGroup) {
      return new Projection(
          target,
          years,
          scalar,
          relativeYears,
          rule,
          recruits,
          from,
          implementationError,
          relativeF,
          counted,
          fleetCaps,
          areaCaps,
          byFleet,
          new TreeMap<>(Map.of(from, byGroup)),
          fixed);
    }
  }

  /**
   * The control rule.
   *
   * @param method 0 none; 1 and 3 a ramp in catch, 2 and 4 in F; 3 and 4 put the buffer on catch
   * @param protection the depletion below which F stops, under any method; 0 for none
   * @param buffers each from its year on
   * @param anchor 1 virgin SB, 2 the benchmark's unfished SB, 3 SB_MSY
   */
  public record Rule(
      int method,
      double upper,
      double lower,
      double protection,
      NavigableMap<Integer, Double> buffers,
      int anchor) {
    public static final Rule NONE = new Rule(0, 0, 0, 0, new TreeMap<>(Map.of(0, 1.0)), 1);

    public double buffer(int year) {
      return buffers.getOrDefault(Objects.requireNonNullElse(buffers.floorKey(year), year), 1.0);
    }
  }

  /**
   * Option 0 is the curve, 1 a multiple of it, 2 of R0, and 3 and 4 of the mean over some years.
   *
   * @param deviateLast whether deviations enter only after the catches have been set
   */
  public record Recruits(int option, double multiplier, Span years, boolean deviateLast) {}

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
