package org.shoalmse.metrics.internal.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.plot.internal.tables.Tidy;

/** How estimated OFLs compare with the true ones, by years since the assessment. */
public final class BufferCheck {
  /** A scatter of true against estimated status keeps this many assessments of each cell. */
  private static final int STATUS_POINTS = 60;

  /** A mean over years, whose standard error treats each simulation as one cluster. */
  public static final class ClusteredMean {
    private double count;
    private double sum;
    private double squares;
    private double clusters;
    private double clusterSumSquares;
    private double clusterCrossProducts;
    private double clusterCountSquares;
    private double openCount;
    private double openSum;

    void add(double value) {
      if (Double.isFinite(value)) {
        openCount++;
        openSum += value;
        squares += value * value;
      }
    }

    void endSimulation() {
      clusters += openCount > 0 ? 1 : 0;
      count += openCount;
      sum += openSum;
      clusterSumSquares += openSum * openSum;
      clusterCrossProducts += openSum * openCount;
      clusterCountSquares += openCount * openCount;
      openCount = 0;
      openSum = 0;
    }

    public double mean() {
      return sum / count;
    }

    public double sd() {
      return Math.sqrt(Math.max(0, squares - sum * mean()) / (count - 1));
    }

    public double standardError() {
      double residuals =
          clusterSumSquares
              - 2 * mean() * clusterCrossProducts
              + mean() * mean() * clusterCountSquares;
      return Math.sqrt(Math.max(0, residuals) * clusters / (clusters - 1)) / count;
    }
  }

  /**
   * One cell at one age of its assessments.
   *
   * @param error log of the estimated OFL over the true one
   * @param sigma the σ that the buffer used
   */
  public record Errors(
      ClusteredMean error, ClusteredMean sigma, ClusteredMean abcAbove, ClusteredMean aclAbove) {
    /** The years in which an OFL was 0 or missing, so that the error has no logarithm. */
    public long undefinedYears() {
      return Math.round(abcAbove.count - error.count);
    }
  }

  private final Map<Cell, NavigableMap<Integer, Errors>> cells = new LinkedHashMap<>();
  private final Map<Cell, List<double[]>> status = new HashMap<>();

  void add(Block block) {
    NavigableMap<Integer, Errors> byAge =
        cells.computeIfAbsent(Cell.of(block), cell -> new TreeMap<>());
    List<double[]> points = status.computeIfAbsent(Cell.of(block), cell -> new ArrayList<>());
    double[] since = block.column("years_since_assessment");
    double[] ofl = block.column("ofl");
    double[] abc = block.column("abc");
    double[] acl = block.column("acl");
    double[] truth = block.column("true_ofl");
    double[] sigma = block.column("buffer_sigma");
    List<Integer> assessed = new ArrayList<>();
    for (int row = 0; row < since.length; row++) {
      if (Double.isNaN(since[row])) {
        continue;
      }
      Errors errors =
          byAge.computeIfAbsent(
              (int) since[row],
              age ->
                  new Errors(
                      new ClusteredMean(),
                      new ClusteredMean(),
                      new ClusteredMean(),
                      new ClusteredMean()));
      errors.error.add(Math.log(ofl[row] / truth[row]));
      errors.sigma.add(sigma[row]);
      // Where there is no true OFL, any catch passes it.
      double safe = Double.isNaN(truth[row]) ? 0 : truth[row];
      errors.abcAbove.add(abc[row] <= safe ? 0 : 1);
      errors.aclAbove.add(acl[row] <= safe ? 0 : 1);
      if (since[row] == 0) {
        assessed.add(row);
      }
    }
    byAge
        .values()
        .forEach(
            errors ->
                List.of(errors.error, errors.sigma, errors.abcAbove, errors.aclAbove)
                    .forEach(ClusteredMean::endSimulation));
    if (points.size() < STATUS_POINTS && !assessed.isEmpty()) {
      // One assessment from each simulation, since a simulation's errors persist.
      int row = assessed.get(block.simulation() % assessed.size());
      points.add(
          new double[] {
            YearSeries.orZero(block.column("true_sb_sb0")).values()[row],
            block.column("estimated_sb_sb0")[row]
          });
    }
  }

  public boolean isEmpty() {
    return cells.isEmpty();
  }

  public NavigableMap<Integer, Errors> of(Cell cell) {
    return cells.getOrDefault(cell, Collections.emptyNavigableMap());
  }

  /** Pairs of true and estimated SB/SB0. */
  public List<double[]> status(Cell cell) {
    return status.getOrDefault(cell, List.of());
  }

  public Tidy table(Design design) {
    Tidy table =
        Tidy.of(
            "scenario",
            "procedure",
            "stock",
            "years_since_assessment",
            "bias",
            "bias_standard_error",
            "realised_sigma",
            "buffer_sigma",
            "pstar",
            "p_abc_above_true_ofl",
            "p_abc_standard_error",
            "p_acl_above_true_ofl",
            "p_acl_standard_error",
            "undefined_years");
    cells.forEach(
        (cell, byAge) ->
            byAge.forEach(
                (age, errors) ->
                    table.add(
                        cell.scenario(),
                        cell.procedure(),
                        cell.stock(),
                        age,
                        errors.error.mean(),
                        errors.error.standardError(),
                        errors.error.sd(),
                        errors.sigma.mean(),
                        design
                            .procedures()
                            .get(design.procedureNames().indexOf(cell.procedure()))
                            .pstar(),
                        errors.abcAbove.mean(),
                        errors.abcAbove.standardError(),
                        errors.aclAbove.mean(),
                        errors.aclAbove.standardError(),
                        errors.undefinedYears())));
    return table;
  }
}
