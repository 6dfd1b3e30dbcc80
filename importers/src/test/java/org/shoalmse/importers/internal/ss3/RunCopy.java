package org.shoalmse.importers.internal.ss3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A copy of a run, which a test may alter. */
record RunCopy(Path folder) {
  static final String REPORT = "Report.sso";

  static RunCopy small(String version, Path folder) throws IOException {
    return of(Path.of("test-data", "ss3", "small-" + version), folder);
  }

  static RunCopy of(Path run, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(run)) {
      for (Path file : files.toList()) {
        Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
      }
    }
    return new RunCopy(folder);
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  RunCopy with(String file, UnaryOperator<String> change) throws IOException {
    String changed = change.apply(text(file));
    assertThat(changed).isNotEqualTo(text(file));
    Files.writeString(folder.resolve(file), changed);
    return this;
  }

  Ss3Import imported() {
    return Ss3Import.of(folder, "A", false);
  }
}
