package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in a process of their own, from which fonts or the font library are hidden. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class NoFontsTest {
  @TempDir Path folder;

  private String finish(String command, String variable, Path value)
      throws IOException, InterruptedException {
    Path input =
        command.equals("run")
            ? Small.write(
                folder, Small.TEXT.replace("simulations: 6", "simulations: 1") + Small.ONE_FIGURE)
            : Path.of("configs", "snapper-forecast.yaml");
    // Java keeps a list of fonts in the home folder.
    ProcessBuilder builder =
        Invocation.process(
            List.of("-Duser.home=" + folder), command, input, "--out", folder.resolve("out"));
    builder.environment().put(variable, value.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("\tat ");
    return output;
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "forecast"})
  void figuresAreDrawnInTheBundledFont(String command) throws IOException, InterruptedException {
    Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    assertThat(finish(command, "FONTCONFIG_FILE", none)).doesNotContain("not drawn");
    assertThat(folder.resolve("out/report.html")).content().contains("data:image/png;base64,iVBOR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "forecast"})
  void withoutTheFontLibraryTheReportHasAWarning(String command)
      throws IOException, InterruptedException {
    assumeFalse(Files.exists(Path.of(System.getProperty("java.home"), "lib", "libfreetype.so")));
    Files.createFile(folder.resolve("libfreetype.so.6"));
    assertThat(finish(command, "LD_LIBRARY_PATH", folder)).contains("Figures were not drawn");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .containsOnlyOnce("Figures were not drawn")
        .doesNotContain("<img");
  }
}
