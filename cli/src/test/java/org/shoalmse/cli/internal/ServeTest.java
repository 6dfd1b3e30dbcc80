package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ServeTest {
  @Test
  void withNoArgumentItServesTheExampleToThisMachineAlone() throws IOException {
    try (Serving serving = new Serving();
        InputStream reply = URI.create(serving.address() + "answer").toURL().openStream()) {
      assertThat(serving.address()).startsWith("http://127.0.0.1:");
      // A socket that is bound to anything but loopback brings a warning.
      assertThat(serving.warnings()).isEmpty();
      assertThat(new String(reply.readAllBytes(), StandardCharsets.UTF_8))
          .contains("Reef snapper", "\"limit\"");
    }
  }

  @Test
  void badArgumentsAreRefusedBeforeAnythingListens() {
    assertThat(Invocation.refused("serve", "--port", "0", "no-such-model.yaml"))
        .contains("no-such-model.yaml");
    assertThat(Invocation.refused("serve", "--port", "70000")).contains("--port");
    assertThat(Invocation.refused("serve", "--port", "0", "--allow-host", "council.example:80"))
        .contains("--allow-host");
  }
}
