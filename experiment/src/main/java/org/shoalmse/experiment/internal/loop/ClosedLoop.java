package org.shoalmse.experiment.internal.loop;

import java.util.List;
import java.util.Map;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.truth.Projection;
import org.shoalmse.om.internal.truth.Regulation;

/** One procedure through one simulation's projection. */
final class ClosedLoop {
  private final ModelSpec model;
  private final ProcedurePlan plan;
  private final Projection projection;
  private final Observations observations;
  private final Recorder recorder;

  ClosedLoop(
      ModelSpec model,
      ProcedurePlan plan,
      Projection projection,
      Observations observations,
      Recorder recorder) {
    this.model = model;
    this.plan = plan;
    this.projection = projection;
    this.observations = observations;
    this.recorder = recorder;
  }

  /** Runs to the last year, or throws {@link Failures.ProcedureFailed}. */
  void run() {
    JointProcedure procedure = Failures.guard(plan.factory());
    while (projection.year() <= model.timeline().lastYear()) {
      // Observe: each unit's catches, indices and samples, with their errors and lag.
      List<FisheryData> data = observations.data();

      // Estimate and advise: the procedure assesses if it is due to, and applies its rule.
      Map<String, Advice> advice = Failures.guard(() -> procedure.advise(data));
      double[] trueOfls = Failures.guard(recorder::trueOfls);

      // Implement: advice becomes the regulations that the fleets fish under.
      List<Regulation> regulations =
          Failures.guard(() -> Regulations.of(advice, plan.grouping(), model));

      // Advance: the stocks are fished, and grow a year older.
      Projection.Fished fished = projection.advance(regulations);
      observations.add(fished, regulations);
      recorder.add(fished, trueOfls);
    }
  }
}
