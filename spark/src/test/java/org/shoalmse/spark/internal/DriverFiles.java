package org.shoalmse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.shoalmse.experiment.internal.plan.Request;

/** An experiment with every kind of plugin, and tables named by relative and absolute paths. */
record DriverFiles(Path root) {
  static final List<String> PROCEDURES = List.of("P", "From source", "From classes", "From a jar");
  static final long SEED = 7;

  private static final String PROCEDURE =
      """
      %s
      public final class %s implements org.shoalmse.mp.ManagementProcedure {
        public org.shoalmse.mp.Advice advise(org.shoalmse.om.FisheryData data) {
          return org.shoalmse.mp.Advice.effort(getClass().getResource("/%s") == null ? -1 : 0.5);
        }
      }
      """;

  static DriverFiles in(Path folder) throws IOException {
    Path root = folder.resolve("the driver");
    Path kept = Path.of("spark", "src", "test", "resources", "driver");
    try (Stream<Path> all = Files.walk(kept)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        write(
            root.resolve(kept.relativize(file)),
            Files.readString(file).replace("DRIVER", root.toString()));
      }
    }
    Path classes = root.resolve("classes");
    compile(folder, "", "FromClasses", classes);
    write(classes.resolve("META-INF/services/org.shoalmse.mp.ManagementProcedure"), "FromClasses");
    Path jarred = folder.resolve("jarred");
    compile(folder, "package jarred;", "FromJar", jarred);
    tool("jar", "cf", root.resolve("mine.jar").toString(), "-C", jarred.toString(), ".");
    return new DriverFiles(root);
  }

  /** The procedure fails unless it finds a resource that stands beside its class. */
  private static void compile(Path scratch, String header, String name, Path classes)
      throws IOException {
    Path source = scratch.resolve(name + ".java");
    write(source, PROCEDURE.formatted(header, name, name + ".txt"));
    write(classes.resolve(name + ".txt"), "");
    String classPath = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  Path experiment() {
    return root.resolve("study/experiment.yaml");
  }

  List<Path> plugins() {
    return Stream.of("study/Gated.java", "classes", "mine.jar").map(root::resolve).toList();
  }

  Request request(int simulations, List<String> procedures) {
    return new Request(
        experiment(),
        plugins(),
        OptionalInt.of(simulations),
        OptionalLong.of(SEED),
        procedures,
        List.of());
  }

  /** From now on the files are not at their paths, as on another machine. */
  void hide() throws IOException {
    Files.move(root, root.resolveSibling("hidden"));
  }
}
