package org.shoalmse.reports.internal.sigma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.input.internal.files.Sources;

class DecisionTableTest {
  @TempDir Path folder;

  private DecisionTable read(String first, String second) throws IOException {
    String text = "stock,year,base,low,group,natural_mortality\nA,2026,9,7,%s\nA,2027,9,6,%s\n";
    return DecisionTable.read(
            Files.writeString(folder.resolve("a.csv"), text.formatted(first, second)),
            new Sources())
        .get(0);
  }

  @Test
  void anyRowMayGiveTheGroupAndMButNoTwoMayDisagree() throws IOException {
    DecisionTable table = read(",NA", "Rockfish,0.06");
    assertThat(table.group()).isEqualTo("Rockfish");
    assertThat(table.naturalMortality()).isEqualTo(0.06);
    assertThatThrownBy(() -> read("Rockfish,0.06", "Flatfish,0.060"))
        .hasMessageContaining(":3: group is Flatfish, but Rockfish");
    assertThatThrownBy(() -> read("Rockfish,0.06", "Rockfish,0.6"))
        .hasMessageContaining(":3: natural_mortality is 0.6, but 0.06");
  }
}
