package org.shoalmse.input.internal.scripts;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import org.shoalmse.om.internal.InputException;

/**
 * A running R or Python that holds one script. Requests go over a loopback socket, because R cannot
 * keep its standard input and output from a script.
 */
final class Interpreter implements AutoCloseable {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();
  private static final int POLL_MILLISECONDS = 100;
  private static final double START_SECONDS = 120;

  /** How long a script has to name its line once interrupted, and Java to notice a signal. */
  private static final int GRACE_SECONDS = 2;

  /** The exit statuses after SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

  private final Encoder encoder;
  private final ChildProcess process;
  private final byte[] chunk = new byte[8192];
  private volatile Socket socket = new Socket();

  private Interpreter(Script script, ChildProcess process) {
    this.process = process;
    encoder = script.language().encoder();
  }

  static Interpreter start(Script script) {
    String token = UUID.randomUUID().toString();
    try (ServerSocket server =
        new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Interpreter interpreter =
          new Interpreter(
              script,
              new ChildProcess(
                  script, Map.of("SHOAL_PORT", "" + server.getLocalPort(), "SHOAL_TOKEN", token)));
      try {
        interpreter.connect(server, token);
        interpreter.ask(
            Map.of("name", script.name(), "text", script.text(), "advice_keys", ScriptAdvice.KEYS),
            START_SECONDS);
        return interpreter;
      } catch (IOException | TimeoutException | ScriptFailure | RuntimeException e) {
        interpreter.close();
        throw e;
      }
    } catch (IOException | TimeoutException | ScriptFailure e) {
      awaitShutdown();
      throw new InputException(
          script.file()
              + ": "
              + script.language().commands().get(0)
              + " did not start ("
              + e.getMessage()
              + "); check that it runs, or give another in "
              + script.language().variable);
    }
  }

  /** Only the process that was given the token is sent the script and the data. */
  private void connect(ServerSocket server, String token) throws IOException, TimeoutException {
    long deadline = deadline(START_SECONDS);
    server.setSoTimeout(POLL_MILLISECONDS);
    while (true) {
      try {
        socket = server.accept();
        socket.setSoTimeout(POLL_MILLISECONDS);
        socket.setTcpNoDelay(true);
        if (readLine(deadline).equals(token)) {
          return;
        }
        socket.close();
      } catch (SocketTimeoutException e) {
        requireWaiting(deadline);
      }
    }
  }

  boolean isAlive() {
    return !socket.isClosed() && process.isAlive();
  }

  JsonNode ask(Object request, double seconds) throws ScriptFailure {
    return ask(request, deadline(seconds), seconds);
  }

  /** One of several exchanges that share a time limit. */
  JsonNode ask(Object request, long deadline, double seconds) throws ScriptFailure {
    JsonNode reply;
    try {
      ByteBuffer message = encoder.message(request);
      socket.getOutputStream().write(message.array(), message.arrayOffset(), message.limit());
      reply = JSON.readTree(readLine(deadline));
    } catch (JsonProcessingException e) {
      throw new ScriptFailure("the advice cannot be read: " + e.getOriginalMessage(), 0);
    } catch (TimeoutException e) {
      throw timedOut(seconds);
    } catch (IOException e) {
      throw crashed();
    }
    int line = reply.path("line").asInt();
    if (reply.has("interrupted")) {
      close();
      awaitShutdown();
      throw new ScriptFailure("the script was interrupted", line);
    }
    if (reply.path("ended").asBoolean()) {
      close();
    }
    if (reply.has("error")) {
      throw new ScriptFailure(reply.get("error").asText(), line);
    }
    return reply;
  }

  static long deadline(double seconds) {
    return System.nanoTime() + (long) (seconds * 1e9);
  }

  private String readLine(long deadline) throws IOException, TimeoutException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (true) {
      try {
        int count = socket.getInputStream().read(chunk);
        if (count < 0) {
          throw new EOFException("it ended");
        }
        line.write(chunk, 0, count);
        if (chunk[count - 1] == '\n') {
          return line.toString(StandardCharsets.UTF_8).strip();
        }
      } catch (SocketTimeoutException e) {
        requireWaiting(deadline);
      }
    }
  }

  private void requireWaiting(long deadline) throws EOFException, TimeoutException {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
    if (!process.isAlive()) {
      throw new EOFException("it ended");
    }
    if (System.nanoTime() - deadline > 0) {
      throw new TimeoutException("it did not answer");
    }
  }

  ScriptFailure timedOut(double seconds) {
    int line;
    try {
      line =
          process.interrupt()
              ? JSON.readTree(readLine(deadline(GRACE_SECONDS))).path("line").asInt()
              : 0;
    } catch (IOException | TimeoutException e) {
      line = 0;
    }
    close();
    ChildProcess.stayIfShuttingDown();
    return new ScriptFailure(
        "the script was still running after "
            + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
            + " s; if it needs longer, raise time_limit",
        line);
  }

  private ScriptFailure crashed() {
    int status;
    try {
      status = process.awaitExit();
    } catch (InterruptedException e) {
      throw cancelled();
    }
    close();
    if (SIGNALLED.contains(status)) {
      awaitShutdown();
    }
    ChildProcess.stayIfShuttingDown();
    return new ScriptFailure(
        status < 0
            ? "the script closed its connection to Shoal"
            : "the interpreter ended with status " + status,
        0);
  }

  /** Ctrl-C and job schedulers signal every process, and the interpreter may be the first to go. */
  private static void awaitShutdown() {
    try {
      Thread.sleep(1000L * GRACE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was stopped");
    }
    ChildProcess.stayIfShuttingDown();
  }

  private CancellationException cancelled() {
    Thread.currentThread().interrupt();
    close();
    return new CancellationException("the run was stopped");
  }

  @Override
  public void close() {
    process.close();
    try {
      socket.close();
    } catch (IOException e) {
      // Its other end is gone already.
    }
  }
}
