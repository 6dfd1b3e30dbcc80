package org.shoalmse.input.internal.scripts;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.InputException;

/** An interpreter's process, which does not outlive Java's however that ends. */
final class ChildProcess implements AutoCloseable {
  /**
   * Java runs no shutdown hook when it is killed, but its pipes close. This shell waits for that,
   * and meanwhile sends the interrupts that Java cannot.
   */
  private static final String WATCHER =
      """
      trap '' INT TERM HUP
      while read line; do kill -s INT "$1"; done
      end() { kill -s STOP "$1"; for child in $(pgrep -P "$1"); do end "$child"; done; kill -s KILL "$1"; }
      end "$1"
      rm -rf "$2"
      """;

  private static final int MAX_PRINTED_CHARACTERS = 1 << 20;
  private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();
  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  shuttingDown = true;
                  RUNNING.forEach(ChildProcess::close);
                }));
  }

  private final Path scratch;
  private final Process process;
  private final @Nullable Process watcher;
  private final Thread printer = new Thread(this::forwardOutput, "shoal-script-output");

  ChildProcess(Script script, Map<String, String> environment) throws IOException {
    stayIfShuttingDown();
    scratch = Files.createTempDirectory("shoal-script");
    try {
      process = start(script, environment, scratch);
    } catch (IOException | InputException e) {
      delete(scratch);
      throw e;
    }
    watcher = watch(process, scratch);
    RUNNING.add(this);
    process.getOutputStream().close();
    printer.setDaemon(true);
    printer.start();
  }

  private static Process start(Script script, Map<String, String> environment, Path scratch)
      throws IOException {
    Language language = script.language();
    Path host = scratch.resolve(language.host);
    try (InputStream text = ChildProcess.class.getResourceAsStream(language.host)) {
      Files.copy(Objects.requireNonNull(text), host);
    }
    ProcessBuilder builder =
        new ProcessBuilder()
            .directory(script.file().toAbsolutePath().resolveSibling(".").toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(environment);
    builder.environment().put("TMPDIR", scratch.toString());
    // The order of a Python set would otherwise differ between processes.
    builder.environment().put("PYTHONHASHSEED", "0");
    builder.environment().put("PYTHONUNBUFFERED", "1");
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    builder.environment().put("PYTHONIOENCODING", "utf-8");
    IOException last = null;
    for (String command : language.commands()) {
      try {
        return builder.command(command, host.toString()).start();
      } catch (IOException e) {
        last = e;
      }
    }
    throw new InputException(
        script.file()
            + ": needs "
            + language.commands().get(0)
            + ", which cannot be started ("
            + Objects.requireNonNullElse(Objects.requireNonNull(last).getCause(), last).getMessage()
            + "); install it on the PATH, or give its path in "
            + language.variable);
  }

  /** Null where there is no POSIX shell. */
  private static @Nullable Process watch(Process process, Path scratch) {
    try {
      return new ProcessBuilder("/bin/sh", "-c", WATCHER, "sh", "" + process.pid(), "" + scratch)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      return null;
    }
  }

  /** A script that is stopped along with Java has not failed, and must not be stored as if so. */
  static void stayIfShuttingDown() {
    while (shuttingDown) {
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** The exit status, or -1 if the process is still running after a moment. */
  int awaitExit() throws InterruptedException {
    return process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : -1;
  }

  /** Sends SIGINT, and tells whether that could be done. */
  boolean interrupt() {
    if (watcher == null) {
      return false;
    }
    try {
      watcher.getOutputStream().write('\n');
      watcher.getOutputStream().flush();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** What a script prints goes to standard error, up to a limit that an endless loop reaches. */
  private void forwardOutput() {
    char[] chunk = new char[8192];
    long printed = 0;
    try (InputStreamReader output =
        new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
      for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
        if (printed <= MAX_PRINTED_CHARACTERS) {
          printed += count;
          System.err.print(
              new String(chunk, 0, count)
                  + (printed > MAX_PRINTED_CHARACTERS
                      ? "\n[The rest of this script's output is left out.]\n"
                      : ""));
        }
      }
    } catch (IOException e) {
      // The process has been ended.
    }
  }

  @Override
  public synchronized void close() {
    if (!RUNNING.contains(this)) {
      return;
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    // Unlike Process, its handle leaves the output open for the last of it to be read.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    boolean interrupted = Thread.interrupted();
    try {
      if (watcher != null) {
        watcher.toHandle().destroyForcibly();
        watcher.waitFor(5, TimeUnit.SECONDS);
      }
      process.waitFor(5, TimeUnit.SECONDS);
      printer.join(500);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    delete(scratch);
    RUNNING.remove(this);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // A temporary file that is left behind is no reason to lose a run.
    }
  }
}
