package org.shoalmse.input.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalmse.om.internal.InputException;

class TextDecoderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sébaste à œil épineux",
        "SÃO TOMÉ, cação",
        "Þorskur – 5 °C",
        "Jäämeri",
        "Þórður á þá",
        "Ísa, „Öl“, “Å”, «Île», ¿Qué?",
        "Æð ÅÄÖ",
        "µg·L, ±½, m², °C, €k, ‰",
        "l’Île d’Yeu, Cod†, Nº 5, Açores™",
        "Ærø–Åland",
        "ÉTÉS",
        "«à risque», 10ºC, 5×M",
        "é_ü"
      })
  void westernNamesAreReadFromAWindowsFile(String name) {
    assertThat(TextDecoder.decode("a", name.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 大黄鱼",
    "windows-1251, Треска",
    "windows-1251, Хек",
    "KOI8-R, Сом",
    "IBM866, Сельдь",
    "x-MacCyrillic, Язь",
    "windows-31j, マダイ",
    "windows-31j, 真鯛",
    "windows-31j, 鮭",
    "windows-31j, さば",
    "windows-31j, 太平洋",
    "EUC-JP, 鯖",
    "EUC-JP, アジ",
    "EUC-KR, 명태",
    "EUC-KR, 대구",
    "Big5, 鱈魚",
    "Big5, 白帶魚",
    "GBK, 带鱼",
    "windows-1253, Γάδος"
  })
  void anotherCodePageIsRefusedUnlessOnlyCommentsUseIt(String page, String name) {
    Charset charset = Charset.forName(page);
    assertThatThrownBy(() -> TextDecoder.decode("a", ("x: 1\nname: " + name).getBytes(charset)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a:2: ", "save it as UTF-8");
    assertThat(TextDecoder.decode("a", ("x: 1 # " + name).getBytes(charset))).startsWith("x: 1 #");
  }

  @Test
  void aStrayByteDoesNotGarbleTheNamesOfAUtf8File() {
    byte[] bytes = "name: Sébaste\n# ?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xEB;
    assertThatThrownBy(() -> TextDecoder.decode("a", bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a:1: would be read as \"Ã©\"");
  }
}
