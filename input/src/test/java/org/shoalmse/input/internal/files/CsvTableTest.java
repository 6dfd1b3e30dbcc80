package org.shoalmse.input.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.spec.Bounds;

class CsvTableTest {
  private static final String CLEAN = "year,catch weight\n2001,1.5\n2002,1250.25\n";

  @TempDir Path folder;

  private Map<Integer, Double> read(String text, Charset charset) throws IOException {
    CsvTable table =
        new Sources().csv(Files.write(folder.resolve("a table.csv"), text.getBytes(charset)));
    return table.byKey("year", table.column("catch_weight"), Bounds.NOT_NEGATIVE);
  }

  static Stream<String> asPeopleSaveIt() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " , "),
        CLEAN.toUpperCase(Locale.ROOT),
        "Catches of côte, by year\n\n" + CLEAN,
        "Catches 1990 to 2020,\n,\n" + CLEAN + ",\n\n",
        "# a comment\n" + CLEAN + "2003,NA\n",
        "sep=;\n" + CLEAN.replace(',', ';'),
        "\"\",\"year\",\"catch.weight\"\n\"1\",2001,1.5\n\"2\",2002,1250.25\n",
        "\"year\",\"catch.weight\"\n\"1\",2001,1.5\n\"2\",2002,1250.25\n",
        "catch_weight,year\n1.5E0,2001.0\n1250.25,2002");
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void everyFormGivesTheSameValues(String text) throws IOException {
    for (String charset :
        text.startsWith("\uFEFF")
            ? List.of("UTF-8", "UTF-16LE")
            : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(read(text, Charset.forName(charset)))
          .as(charset)
          .isEqualTo(Map.of(2001, 1.5, 2002, 1250.25));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,catch_weight/2001,1,5/2002,2,5        | :2: has 3 values under 2 column names
          year;catch_weight/2001;1.250/2002;2,5      | :2: catch_weight is 1.250, whose mark could be
          year,catch_weight/2001,"1,250"             | :2: catch_weight is "1,250"; it must be a plain number
          year,catch_weight/2001,1//2001,2           | :4: year 2001 is given twice
          year,catch_weight/2001,-1                  | :2: catch_weight is -1; it must be at least 0
          year,catch_wieght/2001,1                   | :1: has no column catch_weight; did you mean catch_wieght?
          year,catch_weight/,tonnes/2001,1           | :2: stands between the header and the numbers
          2001,1/2002,2                              | :1: has numbers where its header should be
          year,catch_weight/2001,1/2002,"2           | :3: has a quotation mark that is not closed
          """)
  void whatIsAmbiguousOrWrongIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a table.csv" + message);
  }

  @Test
  void pointsThatMayPartThousandsAreNotTakenForDecimalsUnseen() {
    CsvTable whole = CsvTable.parse("a", "year;catch\n2001;1.250\n2002;980\n");
    assertThatThrownBy(() -> whole.byKey("year", 1, Bounds.ANY))
        .hasMessageContainingAll("a:2: catch is 1.250", "thousands separator");
    assertThat(CsvTable.parse("a", "year;catch\n2001;1.253\n2002;2.100\n").doubt())
        .get()
        .asString()
        .contains("1.253");
    CsvTable decimals = CsvTable.parse("a", "year;f\n2001;1.250\n2002;1\n2003;0.980\n");
    assertThat(decimals.doubt()).isEmpty();
    assertThat(decimals.byKey("year", 1, Bounds.ANY)).containsEntry(2001, 1.25);
  }
}
