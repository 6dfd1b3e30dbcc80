package org.shoalmse.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.plot.internal.tables.Tidy;
import org.shoalmse.web.internal.DecisionServer;
import org.shoalmse.web.internal.ServedModel;

/** Times the decision page's replies over HTTP, for one user and for ten at once. */
final class PageReplies {
  private static final int USERS = 10;
  private static final int EACH = 20;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ObjectMapper json = new ObjectMapper();
  private final String address;

  private record Reply(String query, String body, double milliseconds) {}

  private PageReplies(String address) {
    this.address = address;
  }

  /** Fails if a question is refused, or if a user in a crowd gets another answer than alone. */
  static Tidy measure(Path model) throws IOException, InterruptedException {
    try (DecisionServer server =
        new DecisionServer(ServedModel.open(model, new Sources()), "127.0.0.1", 0, List.of())) {
      return new PageReplies(server.address()).table();
    }
  }

  private Tidy table() throws IOException, InterruptedException {
    Tidy table = Tidy.of("questions", "replies", "median ms", "95th percentile ms");
    List<String> moved = questions();
    List<Reply> first = ask(moved);
    Map<String, String> alone = new HashMap<>();
    for (Reply reply : first) {
      JsonNode body = json.readTree(reply.body);
      if (!body.has("result") || !body.path("unused").isEmpty()) {
        throw new IllegalStateException(reply.query + " was not answered: " + body.path("problem"));
      }
      alone.put(reply.query, reply.body);
    }
    if (alone.values().stream().distinct().count() < moved.size()) {
      throw new IllegalStateException("two questions have one answer, so a mix-up would not show");
    }
    add(table, "levers moved, just after the start", first.subList(0, EACH));
    add(table, "levers moved", ask(moved));
    add(
        table,
        "and the largest catch over chosen years",
        ask(
            moved.subList(0, EACH).stream()
                .map(one -> one.replaceFirst("target=spr&spr=[^&]*", "target=msy&judged=years"))
                .toList()));
    List<Reply> crowded = atOnce(moved);
    for (Reply reply : crowded) {
      if (!reply.body.equals(alone.get(reply.query))) {
        throw new IllegalStateException(reply.query + " had another answer in a crowd than alone");
      }
    }
    add(table, "levers moved, " + USERS + " users at once", crowded);
    return table;
  }

  /** Each moves the target, the fishing applied, and the first share and size limit there are. */
  private List<String> questions() throws IOException, InterruptedException {
    Map<String, Double> usual = new HashMap<>();
    json.readTree(ask(List.of("")).get(0).body)
        .get("controls")
        .forEach(control -> usual.put(control.get("id").asText(), control.get("usual").asDouble()));
    List<String> questions = new ArrayList<>();
    for (int i = 1; i <= USERS * EACH; i++) {
      double step = (double) i / (USERS * EACH);
      StringBuilder query =
          new StringBuilder(
              "target=spr&spr="
                  + (30 + 10 * step)
                  + "&applied=fraction&fraction="
                  + (95 - 15 * step));
      if (usual.containsKey("inflection.0")) {
        query.append("&inflection.0=").append(usual.get("inflection.0") + 1 + 4 * step);
      }
      if (usual.containsKey("share.1")) {
        double given = 0.2 * step * usual.getOrDefault("share.0", 0.0);
        query.append("&share.0=").append(usual.getOrDefault("share.0", 0.0) - given);
        query.append("&share.1=").append(usual.get("share.1") + given);
      }
      questions.add(query.toString());
    }
    return questions;
  }

  private List<Reply> ask(List<String> queries) throws IOException, InterruptedException {
    List<Reply> replies = new ArrayList<>();
    for (String query : queries) {
      HttpRequest request = HttpRequest.newBuilder(URI.create(address + "answer?" + query)).build();
      long start = System.nanoTime();
      String body = client.send(request, HttpResponse.BodyHandlers.ofString()).body();
      replies.add(new Reply(query, body, (System.nanoTime() - start) / 1e6));
    }
    return replies;
  }

  /** No user pauses between questions. */
  private List<Reply> atOnce(List<String> queries) throws IOException, InterruptedException {
    ExecutorService users = Executors.newFixedThreadPool(USERS);
    try {
      List<Reply> replies = new ArrayList<>();
      for (Future<List<Reply>> user :
          users.invokeAll(
              IntStream.range(0, USERS)
                  .<Callable<List<Reply>>>mapToObj(
                      i -> () -> ask(queries.subList(i * EACH, (i + 1) * EACH)))
                  .toList())) {
        replies.addAll(user.get());
      }
      return replies;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      users.shutdownNow();
    }
  }

  private static void add(Tidy table, String name, List<Reply> replies) {
    double[] times = replies.stream().mapToDouble(Reply::milliseconds).sorted().toArray();
    table.add(
        name,
        times.length,
        times[times.length / 2],
        times[(int) Math.ceil(0.95 * times.length) - 1]);
  }
}
