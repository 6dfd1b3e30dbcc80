package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the offered Java types to what has been released. */
class ApiTest {
  private static final Path RELEASED = Path.of("test-data", "api.txt");

  private static boolean isOffered(Class<?> type) {
    return !type.getPackageName().contains(".internal")
        && Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
  }

  @Test
  void theReleasedApiStillStandsAndAdditionsAreRecorded() throws IOException {
    Set<String> now =
        ApiFacts.of(
            ArchitectureTest.CLASSES.stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(ApiTest::isOffered)
                .toList());
    assertThat(ApiFacts.breaks(new TreeSet<>(Files.readAllLines(RELEASED)), now))
        .as("changes that break users' programs")
        .isEmpty();
    if (Boolean.getBoolean("update")) {
      Files.writeString(RELEASED, String.join("\n", now) + "\n");
    }
    assertThat(Files.readAllLines(RELEASED))
        .as("%s is current; if an addition is meant, record it with mvn verify -Dupdate", RELEASED)
        .containsExactlyElementsOf(now);
  }

  interface Released {
    int size();
  }

  interface Softened {
    default int size() {
      return 0;
    }

    default void extra() {}
  }

  interface Demanding {
    int size();

    void extra();
  }

  interface Widened {
    long size();
  }

  /** The breaks if the one interface had become the other. */
  private static List<String> breaks(Class<?> later) {
    return ApiFacts.breaks(asOneType(Released.class), asOneType(later));
  }

  private static Set<String> asOneType(Class<?> type) {
    return ApiFacts.of(List.of(type)).stream()
        .map(fact -> fact.replace(type.getName(), "T"))
        .collect(Collectors.toSet());
  }

  @Test
  void theCheckTellsBreaksFromAdditions() {
    assertThat(breaks(Softened.class)).isEmpty();
    assertThat(breaks(Demanding.class)).containsExactly("new T: must be given extra()");
    assertThat(breaks(Widened.class)).containsExactly("lost T: has size() -> int");
  }
}
