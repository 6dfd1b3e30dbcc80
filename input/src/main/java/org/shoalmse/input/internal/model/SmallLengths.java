package org.shoalmse.input.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.GearSpec;
import org.shoalmse.om.internal.spec.GroupSpec;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.spec.Parameter;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Yearly;

/** Finds lengths so far below Linf that they may be centimetres beside millimetres. */
final class SmallLengths {
  private static final double SUSPECT = 0.1;

  private SmallLengths() {}

  /** These are warnings, since a gear can really take the smallest fish. */
  static List<String> in(ModelSpec model) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < model.stocks().size(); i++) {
      List<GroupSpec> groups = model.stocks().get(i).groups();
      double linf = linfs(groups).min().orElse(0);
      List<Yearly> lengths = new ArrayList<>();
      groups.stream()
          .filter(GroupSpec::spawns)
          .forEach(group -> group.maturity().startLength().ifPresent(lengths::add));
      for (FleetSpec fleet : model.fleets()) {
        if (!fleet.bycatch()) {
          lengths.addAll(lengths(fleet.stocks().get(i).gear()));
        }
      }
      for (Yearly length : lengths) {
        level(length)
            .filter(value -> value > 0 && value < SUSPECT * linf)
            .ifPresent(
                value ->
                    warnings.add(
                        length
                            .origin()
                            .sentence(
                                "is "
                                    + Numbers.show(value)
                                    + ", under a tenth of linf, "
                                    + Numbers.show(linf)
                                    + "; check that both are in the same unit")));
      }
    }
    return warnings;
  }

  /**
   * Whether a gear's lengths lie beyond those of a stock, as those of a gear for larger fish do.
   */
  static boolean exceeds(GearSpec gear, StockSpec stock) {
    double linf = linfs(stock.groups()).min().orElse(Double.POSITIVE_INFINITY);
    return lengths(gear).stream()
        .flatMap(length -> level(length).stream())
        .anyMatch(length -> length >= linf);
  }

  private static DoubleStream linfs(List<GroupSpec> groups) {
    return groups.stream()
        .flatMap(group -> Stream.ofNullable(group.growth()))
        .flatMap(growth -> level(growth.linf()).stream())
        .mapToDouble(Double::doubleValue);
  }

  private static List<Yearly> lengths(GearSpec gear) {
    return Stream.of(
            Optional.ofNullable(gear.selectivity()).flatMap(Curve::startLength),
            Optional.ofNullable(gear.retention()).flatMap(Curve::startLength),
            Optional.ofNullable(gear.minimumSize()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Double> level(Yearly number) {
    return Optional.ofNullable(number.steps())
        .map(steps -> steps.levels().lastEntry().getValue())
        .or(() -> Optional.ofNullable(number.base()))
        .map(Parameter::median);
  }
}
