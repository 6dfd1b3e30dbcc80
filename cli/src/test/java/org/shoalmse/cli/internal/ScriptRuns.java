package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs of the small experiment with the scripts in the test resources. */
record ScriptRuns(Path folder) {
  static final Path SCRIPTS = Path.of("cli/src/test/resources/scripts");

  /** Two stocks, two fleets and two areas, with these procedures. */
  Path experiment(String... procedures) throws IOException {
    return Small.write(
        folder,
        Small.TEXT
                .substring(0, Small.TEXT.indexOf("scenarios:"))
                .replace("years: 8", "years: 4")
                .replace("simulations: 6", "simulations: 4")
            + "  - {name: Line, selectivity: {l50: 20, l95: 30}, history: {f: f.csv}, bycatch:"
            + " true}\n"
            + "areas: [{name: In}, {name: Out}]\n"
            + "figures: none\n"
            + "procedures:\n"
            + "  - "
            + String.join("\n  - ", procedures)
            + "\n");
  }

  Path run(String out, Path experiment, String script, Object... more) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "run",
                experiment,
                "--plugin",
                SCRIPTS.resolve(script),
                "--out",
                folder.resolve(out)));
    arguments.addAll(List.of(more));
    Invocation.succeeding(arguments.toArray());
    return folder.resolve(out);
  }

  static List<String> rows(Path results, String table) throws IOException {
    return Files.readAllLines(results.resolve(table + ".csv")).stream().skip(1).toList();
  }

  /** A procedure's trajectories, without its name. */
  static List<String> trajectories(Path results, String procedure) throws IOException {
    return rows(results, "trajectories", procedure);
  }

  static List<String> rows(Path results, String table, String procedure) throws IOException {
    return rows(results, table).stream()
        .filter(row -> row.startsWith("Base," + procedure + ","))
        .map(row -> row.split(",", 3)[2])
        .toList();
  }

  /** The languages add and round in their own ways, so the last digits may differ. */
  static void assertSameNumbers(List<String> rows, List<String> expected) {
    assertThat(rows).isNotEmpty().hasSameSizeAs(expected);
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).split(",", -1);
      String[] wanted = expected.get(row).split(",", -1);
      for (int i = 0; i < wanted.length; i++) {
        if (!cells[i].equals(wanted[i])) {
          double number = Double.parseDouble(wanted[i]);
          assertThat(Double.parseDouble(cells[i]))
              .as(expected.get(row))
              .isCloseTo(number, within(1e-9 * (1 + Math.abs(number))));
        }
      }
    }
  }
}
