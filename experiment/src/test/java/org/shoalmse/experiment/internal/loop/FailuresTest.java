package org.shoalmse.experiment.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;

class FailuresTest {
  /** A procedure in this package stands for one of Shoal's own. */
  @Test
  void anExceptionInShoalsOwnCodeIsNoFailedSimulation() {
    ManagementProcedure broken = data -> Advice.tac(data.indices().get(7).logSd(0));
    assertThatThrownBy(() -> project(broken)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aProcedureThatCannotAdviseSpoilsOnlyItsSimulation() {
    assertThat(project(data -> Advice.statusQuo().withClosure("Nowhere")))
        .singleElement()
        .satisfies(block -> assertThat(block.key("message")).contains("names the area Nowhere"));
  }

  private static List<Block> project(ManagementProcedure procedure) {
    Study study =
        ExperimentForms.read(
                new Request(
                    Path.of("test-data", "format-1", "experiment.yaml"),
                    List.of(),
                    OptionalInt.empty(),
                    OptionalLong.empty(),
                    List.of("Own"),
                    List.of(new Request.Added("Own", false, () -> procedure))))
            .study();
    return new Simulation(study, 0, 1).project(study.procedures().get(0));
  }
}
