package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shoalmse.experiment.Dice.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.om.internal.InputException;

/**
 * Checks a property on seeded random models. {@code -Dmodels=2000} tries more of them, and {@code
 * -Dfirst=17} starts at another seed. A model that fails, or the only one, is left in {@code
 * target/random-models}.
 */
final class ModelChecks {
  private static final int FIRST = Integer.getInteger("first", 1);
  static final int QUICK_SET = 60;
  private static final int MODELS = Integer.getInteger("models", QUICK_SET);

  /** Only a simulation's draws can show these mistakes, so the generator makes a few. */
  private static final String IMPOSSIBLE =
      "(?s).*(cannot replace itself|allow only|has a breakpoint_sb|under Pope's equation|max_f"
          + " allows).*";

  interface Property {
    /** False if the model has nothing to show. */
    boolean holds(RandomModel model, Path folder);
  }

  private ModelChecks() {}

  /** Checks each model, and that at least some share of them had something to show. */
  static void forAll(String name, Dice.Family family, double share, Property property)
      throws IOException {
    List<String> failures = new ArrayList<>();
    int shown = 0;
    for (int seed = FIRST; seed < FIRST + MODELS; seed++) {
      Path folder = Files.createDirectories(Path.of("target", "random-models", name + "-" + seed));
      try {
        shown += property.holds(new RandomModel(seed, family), folder) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        if (!(e instanceof InputException && e.getMessage().matches(IMPOSSIBLE))) {
          failures.add(
              folder + ": " + e.toString().replaceAll("\\s+", " ") + " " + e.getStackTrace()[0]);
          continue;
        }
      }
      if (MODELS == 1) {
        break;
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.out.println(name + ": " + shown + " of " + MODELS + " models checked");
    assertThat(String.join("\n", failures)).isEmpty();
    assertThat(shown).isGreaterThanOrEqualTo((int) (share * MODELS));
  }

  static Map<String, Object> shortcut(String name, Object limit, Object rule) {
    return map(
        "name",
        name,
        "type",
        "pstar",
        "assessment",
        "shortcut",
        "limit",
        limit,
        "buffer",
        1,
        "rule",
        rule);
  }

  static void assertNoFailure(Trial trial) {
    assertThat(trial.of(Sheet.FAILURES).map(Block::keys)).isEmpty();
  }

  /** Missing values must be missing in both. */
  static void assertSame(double[] actual, double[] expected, double relative, String what) {
    assertThat(actual).as(what).hasSameSizeAs(expected);
    double scale = Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    for (int i = 0; i < actual.length; i++) {
      if (Double.compare(actual[i], expected[i]) != 0) {
        assertThat(actual[i])
            .as("%s, value %d", what, i)
            .isCloseTo(
                expected[i], within(relative * Math.max(Math.abs(expected[i]), 1e-4 * scale)));
      }
    }
  }

  static void assertSameRuns(Trial one, Trial other) {
    assertNoFailure(one);
    for (String column : List.of("sb", "f", "tac", "landings", "removals", "sb_sbmsy", "f_fmsy")) {
      assertSame(one.projected(column), other.projected(column), 1e-6, column);
    }
  }
}
