package org.shoalmse.experiment.internal.loop;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.om.internal.observe.DataLog;
import org.shoalmse.om.internal.truth.Regulation;

/**
 * A procedure before any simulation.
 *
 * @param limits by stock, those by which its OFLs are judged; none if they are not known beforehand
 */
public record ProcedurePlan(
    Design.Procedure traits,
    Grouping grouping,
    List<LimitRule> limits,
    Supplier<JointProcedure> factory) {

  /** Stocks that are managed as one. */
  public record ManagedUnit(String name, int[] stocks) {}

  /** How a procedure groups the stocks, and treats a group of several. */
  public record Grouping(
      String label, List<ManagedUnit> units, DataLog.Pooling pooling, Regulation.TacSplit split) {

    public static Grouping byStock(List<String> stocks) {
      return new Grouping(
          "By stock",
          IntStream.range(0, stocks.size())
              .mapToObj(i -> new ManagedUnit(stocks.get(i), new int[] {i}))
              .toList(),
          DataLog.Pooling.ONE_SAMPLE,
          Regulation.TacSplit.COMMON_F);
    }

    public static Grouping pooled(List<String> stocks) {
      return stocks.size() == 1
          ? byStock(stocks)
          : new Grouping(
              "Pooled",
              List.of(
                  new ManagedUnit(Design.ALL_STOCKS, IntStream.range(0, stocks.size()).toArray())),
              DataLog.Pooling.ONE_SAMPLE,
              Regulation.TacSplit.COMMON_F);
    }
  }

  public String name() {
    return traits.name();
  }
}
