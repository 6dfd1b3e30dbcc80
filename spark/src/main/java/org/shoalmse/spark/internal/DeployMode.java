package org.shoalmse.spark.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.shoalmse.om.internal.InputException;

/**
 * In cluster deploy mode the driver starts on any worker, in a scratch folder that Spark removes.
 */
final class DeployMode {
  private DeployMode() {}

  /**
   * Refuses paths that cannot be on a disk which the driver shares with the user.
   *
   * @return warnings
   */
  static List<String> check(Properties spark, List<Path> inputs, Path results) {
    // Kubernetes starts its driver as a client, and marks it otherwise.
    if (!"cluster".equals(spark.getProperty("spark.submit.deployMode"))
        && !"true".equals(spark.getProperty("spark.kubernetes.submitInDriver"))) {
      return List.of();
    }
    Path parent = results.getParent();
    for (Path path :
        Stream.concat(inputs.stream(), Stream.of(parent == null ? results : parent)).toList()) {
      if (!path.isAbsolute() || !Files.exists(path)) {
        throw new InputException(
            path
                + (path.isAbsolute() ? ": is not on the driver's machine" : ": is a relative path")
                + ". In cluster deploy mode the driver runs on a worker, away from your files;"
                + " submit with --deploy-mode client, or give absolute paths on a disk that every"
                + " worker shares");
      }
    }
    return List.of(
        "In cluster deploy mode "
            + results
            + " is written on the driver's worker, and is lost with it unless that disk is"
            + " shared.");
  }
}
