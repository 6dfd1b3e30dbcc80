package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** {@code shoal serve} on a free port, in this process until it is closed. */
final class Serving implements AutoCloseable {
  private final StringWriter err = new StringWriter();
  private final CompletableFuture<String> started = new CompletableFuture<>();
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Thread thread;

  Serving(Object... arguments) {
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("Ctrl-C")) {
              started.complete(toString());
            }
          }
        };
    String[] all =
        Stream.concat(
                Stream.of("serve", "--port", "0"), Arrays.stream(arguments).map(String::valueOf))
            .toArray(String[]::new);
    thread =
        new Thread(
            () -> {
              try {
                status.complete(Shoal.run(new PrintWriter(out), new PrintWriter(err), all));
              } finally {
                status.complete(-1);
                started.complete("");
              }
            });
    thread.start();
    assertThat(started.join()).as(err.toString()).contains("The decision page is at");
  }

  String address() {
    return started.join().replaceAll("(?s).*(http://\\S+).*", "$1");
  }

  String warnings() {
    return err.toString();
  }

  @Override
  public void close() {
    thread.interrupt();
    status.join();
  }
}
