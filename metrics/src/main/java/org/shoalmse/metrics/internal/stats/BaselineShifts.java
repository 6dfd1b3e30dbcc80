package org.shoalmse.metrics.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Quantity;

/** Finds the reference points that moved so far that a ratio to them may mislead. */
public final class BaselineShifts {
  /** A shift is a fall to less than this share, or a rise by more than its inverse. */
  private static final double NOTABLE = 0.75;

  /** The mean over simulations of a ratio's reference point, in a projection year and before. */
  public record Shift(
      String scenario, String stock, Quantity ratio, int from, double was, int to, double is) {
    double size() {
      return Math.min(was, is) / Math.max(was, is);
    }
  }

  private record Slot(String scenario, String stock, Quantity ratio) {}

  /** By year, over the simulations in which the point exists. */
  private record Totals(double[] sums, int[] counts) {
    double mean(int year) {
      return sums[year] / counts[year];
    }
  }

  private final Design design;
  private final List<Quantity> ratios;
  private final Map<Slot, Totals> totals = new LinkedHashMap<>();

  /** Watches the reference points that some metric takes year by year. */
  BaselineShifts(Design design, List<Metric> metrics) {
    this.design = design;
    ratios =
        metrics.stream()
            .flatMap(metric -> metric.measure().variables().stream())
            .filter(variable -> variable.baseline().isEmpty())
            .map(Variable::quantity)
            .filter(quantity -> quantity.referencePoint().isPresent())
            .distinct()
            .sorted()
            .toList();
  }

  void add(Block referencePoints) {
    for (Quantity ratio : ratios) {
      double[] points = referencePoints.column(ratio.referencePoint().orElseThrow());
      Totals total =
          totals.computeIfAbsent(
              new Slot(referencePoints.key("scenario"), referencePoints.key("stock"), ratio),
              slot -> new Totals(new double[points.length], new int[points.length]));
      for (int year = 0; year < points.length; year++) {
        if (!Double.isNaN(points[year])) {
          total.sums[year] += points[year];
          total.counts[year]++;
        }
      }
    }
  }

  /**
   * Each reference point's largest shift since the last historical year. SB0, which selectivity
   * does not move, is also set against the first.
   */
  public List<Shift> notable() {
    int last = design.firstProjectionYear() - 1;
    List<Shift> shifts = new ArrayList<>();
    totals.forEach(
        (slot, total) ->
            (slot.ratio == Quantity.SB_SB0 ? List.of(last, design.firstYear()) : List.of(last))
                .stream()
                    .flatMap(
                        from ->
                            IntStream.rangeClosed(last + 1, design.lastYear())
                                .mapToObj(to -> shift(slot, total, from, to)))
                    .filter(shift -> shift.size() < NOTABLE)
                    .min(Comparator.comparingDouble(Shift::size))
                    .ifPresent(shifts::add));
    return shifts;
  }

  private Shift shift(Slot slot, Totals total, int from, int to) {
    int first = design.firstYear();
    return new Shift(
        slot.scenario,
        slot.stock,
        slot.ratio,
        from,
        total.mean(from - first),
        to,
        total.mean(to - first));
  }
}
