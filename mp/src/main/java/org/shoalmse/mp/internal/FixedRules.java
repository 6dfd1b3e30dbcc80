package org.shoalmse.mp.internal;

import java.util.Map;
import org.shoalmse.mp.Advice;

/** Rules that hold in every year, laid over a procedure's own advice. */
public record FixedRules(Advice rules) {

  public Advice apply(Advice advice) {
    return overlay(advice, rules);
  }

  private static Advice overlay(Advice advice, Advice rules) {
    Advice all = advice;
    all = rules.tac().isPresent() ? all.withTac(rules.tac().getAsDouble()) : all;
    all = rules.effort().isPresent() ? all.withEffort(rules.effort().getAsDouble()) : all;
    all = rules.sizeLimit().isPresent() ? all.withSizeLimit(rules.sizeLimit().getAsDouble()) : all;
    for (String area : rules.closedAreas()) {
      all = all.withClosure(area);
    }
    for (Map.Entry<String, Advice> fleet : rules.fleets().entrySet()) {
      all =
          all.withFleet(
              fleet.getKey(),
              overlay(
                  advice.fleets().getOrDefault(fleet.getKey(), Advice.statusQuo()),
                  fleet.getValue()));
    }
    return all;
  }
}
