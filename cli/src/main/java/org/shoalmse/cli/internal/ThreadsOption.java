package org.shoalmse.cli.internal;

import org.shoalmse.experiment.internal.store.Threads;
import picocli.CommandLine.Option;

/** The flag that limits the threads. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "By default one for each core. Results do not depend on it.")
  private int count = Runtime.getRuntime().availableProcessors();

  Threads open() {
    return new Threads(count);
  }
}
