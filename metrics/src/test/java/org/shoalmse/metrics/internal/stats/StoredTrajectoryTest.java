package org.shoalmse.metrics.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoalmse.metrics.Trajectory;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;

class StoredTrajectoryTest {
  private static final SimulationTables TABLES =
      new SimulationTables(
          new Design("Test", 1, 2000, 2001, 2002, List.of("A", "B"), List.of(), List.of()),
          List.of(
              block(Sheet.CATCHES, 1, "S", "P", "A", "Trawl"),
              block(Sheet.CATCHES, 10, "S", "P", "A", "Line"),
              block(Sheet.CATCHES, 100, "S", "P", "B", "Trawl"),
              block(Sheet.CATCHES, 1000, "S", "P", "B", "Line"),
              block(Sheet.CATCHES, 7, "S", "Q", "A", "Trawl")));

  /** Every column holds a value in the first year, and twice that in the second. */
  private static Block block(Sheet sheet, double value, String... keys) {
    double[][] rows = new double[2][sheet.valueColumns().size()];
    Arrays.fill(rows[0], value);
    Arrays.fill(rows[1], 2 * value);
    return Block.from(sheet, List.of(keys), 1, 2001, rows);
  }

  private static Trajectory of(String stock) {
    return new StoredTrajectory(
        block(Sheet.TRAJECTORIES, 0, "S", "P", stock), TABLES, new BitSet());
  }

  @Test
  void aStockHasEachFleetsValuesUnderItsOwnProcedure() {
    assertThat(of("A").fleets()).containsExactly("Trawl", "Line");
    assertThat(of("A").values("Trawl", "landings")).containsExactly(1, 2);
    assertThat(of("B").values("Line", "apical_f")).containsExactly(1000, 2000);
  }

  @Test
  void theComplexSumsCatchesButNotF() {
    Trajectory complex = of(Design.ALL_STOCKS);
    assertThat(complex.fleets()).containsExactly("Trawl", "Line");
    assertThat(complex.values("Trawl", "discards")).containsExactly(101, 202);
    assertThat(complex.values("Trawl", "apical_f")).containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void aWrongNameIsAnsweredWithTheRightOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of("A").values("Pot", "landings"))
        .withMessage("there is no fleet named Pot; the fleets are Trawl, Line");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of("A").values("Line", "sb"))
        .withMessageContaining("catches.csv has no column sb; it has full_f");
  }
}
