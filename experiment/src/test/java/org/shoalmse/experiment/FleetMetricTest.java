package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class FleetMetricTest {
  @Test
  void aMetricSeesTheFleetsOfAStoredFolder() {
    Results stored = Results.open(Path.of("test-data", "format-1", "results"));
    Table scores = stored.score(run -> run.values(run.fleets().get(0), "landed_numbers")[1]);
    Table catches = stored.table("catches");
    Table rows =
        catches.where(
            catches
                .stringColumn("procedure")
                .isEqualTo(scores.getString(0, "procedure"))
                .and(catches.numberColumn("year").isEqualTo(2027)));
    assertThat(rows.rowCount()).isEqualTo(2);
    assertThat(scores.numberColumn("value").getDouble(0))
        .isEqualTo(rows.numberColumn("landed_numbers").sum() / 2);
  }
}
