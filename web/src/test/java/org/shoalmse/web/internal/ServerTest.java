package org.shoalmse.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.om.internal.InputException;

class ServerTest {
  @AutoClose
  private static final Site SITE = new Site(List.of(ServedModel.example()), "Council.example");

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @ParameterizedTest
  @CsvSource({
    "localhost,200",
    "LOCALHOST:8080,200",
    "127.0.0.1:8080,200",
    "[::1]:8080,200",
    "council.example,200",
    "other.example,403",
    "localhost.other.example,403",
    "127.0.0.1.other.example:8080,403",
    "192.0.2.1,403",
    "'',403"
  })
  void onlyKnownHostNamesAreServed(String header, int status) {
    for (String route : List.of("/", "/page.js", "/answer", "/export/forecast.yaml")) {
      assertThat(SITE.send("GET", route, header).status()).as(route).isEqualTo(status);
    }
  }

  @Test
  void aServerOpenToOthersTakesAddressesButStillNoUnknownNames() throws IOException {
    Hosts hosts = Hosts.of("0.0.0.0", InetAddress.getByAddress(new byte[4]), List.of());
    assertThat(hosts.accept("192.0.2.1:8080")).isTrue();
    assertThat(hosts.accept("other.example:8080")).isFalse();
  }

  @Test
  void aBusyPortOrABadHostNameIsExplained() {
    List<ServedModel> models = List.of(ServedModel.example());
    assertThatThrownBy(() -> new DecisionServer(models, "127.0.0.1", SITE.server.port(), List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--port");
    assertThatThrownBy(() -> new Site(models, "http://council.example"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--allow-host");
  }

  @Test
  void thePageNeedsOnlyItsOwnRoutes() {
    assertThat(SITE.get("/").headers()).contains("default-src 'self'");
    Pattern link = Pattern.compile("(?:src=\"|href=\"|from '\\./)(?!data:)([^\"']+)");
    List<String> linked =
        link.matcher(SITE.text("/") + SITE.text("/page.js"))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(linked)
        .contains("uplot.js", "charts.js")
        .allSatisfy(file -> assertThat(SITE.text("/" + file)).isNotBlank());
  }

  @Test
  void onlyTheModelsNamedAtStartAreReadAndOnlyThen(@TempDir Path folder) throws IOException {
    Path served = Site.variant(folder.resolve("served.yaml"), "display: {title: Served}");
    Path other = Site.variant(folder.resolve("other.yaml"), "display: {title: Private}");
    try (Site site = Site.of(served)) {
      Files.delete(served);
      assertThat(site.reply("model=served").get("title").asText()).isEqualTo("Served");
      assertThat(site.reply("model=served").has("result")).isTrue();
      for (String name :
          List.of("other", "other.yaml", other.toString(), Site.SNAPPER.toString())) {
        assertThat(site.reply("model=" + name).at("/problem/control").asText()).isEqualTo("model");
        assertThat(site.text("/answer?model=" + name)).doesNotContain("Private", "\"result\"");
        assertThat(site.get("/export/years.csv?model=" + name).status()).isEqualTo(400);
      }
      for (String route :
          List.of(
              "/pom.xml",
              "/snapper-model.yaml",
              "/export/other.yaml",
              "/export/..%2Fpom.xml",
              "/../pom.xml")) {
        assertThat(site.get(route).status()).as(route).isIn(400, 404);
      }
    }
  }

  @Test
  void twoModelsOfOneNameAreKeptApart(@TempDir Path folder) throws IOException {
    Path first = Site.variant(folder.resolve("m.yaml"), "display: {title: First}");
    Path second = Site.variant(folder.resolve("m.yml"), "display: {title: Second}");
    try (Site site = Site.of(first, second)) {
      assertThat(site.reply("").get("title").asText()).isEqualTo("First");
      assertThat(site.reply("model=m-2").get("title").asText()).isEqualTo("Second");
    }
  }

  @Test
  void requestsAreLimitedInSize() {
    assertThat(SITE.get("/answer?a=" + "1".repeat(15_000)).status()).isEqualTo(200);
    assertThat(SITE.get("/answer?a=" + "1".repeat(17_000)).status()).isIn(414, 431);
    String many =
        IntStream.range(0, 1001).mapToObj(i -> "a" + i + "=1").collect(Collectors.joining("&"));
    assertThat(SITE.get("/answer?" + many).text()).contains("at most 1000 settings");
    assertThat(SITE.get("/answer?spr=40&spr=50").text()).contains("only once");
    assertThat(SITE.send("POST", "/answer", "localhost").status()).isIn(404, 405);
  }

  @Test
  void workBeyondTheTurnsAndTheQueueIsTurnedAway() throws Exception {
    Turns turns = new Turns(2, 3, Duration.ofHours(1));
    Semaphore started = new Semaphore(0);
    Semaphore finish = new Semaphore(0);
    CompletionService<Boolean> served = new ExecutorCompletionService<>(threads);
    for (int i = 0; i < 6; i++) {
      served.submit(
          () ->
              turns.take(
                  () -> {
                    started.release();
                    finish.acquireUninterruptibly();
                  }));
    }
    assertThat(served.take().get()).isFalse();
    started.acquire(2);
    assertThat(started.availablePermits()).isZero();
    finish.release(5);
    for (int i = 0; i < 5; i++) {
      assertThat(served.take().get()).isTrue();
    }
  }

  @Test
  void aTurnIsGivenBackWhenItsWorkFails() throws InterruptedException {
    Turns turns = new Turns(1, 0, Duration.ZERO);
    assertThatThrownBy(
            () ->
                turns.take(
                    () -> {
                      throw new Refused("spr", "No.");
                    }))
        .isInstanceOf(Refused.class);
    assertThat(turns.take(() -> {})).isTrue();
  }

  @Test
  void tenUsersAtOnceEachGetTheAnswerThatTheyGetAlone() throws Exception {
    List<String> routes =
        SameAsForecastTest.levers().skip(8).limit(10).map(lever -> "/answer?" + lever).toList();
    List<String> alone = routes.stream().map(SITE::text).toList();
    assertThat(alone).hasSize(10).doesNotHaveDuplicates();
    CyclicBarrier together = new CyclicBarrier(routes.size());
    // A server that has answered nothing yet has no caches filled.
    try (Site fresh = Site.example()) {
      List<Callable<List<String>>> users = new ArrayList<>();
      for (String route : routes) {
        users.add(
            () -> {
              together.await();
              return List.of(fresh.text(route), fresh.text(route), fresh.text(route));
            });
      }
      List<Future<List<String>>> replies = threads.invokeAll(users);
      for (int user = 0; user < routes.size(); user++) {
        assertThat(replies.get(user).get()).containsOnly(alone.get(user));
      }
    }
  }
}
