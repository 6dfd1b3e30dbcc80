package org.shoalmse.om.internal.spec;

import java.util.List;
import java.util.Set;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.Units;

/**
 * One fleet.
 *
 * @param units of its catch history, its reported landings and a TAC of its own
 * @param bycatch true if it has no share of a TAC and keeps its recent effort
 * @param stocks in the order of the model's stocks
 */
public record FleetSpec(
    Origin origin,
    String name,
    Units units,
    boolean bycatch,
    Yearly targeting,
    List<Closure> closures,
    ImplementationSpec implementation,
    List<ExploitationSpec> stocks) {

  public record Closure(Set<Integer> areas, int from, int to) {}
}
