package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Sources;

/** One call of the command, in this process. */
record Invocation(int status, String out, String err) {

  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Shoal.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  static Invocation succeeding(Object... arguments) {
    Invocation call = of(arguments);
    assertThat(call.status).as(call.err).isZero();
    return call;
  }

  /** The message of a call that must be refused as bad input. */
  static String refused(Object... arguments) {
    Invocation call = of(arguments);
    assertThat(call.status).as(call.err).isEqualTo(2);
    assertThat(call.err).doesNotContain("Exception", "\tat ");
    return call.err;
  }

  /** The command as a process of its own. */
  static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
    return new ProcessBuilder(
            Stream.of(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path")),
                    javaOptions.stream(),
                    Stream.of(Shoal.class.getName()),
                    Arrays.stream(arguments).map(String::valueOf))
                .flatMap(part -> part)
                .toArray(String[]::new))
        .redirectErrorStream(true);
  }

  /** The SHA-256 of each file in a folder, by its name. */
  static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        digests.put(folder.relativize(file).toString(), Sources.digest(Files.readAllBytes(file)));
      }
    }
    return digests;
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
