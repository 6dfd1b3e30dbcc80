package org.shoalmse.experiment.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.AssessedProcedure;
import org.shoalmse.mp.internal.HarvestPolicy;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.mp.internal.Periodic;

/**
 * How to make one kind of procedure for a unit, and what figures need to know of it.
 *
 * @param limit by which its OFLs are judged
 */
record ProcedureSource(
    Supplier<ManagementProcedure> instances,
    int interval,
    Optional<LimitRule> limit,
    Optional<Buffer> buffer) {

  /** A procedure that is asked every so many years. */
  static ProcedureSource every(int interval, Supplier<ManagementProcedure> instances) {
    return new ProcedureSource(
        () -> new Periodic(instances.get(), interval),
        interval,
        Optional.empty(),
        Optional.empty());
  }

  /**
   * This, described by the P* procedure that a user's class is built round, if there is just one.
   */
  ProcedureSource describedBy(Supplier<?> own) {
    List<AssessedProcedure> within = AssessedProcedure.madeBy(own);
    if (within.size() != 1) {
      return this;
    }
    HarvestPolicy policy = within.get(0).policy();
    return new ProcedureSource(
        instances,
        Math.max(interval, within.get(0).interval()),
        Optional.of(policy.limit()),
        Optional.of(policy.buffer()));
  }
}
