package org.shoalmse.experiment.internal.plan;

import java.util.Optional;
import java.util.function.BiFunction;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.Buffer;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.mp.internal.Periodic;

/**
 * How to make one kind of procedure for a unit, and what figures need to know of it.
 *
 * @param limit by which its OFLs are judged
 */
record Recipe(
    BiFunction<ProcedurePlan.Surroundings, String, ManagementProcedure> maker,
    int interval,
    Optional<Limit> limit,
    Optional<Buffer> buffer) {

  /** A procedure that is asked every so many years. */
  static Recipe every(
      int interval, BiFunction<ProcedurePlan.Surroundings, String, ManagementProcedure> maker) {
    return new Recipe(
        (surroundings, unit) -> new Periodic(maker.apply(surroundings, unit), interval),
        interval,
        Optional.empty(),
        Optional.empty());
  }
}
