package org.shoalmse.om.internal.truth;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.shoalmse.numerics.internal.random.RandomStream;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.ImplementationSpec;

/**
 * One fleet's share of one unit's regulation in one year, with its implementation error.
 *
 * @param allotted its part of the TAC
 * @param quota that part with its implementation error: the catch that it will report
 * @param compliance the share of its effort that keeps out of the closed areas
 */
record ImplementedRules(
    OptionalDouble allotted,
    OptionalDouble quota,
    Units units,
    OptionalDouble effort,
    OptionalDouble sizeLimit,
    Set<Integer> closedAreas,
    double compliance) {

  static ImplementedRules of(
      History history, Regulation regulation, int fleet, int year, double share) {
    FleetSpec spec = history.model().spec().fleets().get(fleet);
    Rules general = spec.bycatch() ? Rules.NONE : regulation.general();
    Rules own = regulation.byFleet().getOrDefault(fleet, Rules.NONE);
    Errors errors = new Errors(history.model().draws(), spec.name(), year);
    ImplementationSpec implementation = spec.implementation();

    OptionalDouble quota =
        own.tac().isPresent() || general.tac().isEmpty()
            ? own.tac()
            : OptionalDouble.of(general.tac().getAsDouble() * share);
    Set<Integer> closed = new HashSet<>(general.closedAreas());
    closed.addAll(own.closedAreas());
    return new ImplementedRules(
        quota,
        errors.on(quota, implementation.tac(), "tac", regulation.unit()),
        own.tac().isPresent() ? spec.units() : Units.WEIGHT,
        errors.on(
            own.effort().isPresent() ? own.effort() : general.effort(),
            implementation.effort(),
            "effort"),
        errors.on(
            own.sizeLimit().isPresent() ? own.sizeLimit() : general.sizeLimit(),
            implementation.sizeLimit(),
            "size limit",
            regulation.unit()),
        closed,
        closed.isEmpty() ? 1 : Math.min(1, errors.factor(implementation.closure(), "closure")));
  }

  private record Errors(Draws draws, String fleet, int year) {
    OptionalDouble on(
        OptionalDouble advised, ImplementationSpec.Deviation deviation, String... process) {
      return advised.isEmpty()
          ? advised
          : OptionalDouble.of(advised.getAsDouble() * factor(deviation, process));
    }

    double factor(ImplementationSpec.Deviation deviation, String... process) {
      double cv = draws.value(deviation.cv());
      if (cv == 0) {
        return draws.value(deviation.bias());
      }
      RandomStream random = draws.random().named("implementation").named(fleet);
      for (String name : process) {
        random = random.named(name);
      }
      return draws.value(deviation.bias()) * random.inYear(year).lognormal(cv);
    }
  }
}
