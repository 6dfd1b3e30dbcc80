package org.shoalmse.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;
import org.shoalmse.input.internal.files.Sources;

/** A real server on a loopback port of its own, and a client that can write any request. */
final class Site implements AutoCloseable {
  static final Path SNAPPER = Path.of("configs", "snapper-model.yaml");

  final DecisionServer server;

  record Reply(int status, String headers, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }
  }

  Site(List<ServedModel> models, String... allowedHosts) {
    server = new DecisionServer(models, "127.0.0.1", 0, List.of(allowedHosts));
  }

  static Site example() {
    return new Site(List.of(ServedModel.example()));
  }

  static Site of(Path... models) {
    return new Site(
        Arrays.stream(models)
            .flatMap(path -> ServedModel.open(path, new Sources()).stream())
            .toList());
  }

  /** Writes a model that is the example with some keys laid over it. */
  static Path variant(Path file, String keys) throws IOException {
    return Files.writeString(
        file,
        "format: 1\nmodel: "
            + ServedModel.quoted(SNAPPER.toAbsolutePath().toString())
            + "\n"
            + keys);
  }

  /** HTTP/1.0 gets a body that is not in chunks. */
  Reply send(String method, String target, String host) {
    try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), server.port())) {
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + target
                      + " HTTP/1.0\r\n"
                      + (host.isEmpty() ? "" : "Host: " + host + "\r\n")
                      + "\r\n")
                  .getBytes(UTF_8));
      byte[] all = socket.getInputStream().readAllBytes();
      String start = new String(all, 0, Math.min(all.length, 2000), UTF_8);
      int end = start.indexOf("\r\n\r\n");
      return new Reply(
          Integer.parseInt(start.split(" ", 3)[1]),
          start.substring(0, end),
          Arrays.copyOfRange(all, end + 4, all.length));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Reply get(String target) {
    return send("GET", target, "localhost:" + server.port());
  }

  String text(String target) {
    Reply reply = get(target);
    assertThat(reply.status()).as(target + ": " + reply.text()).isEqualTo(200);
    return reply.text();
  }

  JsonNode reply(String query) {
    try {
      return new ObjectMapper().readTree(text("/answer?" + query));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The result of settings that must all be used. */
  JsonNode result(String query) {
    JsonNode reply = reply(query);
    assertThat(reply.path("problem")).as(query).isEmpty();
    assertThat(reply.path("unused")).as(query).isEmpty();
    return reply.get("result");
  }

  Rows table(String name, String query) {
    return Rows.of(text("/export/" + name + ".csv?" + query));
  }

  static double[] numbers(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  /** The number that a text such as "1,234 t" starts with. */
  static double number(JsonNode text) {
    return Double.parseDouble(text.asText().split(" ", 2)[0].replace(",", ""));
  }

  @Override
  public void close() {
    server.close();
  }
}
