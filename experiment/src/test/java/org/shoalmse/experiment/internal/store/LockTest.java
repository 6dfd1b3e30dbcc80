package org.shoalmse.experiment.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  @Test
  void aFileSystemWithoutLocksGivesAWarning(@TempDir Path path) {
    List<String> warnings = new ArrayList<>();
    ResultsFolder.Locking refused =
        file -> {
          throw new IOException("No locks available");
        };
    try (ResultsFolder folder = new ResultsFolder(path, refused, warnings::add)) {
      assertThat(folder.results()).isEmpty();
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(path + " cannot be locked (No locks available)");
  }
}
