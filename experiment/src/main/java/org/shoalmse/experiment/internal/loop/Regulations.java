package org.shoalmse.experiment.internal.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shoalmse.mp.Advice;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.truth.Regulation;
import org.shoalmse.om.internal.truth.Rules;

/** Checks a procedure's advice against the model, and turns it into regulations. */
final class Regulations {
  private Regulations() {}

  static List<Regulation> of(
      @Nullable Map<String, Advice> advice, ProcedurePlan.Grouping grouping, ModelSpec model) {
    List<Regulation> regulations = new ArrayList<>();
    for (ProcedurePlan.ManagedUnit unit : grouping.units()) {
      Advice given = advice == null ? null : advice.get(unit.name());
      if (given == null) {
        throw new NoAdviceException("it gave no advice for " + unit.name());
      }
      Map<Integer, Rules> byFleet = new HashMap<>();
      given
          .fleets()
          .forEach(
              (fleet, own) ->
                  byFleet.put(position(fleet, "fleet", model.fleetNames()), rules(own, model)));
      regulations.add(
          new Regulation(
              unit.name(), unit.stocks(), grouping.split(), rules(given, model), byFleet));
    }
    if (advice != null && advice.size() > regulations.size()) {
      throw new NoAdviceException(
          "it gave advice for "
              + new TreeSet<>(advice.keySet())
              + ", and its units are "
              + regulations.stream().map(Regulation::unit).toList());
    }
    return regulations;
  }

  private static Rules rules(Advice advice, ModelSpec model) {
    Set<Integer> closed = new HashSet<>();
    advice.closedAreas().forEach(area -> closed.add(position(area, "area", model.areaNames())));
    return new Rules(advice.tac(), advice.effort(), advice.sizeLimit(), closed);
  }

  private static int position(String name, String kind, List<String> known) {
    if (!known.contains(name)) {
      throw new NoAdviceException(
          "its advice names the " + kind + " " + name + ", and the model has " + known);
    }
    return known.indexOf(name);
  }
}
