package org.shoalmse.cli.internal;

import java.util.List;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.store.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Checks an experiment, and shows its schedules, reference points and size.",
    sortOptions = false)
final class CheckCommand extends Subcommand {
  @Mixin private ExperimentOptions experiment = new ExperimentOptions();

  @Override
  public Integer call() {
    Plan plan = experiment.read(List.of());
    warn(plan.warnings());
    out().print(Inspection.describe(plan.study()));
    return Shoal.DONE;
  }
}
