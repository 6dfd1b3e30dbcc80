package org.example;

import java.nio.file.Path;
import org.shoalmse.experiment.Experiment;
import org.shoalmse.experiment.Results;

/** Runs the experiment from Java, with one more procedure than its file has. */
public final class Compare {
  private Compare() {}

  public static void main(String[] arguments) {
    Results results =
        Experiment.of(Path.of("experiment.yaml"), Path.of("target", "own-procedure.jar"))
            .withProcedure("Five-year ratio", () -> new IndexRatio(5))
            .run(Path.of("results", "from-java"));
    System.out.println(results.performance());
  }
}
