package org.shoalmse.experiment.internal.loop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalmse.assess.internal.age.FirstFits;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.AssumedCatch;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.mp.internal.Trace;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.observe.DataLog;
import org.shoalmse.om.internal.truth.Regulation;

/**
 * A procedure before any simulation.
 *
 * @param limits by stock, those by which its OFLs are judged; none if it gives no OFL
 */
public record ProcedurePlan(
    Design.Procedure traits,
    Grouping grouping,
    List<Limit> limits,
    Function<Surroundings, JointProcedure> factory) {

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

  /**
   * What one simulation lends to the built-in procedures. Only those named for it use the truth.
   */
  public record Surroundings(
      FirstFits firstFits, Trace trace, Truth truth, AssumedCatch.InLag knownCatch) {
    public Surroundings showingTo(Trace other) {
      return new Surroundings(firstFits, other, truth, knownCatch);
    }
  }

  public String name() {
    return traits.name();
  }

  /** A joint procedure made of one instance for each unit. */
  public static JointProcedure perUnit(Function<String, ManagementProcedure> source) {
    Map<String, ManagementProcedure> instances = new HashMap<>();
    return units -> {
      Map<String, Advice> advice = new HashMap<>();
      for (FisheryData unit : units) {
        advice.put(unit.unit(), instances.computeIfAbsent(unit.unit(), source).advise(unit));
      }
      return advice;
    };
  }
}
