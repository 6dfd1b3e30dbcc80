package org.shoalmse.experiment.internal.tune;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.store.Shard;
import org.shoalmse.experiment.internal.store.Task;
import org.shoalmse.experiment.internal.store.Threads;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.experiment.internal.store.Workers;
import org.shoalmse.metrics.internal.report.Cautions;
import org.shoalmse.metrics.internal.stats.Cell;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.metrics.internal.stats.Incidents;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.metrics.internal.stats.Summary;
import org.shoalmse.metrics.internal.stats.Verdicts;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.plot.internal.tables.Tidy;

/**
 * Bisects one setting of one procedure. Every trial meets the same random numbers, so the metric
 * changes only through the setting. It assumes that the target is met on one side of a boundary.
 */
public final class Tuner {
  /**
   * One value that was tried.
   *
   * @param warnings of undefined years and of reference points that moved
   * @param limitWarnings of a limit F that is passed or out of reach
   */
  public record Trial(
      double value,
      Verdicts.Finding finding,
      long failedSimulations,
      long undefinedYears,
      Incidents.Fallback fallback,
      List<String> warnings,
      List<String> limitWarnings) {
    private String score() {
      return finding.score().shown(finding.metric().measure().isProbability());
    }

    /** A value at which the procedure failed in some simulations is not accepted. */
    boolean meets() {
      return finding.met() && failedSimulations == 0;
    }
  }

  /** The trials, and the wanted value if any meets the target. */
  public record Result(Plan.Tuning tuning, List<Trial> trials, Optional<Trial> best) {
    public Tidy table() {
      Tidy table =
          Tidy.of(
              "setting",
              "value",
              "metric",
              "stock",
              "score",
              "standard_error",
              "failed_simulations",
              "met",
              "lower_95",
              "upper_95",
              "undefined_years",
              "fell_back");
      for (Trial trial : inOrder()) {
        Score score = trial.finding.score();
        double[] ends = score.interval(tuning.target().measure().isProbability());
        table.add(
            tuning.setting(),
            trial.value,
            tuning.target().name(),
            trial.finding.stock(),
            score.value(),
            score.standardError(),
            trial.failedSimulations,
            trial.meets(),
            ends[0],
            ends[1],
            trial.undefinedYears,
            trial.fallback.isMarked());
      }
      return table;
    }

    /** The trials for a terminal. */
    public Tidy brief() {
      Tidy table =
          Tidy.of(
              tuning.setting(),
              "stock",
              tuning.target().name() + " ± SE",
              "undefined years",
              "failed simulations",
              "met");
      for (Trial trial : inOrder()) {
        table.add(
            Numbers.show(trial.value),
            trial.finding.stock(),
            trial.score(),
            trial.undefinedYears,
            trial.failedSimulations,
            Tidy.shown(trial.meets()) + trial.fallback.mark());
      }
      return table;
    }

    public List<String> warnings() {
      Map<String, List<String>> values = new LinkedHashMap<>();
      for (Trial trial : inOrder()) {
        for (String warning : trial.limitWarnings) {
          values.computeIfAbsent(warning, key -> new ArrayList<>()).add(Numbers.show(trial.value));
        }
      }
      List<String> all = new ArrayList<>();
      values.forEach(
          (warning, at) ->
              all.add("At " + tuning.setting() + " = " + String.join(", ", at) + ": " + warning));
      trials.stream().flatMap(trial -> trial.warnings.stream()).distinct().forEach(all::add);
      return all;
    }

    private List<Trial> inOrder() {
      return trials.stream().sorted(Comparator.comparingDouble(Trial::value)).toList();
    }

    public String answer() {
      long spoiled = trials.stream().filter(trial -> trial.finding.met() && !trial.meets()).count();
      return spoiled == 0
          ? finding()
          : finding()
              + " The procedure failed in some simulations at "
              + spoiled
              + " of the values that met the target, so they do not count.";
    }

