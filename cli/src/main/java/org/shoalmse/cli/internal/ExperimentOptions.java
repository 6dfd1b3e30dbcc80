package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An experiment file, and the flags that change it. */
final class ExperimentOptions {
  @Parameters(paramLabel = "FILE", description = "The experiment, in YAML.")
  Path file = Path.of("");

  @Option(names = "--simulations", paramLabel = "N", description = "In place of the file's.")
  private @Nullable Integer simulations;

  @Option(names = "--seed", paramLabel = "N", description = "In place of the file's.")
  private @Nullable Long seed;

  @Mixin private PluginOption plugins = new PluginOption();

  Plan read(List<String> only) {
    return ExperimentForms.read(
        new Request(
            file,
            plugins.paths,
            simulations == null ? OptionalInt.empty() : OptionalInt.of(simulations),
            seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
            only,
            List.of()));
  }
}
