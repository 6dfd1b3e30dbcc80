package org.shoalmse.input.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.om.internal.InputException;

class YamlParserTest {
  private static Node parse(String text) {
    return YamlParser.parse(text, new Node.Source("a.yaml", Path.of("a.yaml"), new Sources()));
  }

  @Test
  void scalarsStayAsTheyWereWritten() {
    assertThat(
            parse("{a: no, b: 010, c: 1e-5, d: 12:30}").entries().values().stream()
                .map(node -> node.text().orElseThrow()))
        .containsExactly("no", "010", "1e-5", "12:30");
  }

  @Test
  void aliasesAndMergeKeysAreSpelledOutAtTheirOwnPaths() {
    Node b = parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}").find("b").orElseThrow();
    assertThat(b.toJson().toString()).isEqualTo("{\"y\":3,\"x\":1}");
    assertThat(b.find("x").orElseThrow().path()).isEqualTo("b.x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: 1/b: 2/a: 3                | a.yaml:3: a is given twice, here and on line 1
          a: [1/b: 2                    | a.yaml:2: is not valid YAML
          a: 1/---/b: 2                 | a.yaml:3: starts a second YAML document
          a: *nothing                   | a.yaml:1: has the alias *nothing
          a: !!java.net.URL [x]         | a.yaml:1: has the tag
          """)
  void mistakesAreRefusedWithTheirLines(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aliasesThatMultiplyAndDeepNestingAreRefused() {
    String bomb =
        "a0: &a0 [1, 1]\n"
            + IntStream.range(1, 40)
                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]")
                .collect(Collectors.joining("\n"));
    assertThatThrownBy(() -> parse(bomb))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("counting aliases in full");
    assertThatThrownBy(() -> parse("[".repeat(5000) + "]".repeat(5000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested more than 50 deep");
  }
}