    private String finding() {
      String target = tuning.target().label() + " " + tuning.target().requirementInWords();
      if (best.isEmpty()) {
        Trial nearest =
            Collections.min(
                trials,
                Comparator.comparingDouble(
                    trial -> -tuning.target().merit(trial.finding.score().value())));
        return "The target is out of reach: no "
            + tuning.setting()
            + " tried from "
            + Numbers.show(tuning.low())
            + " to "
            + Numbers.show(tuning.high())
            + " gives "
            + target
            + ". The nearest is "
            + describe(nearest)
            + ".";
      }
      Trial found = best.get();
      return "The "
          + (tuning.largest() ? "largest " : "smallest ")
          + tuning.setting()
          + " that gives "
          + target
          + " is "
          + describe(found)
          + "."
          + (trials.size() == 1
              ? " That is the end of the range, so a value beyond it may do too."
              : "");
    }

    private static String describe(Trial trial) {
      return Numbers.show(trial.value)
          + ", with "
          + trial.score()
          + " on "
          + trial.finding.stock()
          + (trial.undefinedYears > 0 ? " and " + trial.undefinedYears + " undefined years" : "")
          + (trial.fallback.isMarked()
              ? ", but there the procedure fell back in "
                  + trial.fallback.percent()
                  + " of its assessments"
              : "");
    }
  }

  /** Before the target is called out of reach, the range is tried in this many steps. */
  private static final int SCAN_STEPS = 4;

  private final Study study;
  private final Plan.Tuning tuning;
  private final Threads threads;
  private final Consumer<Trial> listener;
  private final List<Trial> trials = new ArrayList<>();

  public Tuner(Study study, Plan.Tuning tuning, Threads threads, Consumer<Trial> listener) {
    this.study = study;
    this.tuning = tuning;
    this.threads = threads;
    this.listener = listener;
  }

  public Result search() {
    double wanted = tuning.largest() ? tuning.high() : tuning.low();
    double far = tuning.largest() ? tuning.low() : tuning.high();
    double failing = wanted;
    Trial best = attempt(wanted);
    for (int step = 1; step <= SCAN_STEPS && !best.meets(); step++) {
      failing = best.value;
      best = attempt(step == SCAN_STEPS ? far : wanted + (far - wanted) * step / SCAN_STEPS);
    }
    while (best.meets() && Math.abs(best.value - failing) > tuning.tolerance()) {
      Trial middle = attempt((best.value + failing) / 2);
      failing = middle.meets() ? failing : middle.value;
      best = middle.meets() ? middle : best;
    }
    return new Result(tuning, trials, Optional.of(best).filter(Trial::meets));
  }

  private Trial attempt(double exact) {
    // The value that is printed must be the value that was tried.
    double rounded = Double.parseDouble(Numbers.show(exact));
    double value =
        Math.abs(rounded - exact) < tuning.tolerance() / 8
            ? Math.max(tuning.low(), Math.min(tuning.high(), rounded))
            : exact;
    ProcedurePlan procedure = tuning.procedureAt().apply(value);
    Design all = study.design();
    Design design =
        new Design(
            all.name(),
            all.simulations(),
            all.firstYear(),
            all.firstProjectionYear(),
            all.lastYear(),
            all.stocks(),
            all.scenarios(),
            List.of(procedure.traits()));
    Summary summary = new Summary(design, List.of(tuning.target()), Set.of());
    Workers workers =
        threads.simulating(
            new Study(design, study.seed(), study.scenarios(), List.of(procedure), Set.of()));
    Deque<CompletableFuture<List<Block>>> pending = new ArrayDeque<>();
    for (Task task : Task.all(design, Shard.WHOLE)) {
      if (design.scenarios().get(task.scenario()).weight() > 0) {
        pending.add(workers.start(new Work(task, true, design.procedureNames())));
      }
      if (pending.size() > workers.window()) {
        summary.add(Threads.await(pending.remove()));
      }
    }
    pending.forEach(future -> summary.add(Threads.await(future)));
    Cell cell = new Cell(design.headline(), procedure.name(), tuning.target().judgedStock());
    Trial trial =
        new Trial(
            value,
            Verdicts.judge(summary.scores(), design, cell, tuning.target()),
            summary.incidents().total().failedSimulations(),
            summary.scores().undefined(cell, tuning.target()).years(),
            summary.incidents().fallback(design, cell.scenario(), cell.procedure()),
            new Cautions(summary).ofScores(),
            new Cautions(summary).ofLimits());
    trials.add(trial);
    listener.accept(trial);
    return trial;
  }
}
