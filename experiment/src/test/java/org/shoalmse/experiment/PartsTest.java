package org.shoalmse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shoalmse.experiment.Trial.assertAll;
import static org.shoalmse.experiment.Trial.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalmse.assess.Assessment;
import org.shoalmse.metrics.internal.tables.Sheet;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Limit;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.numerics.internal.Numbers;
import tech.tablesaw.api.Table;

/** The built-in parts in a user's hands. */
class PartsTest {
  private static final Path CARRY_OVER = Path.of("configs", "tutorial", "CarryOver.java");

  @TempDir Path folder;

  private Path plugin(String name, String code) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        "import java.util.*; import org.shoalmse.assess.*; import org.shoalmse.mp.*; import"
            + " org.shoalmse.om.*;\n"
            + code);
  }

  private static void assertSameAdvice(Trial trial, String one, String other) {
    for (Sheet sheet : List.of(Sheet.ADVICE, Sheet.FITS, Sheet.TRAJECTORIES)) {
      for (String column : sheet.valueColumns()) {
        assertThat(Arrays.toString(trial.values(sheet, column, one)))
            .as(column)
            .isEqualTo(Arrays.toString(trial.values(sheet, column, other)));
      }
    }
  }

  @Test
  void unusedQuotaIsCarriedOverAndTheLimitsAreStillJudged() {
    Trial trial =
        Trial.of(
            folder,
            """
            procedures:
              - {name: C, type: CarryOver, share: 0.1, effort: 0.5, procedure: {type: pstar, assessment: shortcut, interval: 2, pstar: 0.4}}
            """,
            CARRY_OVER);
    double[] tac = trial.projected("tac", "A");
    double[] caught = trial.projected("removals", "A");
    double[] acl = trial.values(Sheet.ADVICE, "acl", "A");
    double[] carried =
        Numbers.tabulate(
            10, y -> y == 0 ? 0 : Math.min(0.1 * tac[y - 1], tac[y - 1] - caught[y - 1]));
    assertThat(carried[9]).isPositive();
    assertClose(trial.values(Sheet.RECORDED, "value", "A", "carried_over"), carried, 1e-4);
    assertClose(tac, Numbers.tabulate(10, y -> acl[y] + carried[y]), 1e-4);
    assertThat(trial.values(Sheet.ADVICE, "true_ofl", "A")[0])
        .isEqualTo(trial.values(Sheet.ADVICE, "ofl", "A")[0]);
    assertThat(trial.values(Sheet.FITS, "converged")).hasSize(5).containsOnly(1);
    assertThat(trial.plan().study().design().procedures().get(0))
        .extracting("pstar", "interval")
        .containsExactly(0.4, 2);
  }

  @Test
  void partsGivenAsSettingsMakeTheBuiltInProcedure() throws IOException {
    Path source =
        plugin(
            "Composed",
            """
            public class Composed implements ManagementProcedure {
              private final ManagementProcedure inner;
              private final Constraints constraints;
              public Composed(Assessment assessment, Limit limit, Buffer buffer, ControlRule rule, Constraints constraints) {
                inner = ManagementProcedure.pstar(assessment, limit, buffer, rule, 3);
                this.constraints = constraints;
              }
              public Advice advise(FisheryData data) { return constraints.apply(inner.advise(data), data); }
            }
            record Passing(Assessment of) implements Assessment {
              public Optional<Estimate> assess(FisheryData data) { return of.assess(data); }
            }
            record Both(ManagementProcedure each) implements JointProcedure {
              public Map<String, Advice> advise(List<FisheryData> units) {
                return Map.of("A", each.advise(units.get(0)), "B", each.advise(units.get(1)));
              }
            }
            """);
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B, natural_mortality: 0.2")
                + """
                observation: {lag: 1}
                procedures:
                  - name: Built in
                    <<: &keys
                      type: pstar
                      assessment: &shortcut {type: shortcut, cv: 0.3}
                      limit: {spr: 0.4}
                      buffer: council
                      sigma: 1
                      rule: &ramp {type: ramp, lower: 0.2, upper: 0.9}
                      interval: 3
                      max_change: 0.1
                  - name: Composed
                    type: Composed
                    assessment: {type: Passing, of: *shortcut}
                    limit: {spr: 0.4}
                    buffer: {type: council, sigma: 1}
                    rule: *ramp
                    constraints: {max_change: 0.1}
                  - {name: Joint, type: Both, each: *keys}
                  - {name: Pooled, <<: *keys, unit: pooled, combine: weakest}
                  - {name: Wrapped, type: CarryOver, share: 0, unit: pooled, procedure: {<<: *keys, combine: weakest}}
                """,
            source,
            CARRY_OVER);
    assertSameAdvice(trial, "Built in", "Composed");
    assertSameAdvice(trial, "Built in", "Joint");
    assertSameAdvice(trial, "Pooled", "Wrapped");
  }

  @Test
  void aLimitAndABufferOfOnesOwnAreJudgedByTheTruth() throws IOException {
    Path source =
        plugin(
            "OfM",
            """
            public record OfM(double times) implements Limit {
              public double f(Estimate estimate) { return times * estimate.naturalMortality(); }
            }
            record Half() implements Buffer {
              public double fraction(int years, double m) { return 0.5; }
            }
            """);
    Trial trial =
        Trial.of(
            folder,
            """
            procedures:
              - {name: Own, type: pstar, assessment: shortcut, limit: {type: OfM, times: 0.5}, buffer: {type: Half}}
              - {name: Same, type: pstar, assessment: shortcut, limit: {f: 0.125}, buffer: 0.5}
            """,
            source);
    assertSameAdvice(trial, "Own", "Same");
  }

  @Test
  void aRuleSeesTheStateAndTheLastYear() throws IOException {
    Path source =
        plugin(
            "Shows",
            """
            public class Shows implements ControlRule {
              public double acl(Outlook outlook) {
                Estimate state = outlook.estimate();
                FisheryData data = outlook.data();
                double sb = 0;
                for (int age = 0; age < state.numbersAtAge().length; age++) {
                  sb += state.numbersAtAge()[age] * data.lifeHistory().spawningOutput(age);
                }
                data.record("sb at age", sb);
                data.record("sb", state.spawningBiomass());
                data.record("sd", state.spawningBiomassLogSd());
                data.record("f", state.lastF());
                data.record("m", state.naturalMortality());
                data.record("tac", outlook.lastTac());
                data.record("catch", outlook.lastCatch());
                data.record("year of " + outlook.unit(), outlook.year());
                return outlook.abc();
              }
            }
            """);
    Trial trial =
        Trial.of(
            folder,
            """
            projection_years: 4
            procedures:
              - {name: True, type: pstar, assessment: shortcut, rule: Shows, interval: 2}
              - {name: Fitted, type: pstar, rule: Shows, interval: 2, assessment: {type: catch-at-age, catch_equation: baranov}}
            """,
            source);
    for (String name : List.of("True", "Fitted")) {
      double tolerance = name.equals("True") ? 1e-4 : 0.05;
      Function<String, double[]> seen = key -> trial.values(Sheet.RECORDED, "value", name, key);
      Function<String, double[]> later = key -> Arrays.copyOfRange(seen.apply(key), 1, 4);
      Function<String, double[]> before =
          column -> Arrays.copyOf(trial.projected(column, name, "A"), 3);
      assertClose(seen.apply("sb"), trial.projected("sb", name, "A"), tolerance);
      assertClose(seen.apply("sb at age"), seen.apply("sb"), 1e-4);
      assertClose(later.apply("f"), before.apply("f"), tolerance);
      assertClose(later.apply("tac"), before.apply("tac"), 1e-4);
      assertClose(later.apply("catch"), before.apply("removals"), 1e-4);
      assertAll(seen.apply("m"), 0.25, 1e-9);
      assertThat(seen.apply("year of A")).containsExactly(2021, 2022, 2023, 2024);
    }
    assertThat(trial.values(Sheet.RECORDED, "value", "True", "sd")).containsOnly(0);
    assertThat(trial.values(Sheet.RECORDED, "value", "Fitted", "sd")[0]).isBetween(1e-4, 0.3);
  }

  @Test
  void aProcedureFromJavaReachesEveryTable() {
    Results results =
        Experiment.of(
                Trial.write(
                    folder,
                    "procedures: [{name: P, type: pstar, assessment: shortcut, pstar: 0.4,"
                        + " interval: 2}]"))
            .withProcedure(
                "Java",
                () -> {
                  ManagementProcedure pstar =
                      ManagementProcedure.pstar(
                          Assessment.shortcut(1, 0, 0),
                          Limit.spr(0.5),
                          Buffer.pstar(0.5, 0.4, 0.075),
                          ControlRule.ramp(0.1, 0.4),
                          2);
                  return data -> {
                    data.record("=1,\"a\"", data.year());
                    return pstar.advise(data);
                  };
                })
            .run(folder.resolve("out"));
    for (String name : List.of("advice", "fits", "buffer-check")) {
      Table table = results.table(name);
      Function<String, String> rows =
          procedure ->
              table
                  .where(table.stringColumn("procedure").isEqualTo(procedure))
                  .removeColumns("procedure")
                  .printAll();
      assertThat(table.rowCount()).isPositive();
      assertThat(rows.apply("Java")).isEqualTo(rows.apply("P"));
    }
    Table recorded = results.table("recorded");
    assertThat(recorded.stringColumn("name").asSet()).containsExactly("=1,\"a\"");
    assertThat(recorded.doubleColumn("value").sum()).isEqualTo(20_255);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: pstar, unit: pooled} | belongs to the procedure that takes this one",
        "{type: pstar, pstar: 45} | procedure.pstar is 45",
        "{type: pstar, assessment: surplus-production, limit: {spr: 0.4}} | needs ages",
        "pstr | did you mean pstar?"
      })
  void aPartIsCheckedAsItIsAnywhereElse(String part, String message) {
    assertThatThrownBy(
            () ->
                Trial.of(
                    folder,
                    "procedures: [{name: C, type: CarryOver, share: 0, procedure: " + part + "}]",
                    CARRY_OVER))
        .hasMessageContaining(message);
  }

  @Test
  void oneInstanceRefusesASecondStock() throws IOException {
    Path source =
        plugin(
            "Shared",
            """
            public class Shared implements ManagementProcedure {
              private final ManagementProcedure one = ManagementProcedure.pstar(
                  Assessment.shortcut(1, 0, 0), Limit.msy(), Buffer.fixed(1), Outlook::abc, 5);
              public Advice advise(FisheryData data) {
                return Advice.tac(data.stocks().stream().mapToDouble(s -> one.advise(s).tac().getAsDouble()).sum());
              }
            }
            """);
    Trial trial =
        Trial.of(
            folder,
            Trial.stocks("name: A", "name: B")
                + "procedures: [{name: S, type: Shared, unit: pooled}]",
            source);
    assertThat(trial.of(Sheet.FAILURES).map(block -> block.key("message")))
        .singleElement()
        .asString()
        .contains("serves one unit");
  }
}
