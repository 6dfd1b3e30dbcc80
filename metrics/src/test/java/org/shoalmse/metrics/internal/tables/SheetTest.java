package org.shoalmse.metrics.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.WholeFiles;

class SheetTest {
  @TempDir Path folder;

  private static String text(double value) {
    StringBuilder text = new StringBuilder();
    Decimals.append(text, value);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1, 1",
    "-0.05, -0.05",
    "1000, 1000",
    "0.1234567890126, 0.123456789013",
    "0.99999999999999, 1",
    "0.00012, 0.00012",
    "12345678.5, 12345678.5",
    "999999999999.9, 1000000000000",
    "1e-15, 1E-15",
    "2.5e20, 2.5E+20",
    "NaN, NA",
    "Infinity, NA"
  })
  void numbersArePlain(double value, String expected) {
    assertThat(text(value)).isEqualTo(expected);
  }

  @Test
  void aRoundedNumberIsCloseAndReadsBackExactly() {
    new SplittableRandom(1)
        .doubles(200_000, -35, 35)
        .map(power -> Math.copySign(Math.exp(power), Math.sin(1e3 * power)))
        .forEach(
            value -> {
              double rounded = Decimals.round(value);
              String text = text(rounded);
              assertThat(
                      Math.abs(rounded / value - 1) < 6e-12
                          && Double.parseDouble(text) == rounded
                          && Decimals.parse(text) == rounded)
                  .as(text)
                  .isTrue();
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "'=1", "@x, \"y\"", "-", "<b>Nørth & \"South\"</b>"})
  void namesAreHarmlessAndReadBackWhole(String name) throws IOException {
    StringBuilder text = new StringBuilder(Sheet.RECRUITMENT.header()).append('\n');
    Block.from(
            Sheet.RECRUITMENT, List.of(name, name), 3, 2001, new double[][] {{1.5}, {Double.NaN}})
        .appendTo(text);
    assertThat(text.toString().lines()).noneMatch(line -> line.matches("\"?[=+@-].*"));
    try (BlockReader reader =
        new BlockReader(Sheet.RECRUITMENT, Files.writeString(folder.resolve("a.csv"), text))) {
      Block block = reader.next().orElseThrow();
      assertThat(block.keys()).containsExactly(name, name);
      assertThat(block.index()).containsExactly(2001, 2002);
      assertThat(block.column(0)).containsExactly(1.5, Double.NaN);
    }
  }

  @Test
  void aFitsReasonReadsBackAndATableWithoutReasonsOpens() throws IOException {
    Map<Integer, String> reasons = Map.of(2002, "no \"index\", so far");
    StringBuilder text = new StringBuilder(Sheet.FITS.header()).append('\n');
    Block.from(Sheet.FITS, List.of("S", "P", "A"), 1, 2001, new double[][] {{1, 1}, {0, 0}})
        .withReasons(reasons)
        .appendTo(text);
    String released =
        "scenario,procedure,unit,simulation,year,converged,at_limit\n"
            + "S,P,A,1,2001,1,1\n"
            + "S,P,A,1,2002,0,0\n";
    for (String table : List.of(text.toString(), released)) {
      try (BlockReader reader =
          new BlockReader(Sheet.FITS, Files.writeString(folder.resolve("a.csv"), table))) {
        Block block = reader.next().orElseThrow();
        assertThat(block.column("at_limit")).containsExactly(1, 0);
        assertThat(block.reasons()).isEqualTo(table.equals(released) ? Map.of() : reasons);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"S,A,1,2002", "S,A,1,2002,", "S,A,1,2002,1,1", "S,A,1,x,1", "S,\"A,1", ""})
  void aDamagedRowIsRefusedWithItsLine(String row) throws IOException {
    String text = Sheet.RECRUITMENT.header() + "\nS,A,1,2001,1\n" + row + "\n";
    try (BlockReader reader =
        new BlockReader(Sheet.RECRUITMENT, Files.writeString(folder.resolve("a.csv"), text))) {
      assertThatThrownBy(reader::next)
          .isInstanceOf(BlockReader.DamagedException.class)
          .hasMessageContaining("a.csv:3: has been changed");
    }
  }

  @Test
  void aNameCannotLeaveItsFolder() {
    assertThat(Stream.of("../x", "..", "Côte d'Or").map(WholeFiles::safeName))
        .containsExactly("x", "unnamed", "cote-d-or");
  }
}
