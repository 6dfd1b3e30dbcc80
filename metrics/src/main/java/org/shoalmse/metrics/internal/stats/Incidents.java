package org.shoalmse.metrics.internal.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.plot.internal.tables.Tidy;

/** Counts of fits, and of what went wrong. */
public final class Incidents {
  private static final int MAX_LISTED = 100;

  /** Counts for one procedure, over all scenarios. */
  public record Counts(
      long fits, long failedFits, long fitsAtLimit, long failedSimulations, long yearsShortOfTac) {
    static final Counts NONE = new Counts(0, 0, 0, 0, 0);

    Counts plus(Counts other) {
      return new Counts(
          fits + other.fits,
          failedFits + other.failedFits,
          fitsAtLimit + other.fitsAtLimit,
          failedSimulations + other.failedSimulations,
          yearsShortOfTac + other.yearsShortOfTac);
    }
  }

  /** A procedure's assessments, and those after which it fell back on earlier advice. */
  public record Fallback(long fits, long failedFits) {
    /** Whether that was more than 5% of them, so that its scores are not those of its rule. */
    public boolean isMarked() {
      return 20 * failedFits > fits;
    }

    /** The share, rounded up so that one above 5% never reads as 5%. */
    public String percent() {
      return (fits == 0 ? 0 : (100 * failedFits + fits - 1) / fits) + "%";
    }

    /** What follows the name of a procedure that is marked. */
    public String mark() {
      return isMarked() ? " (fell back in " + percent() + ")" : "";
    }
  }

  private final Map<String, Counts> byProcedure = new HashMap<>();
  private final Map<List<String>, Counts> byScenario = new HashMap<>();
  private final Map<String, Integer> historyShortfalls = new TreeMap<>();
  private final Map<String, Map<String, Long>> reasons = new TreeMap<>();
  private final Map<String, Set<String>> limitsPassed = new TreeMap<>();
  private final Map<String, Set<String>> limitsNotReached = new TreeMap<>();
  private final Tidy listed = Tidy.of("scenario", "procedure", "simulation", "year", "message");

  void add(Block block) {
    if (block.sheet() == Sheet.FITS) {
      block
          .reasons()
          .values()
          .forEach(
              reason ->
                  reasons
                      .computeIfAbsent(reason, key -> new TreeMap<>())
                      .merge(block.key("procedure"), 1L, Long::sum));
      count(
          block,
          new Counts(
              block.rows().length,
              block.rows().length - positives(block.column("converged")),
              positives(block.column("at_limit")),
              0,
              0));
    } else if (block.sheet() == Sheet.ADVICE && !block.key("stock").equals(Design.ALL_STOCKS)) {
      note(block, "limit_passed", limitsPassed);
      note(block, "limit_not_reached", limitsNotReached);
    } else if (block.sheet() == Sheet.FAILURES) {
      count(block, new Counts(0, 0, 0, 1, 0));

      if (listed.rows().size() < MAX_LISTED) {
        listed.add(
            block.key("scenario"),
            block.key("procedure"),
            block.simulation(),
            block.index()[0],
            block.key("message"));
      }
    } else if (block.sheet() == Sheet.TRAJECTORIES
        && block.keys().get(2).equals(Design.ALL_STOCKS)) {
      count(block, new Counts(0, 0, 0, 0, positives(block.column(Quantity.SHORTFALL.position()))));
    } else if (block.sheet() == Sheet.HISTORY
        && !block.keys().get(1).equals(Design.ALL_STOCKS)
        && positives(block.column(Quantity.SHORTFALL.position())) > 0) {
      historyShortfalls.merge(block.keys().get(1), 1, Integer::sum);
    }
  }

  public Counts of(String procedure) {
    return byProcedure.getOrDefault(procedure, Counts.NONE);
  }

  public Counts total() {
    return byProcedure.values().stream().reduce(Counts.NONE, Counts::plus);
  }

  /** The simulations that a procedure lost in a scenario, or summed over the reference set. */
  public int failedSimulations(Design design, String scenario, String procedure) {
    return (int) counts(design, scenario, procedure).failedSimulations;
  }

  /** How often a procedure fell back in a scenario, or over the reference set. */
  public Fallback fallback(Design design, String scenario, String procedure) {
    Counts counts = counts(design, scenario, procedure);
    return new Fallback(counts.fits, counts.failedFits);
  }

  /** For each reason that a fit failed, how many of each procedure's did. */
  public Map<String, Map<String, Long>> reasons() {
    return reasons;
  }

  /** By stock, the procedures whose limit was ever passed with no directed fishing. */
  public Map<String, Set<String>> limitsPassed() {
    return limitsPassed;
  }

  /** By stock, the procedures whose limit was ever out of reach of the largest F. */
  public Map<String, Set<String>> limitsNotReached() {
    return limitsNotReached;
  }

  private static void note(Block block, String column, Map<String, Set<String>> byStock) {
    if (positives(block.column(column)) > 0) {
      byStock
          .computeIfAbsent(block.key("stock"), stock -> new TreeSet<>())
          .add(block.key("procedure"));
    }
  }

  /** The first failures of procedures. */
  public Tidy failures() {
    return listed;
  }

  /** By stock, the simulations in which it was too small for a historical catch. */
  public Map<String, Integer> historyShortfalls() {
    return historyShortfalls;
  }

  public Tidy table(Design design) {
    Tidy table =
        Tidy.of(
            "procedure",
            "fits",
            "failed_fits",
            "fits_at_limit",
            "failed_simulations",
            "years_short_of_tac");
    for (String procedure : design.procedureNames()) {
      Counts counts = of(procedure);
      table.add(
          procedure,
          counts.fits,
          counts.failedFits,
          counts.fitsAtLimit,
          counts.failedSimulations,
          counts.yearsShortOfTac);
    }
    return table;
  }

  private Counts counts(Design design, String scenario, String procedure) {
    return design.partsOf(scenario).stream()
        .map(one -> byScenario.getOrDefault(List.of(one, procedure), Counts.NONE))
        .reduce(Counts.NONE, Counts::plus);
  }

  private void count(Block block, Counts counts) {
    byProcedure.merge(block.keys().get(1), counts, Counts::plus);
    byScenario.merge(block.keys().subList(0, 2), counts, Counts::plus);
  }

  private static long positives(double[] values) {
    return Arrays.stream(values).filter(value -> value > 0).count();
  }
}
