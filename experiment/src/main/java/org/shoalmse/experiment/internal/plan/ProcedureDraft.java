package org.shoalmse.experiment.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.mp.internal.Buffer;
import org.shoalmse.mp.internal.ComplexProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * A procedure's keys as they were read for one unit or stock.
 *
 * @param regulate what constraints and standing rules make of a unit's advice
 */
record ProcedureDraft(
    String name,
    ProcedurePlan.Grouping grouping,
    Adviser adviser,
    BiFunction<Advice, FisheryData, Advice> regulate) {

  /** Where advice comes from. */
  sealed interface Adviser {}

  /** One instance for each unit, or with {@code combine} for each stock. */
  record PerUnit(Recipe recipe, Optional<ComplexProcedure.Rule> combine) implements Adviser {}

  record Joint(Supplier<JointProcedure> source) implements Adviser {}

  boolean combines() {
    return adviser instanceof PerUnit own && own.combine().isPresent();
  }

  /** The names of what is advised on, each of which may have settings of its own. */
  List<String> advised(List<String> stocks) {
    return combines() ? stocks : UnitForms.names(grouping);
  }

  /** The procedure, given the draft for each of {@link #advised}. */
  ProcedurePlan plan(List<String> stocks, Function<String, ProcedureDraft> byName) {
    Function<String, Recipe> recipes = name -> ((PerUnit) byName.apply(name).adviser()).recipe();
    List<Recipe> byStock =
        adviser instanceof Joint
            ? List.of()
            : IntStream.range(0, stocks.size())
                .mapToObj(stock -> recipes.apply(combines() ? stocks.get(stock) : unitOf(stock)))
                .toList();
    return new ProcedurePlan(
        new Design.Procedure(
            name,
            grouping.label(),
            common(byStock, buffer -> buffer.fraction(0, 0)),
            byStock.stream().mapToInt(Recipe::interval).min().orElse(1),
            common(
                byStock,
                buffer -> buffer instanceof Buffer.ByRisk byRisk ? byRisk.pstar() : Double.NaN)),
        grouping,
        byStock.stream().flatMap(recipe -> recipe.limit().stream()).toList(),
        surroundings ->
            regulated(
                procedure(surroundings, recipes), unit -> combines() ? this : byName.apply(unit)));
  }

  private String unitOf(int stock) {
    return grouping.units().stream()
        .filter(unit -> Arrays.stream(unit.stocks()).anyMatch(member -> member == stock))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** What all the stocks' buffers share; NaN if they differ or there are none. */
  private static double common(List<Recipe> recipes, ToDoubleFunction<Buffer> value) {
    double[] values =
        recipes.stream()
            .flatMap(recipe -> recipe.buffer().stream())
            .mapToDouble(value)
            .distinct()
            .toArray();
    return values.length == 1 ? values[0] : Double.NaN;
  }

  private JointProcedure procedure(
      ProcedurePlan.Surroundings surroundings, Function<String, Recipe> recipes) {
    if (adviser instanceof Joint joint) {
      return joint.source().get();
    }
    Optional<ComplexProcedure.Rule> combine = ((PerUnit) adviser).combine();
    return ProcedurePlan.perUnit(
        unit ->
            combine.isEmpty()
                ? recipes.apply(unit).maker().apply(surroundings, unit)
                : new ComplexProcedure(
                    combine.get(),
                    (stock, trace) ->
                        recipes.apply(stock).maker().apply(surroundings.showingTo(trace), stock),
                    surroundings.trace()));
  }

  private static JointProcedure regulated(
      JointProcedure procedure, Function<String, ProcedureDraft> byUnit) {
    return units -> {
      Map<String, Advice> advice =
          new HashMap<>(NoAdviceException.unlessNull(procedure.advise(units), "it gave no advice"));
      for (FisheryData unit : units) {
        advice.computeIfPresent(
            unit.unit(), (name, given) -> byUnit.apply(name).regulate().apply(given, unit));
      }
      return advice;
    };
  }
}
