package org.shoalmse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.om.internal.InputException;

class SubmissionTest {
  @ParameterizedTest
  @CsvSource({"1073741824, 800000", "1073741824, 2000000000", "65536, 800000", "1048576, 40"})
  void aJobsSharesSumToLessThanTheLimit(long setting, int reply) {
    ResultLimit limit = new ResultLimit(setting);
    limit.observe(reply);
    for (int tasks = 1; tasks <= limit.tasks(); tasks++) {
      assertThat((long) tasks * limit.share(tasks)).isBetween(1L, setting / 2);
      assertThat(limit.share(tasks) >= reply || tasks == 1).isTrue();
    }
  }

  @Test
  void clusterModeNeedsPathsThatTheDriverCanShare(@TempDir Path shared) {
    Properties spark = new Properties();
    Path out = shared.resolve("out");
    assertThat(DeployMode.check(spark, List.of(Path.of("a.yaml")), Path.of("out"))).isEmpty();
    spark.setProperty("spark.submit.deployMode", "cluster");
    assertThat(DeployMode.check(spark, List.of(shared), out)).hasSize(1);
    for (Path results : List.of(Path.of("out"), shared.resolve("absent/out"))) {
      assertThatThrownBy(() -> DeployMode.check(spark, List.of(shared), results))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--deploy-mode client");
    }
    assertThatThrownBy(() -> DeployMode.check(spark, List.of(shared.resolve("a.yaml")), out))
        .hasMessageContaining("a.yaml: is not on the driver's machine");
  }

  @Test
  void aBugOnAnExecutorReachesTheDriverWithItsPlace() {
    byte[] sent = Reply.of(() -> List.<List<Block>>of().get(1)).toBytes();
    assertThatThrownBy(() -> Reply.from(sent).blocks())
        .isInstanceOf(Reply.BugException.class)
        .hasMessageContainingAll(
            "a bug in org.shoalmse.spark.internal.SubmissionTest",
            "(SubmissionTest.java:",
            "IndexOutOfBounds");
  }
}
