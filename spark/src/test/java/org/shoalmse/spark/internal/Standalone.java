package org.shoalmse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Spark's own processes on loopback, in an installation made of the jars that Maven resolved. */
final class Standalone implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** What Shoal needs and Spark lacks, so that the submitted jar must bring it. */
  private static final String NOT_SPARKS =
      "(shoal-|hipparchus-|xchart-|VectorGraphics2D-|jte-|picocli-|commons-rng-|commons-csv-"
          + "|jackson-dataformat-yaml-|snakeyaml-|pdfbox-|fontbox-|pngencoder-).*";

  private final Path home;
  private final List<Process> started = new ArrayList<>();

  /** A process, and the file of all that it prints. */
  record Node(Process process, Path log) {
    String output() throws IOException {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Waits until it prints a match, which it returns. */
    String await(String pattern) throws IOException, InterruptedException {
      while (true) {
        boolean alive = process.isAlive();
        Matcher match = Pattern.compile(pattern).matcher(output());
        if (match.find()) {
          return match.group();
        }
        assertThat(alive).as("%s", output()).isTrue();
        Thread.sleep(50);
      }
    }
  }

  Standalone(Path home) throws IOException {
    this.home = home;
    Path folder = Files.createDirectories(home.resolve("jars"));
    for (Path jar : jars()) {
      Files.createSymbolicLink(folder.resolve(jar.getFileName()), jar);
    }
  }

  static List<Path> jars() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .filter(jar -> !jar.getFileName().toString().matches(NOT_SPARKS))
        .toList();
  }

  /** Starts a master, and returns its address. */
  String master() throws IOException, InterruptedException {
    return start("master", "master.Master", Map.of(), daemon())
        .await("spark://127\\.0\\.0\\.1:\\d+(?=\\s)");
  }

  Node worker(String name, String master, Map<String, String> environment) throws IOException {
    String work = home.resolve(name).toString();
    return start(
        name,
        "worker.Worker",
        environment,
        daemon("--cores", "1", "--memory", "1g", "--work-dir", work, master));
  }

  /** A master and a worker cannot do without their pages, which get a free port on loopback. */
  private static List<String> daemon(String... more) {
    return Stream.concat(
            Stream.of("--host", HOST, "--port", "0", "--webui-port", "0"), Stream.of(more))
        .toList();
  }

  Node submit(String master, List<String> arguments, String... settings) throws IOException {
    List<String> all = new ArrayList<>(List.of("--master", master));
    Stream.of(settings).forEach(setting -> all.addAll(List.of("--conf", setting)));
    Stream.of(
            "spark.ui.enabled=false",
            "spark.driver.host=" + HOST,
            "spark.driver.bindAddress=" + HOST,
            "spark.executor.memory=600m",
            "spark.executor.extraJavaOptions=" + QUICK_START)
        .forEach(setting -> all.addAll(List.of("--conf", setting)));
    all.add(System.getProperty("submitted.jar"));
    all.addAll(arguments);
    return start("driver-" + started.size(), "SparkSubmit", Map.of(), all);
  }

  private Node start(
      String name, String main, Map<String, String> environment, List<String> arguments)
      throws IOException {
    String java = System.getProperty("java.home");
    List<String> command = new ArrayList<>(List.of(Path.of(java, "bin", "java").toString()));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            QUICK_START,
            "-XX:+UseSerialGC",
            "-Xmx1g",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            home.resolve("jars") + File.separator + "*",
            "org.apache.spark.deploy." + main));
    command.addAll(arguments);
    Path log = home.resolve(name + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                java,
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                home.resolve(name + "-scratch").toString()));
    Process process = builder.start();
    started.add(process);
    return new Node(process, log);
  }

  /** Ends a process and its children with no warning, as when their machine fails. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() throws IOException {
    started.forEach(Standalone::kill);
    // JUnit would warn of each link as it cleans up.
    for (Path jar : jars()) {
      Files.delete(home.resolve("jars").resolve(jar.getFileName()));
    }
  }
}
