package org.shoalmse.reports.internal.forecast;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.AnnualTarget;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.ManagedFishery;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.Rebuilding;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** Every target of a forecast beside what was achieved, measured anew from the runs. */
public final class Targets {
  /** One target, in the year in which it was furthest off. */
  public record Row(String run, String target, OptionalInt year, double wanted, double achieved) {
    public double difference() {
      return achieved == wanted ? 0 : (achieved - wanted) / (wanted == 0 ? 1 : wanted);
    }
  }

  private final Map<List<String>, Row> worst = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  public Targets(Solved solved) {
    for (Solved.Entry entry : solved.entries()) {
      notes.addAll(entry.benchmark().warnings());
      if (List.of("ofl", "optimal").contains(entry.run().name())) {
        benchmark(entry);
      }
      entry.run().years().forEach(year -> year(entry, year));
      note(
          entry.run(),
          Run.Year::capped,
          entry.managed().management().ss3().isPresent()
              ? "a cap or the limit on F holds the catch below its aim"
              : "a cap holds the catch below its aim");
      note(
          entry.run(),
          year ->
              year.result() == SectorSolver.Result.PASSED_BY_FIXED
                  && !year.annualTarget().equals(new AnnualTarget.FStd(0)),
          "fixed catches or bycatch pass the aim, so the other fleets are closed");
      note(
          entry.run(),
          year ->
              year.isUnfixed()
                  && entry.managed().management().ss3().isEmpty()
                  && year.result() == SectorSolver.Result.MET
                  && !year.annualTarget().equals(AnnualTarget.CLOSED)
                  && entry.managed().fixesDirectedFleet(year.year()),
          "only some directed fleets are fixed, so the others take all the rest of the aim, and"
              + " shares hold only among sectors with a free fleet");
    }
    solved
        .forecast()
        .rebuilding()
        .filter(Rebuilding::belowLimit)
        .ifPresent(
            plan ->
                add(
                    new Row(
                        "rebuild",
                        "Spawning biomass",
                        OptionalInt.of(plan.year()),
                        plan.target(),
                        plan.runs().get(0).in(plan.year()).outcome().spawningBiomass())));
  }

  public Collection<Row> rows() {
    return worst.values();
  }

  /** The years that the rows leave out, and why. */
  public Collection<String> notes() {
    return notes;
  }

  private void note(Run run, Predicate<Run.Year> test, String what) {
    int[] years = run.years().stream().filter(test).mapToInt(Run.Year::year).toArray();
    if (years.length > 0) {
      notes.add(
          "In "
              + (years.length == 1 ? years[0] : years.length + " years from " + years[0])
              + " of the run "
              + run.name()
              + ", "
              + what
              + ".");
    }
  }

  private void benchmark(Solved.Entry entry) {
    OflTarget oflTarget = entry.managed().management().target();
    String when = oflTarget.window().map(years -> " over " + years).orElse(" at equilibrium");
    if (oflTarget.kind() == OflTarget.Kind.SPR || oflTarget.kind() == OflTarget.Kind.DEPLETION) {
      boolean spr = oflTarget.kind() == OflTarget.Kind.SPR;
      add(
          new Row(
              entry.run().name(),
              (spr ? "SPR" : "Depletion") + when,
              OptionalInt.empty(),
              oflTarget.value(),
              spr ? entry.benchmark().spr() : entry.benchmark().depletion()));
    }
  }

  private void year(Solved.Entry entry, Run.Year year) {
    ManagedFishery managed = entry.managed();
    YearOutcome outcome = year.outcome();
    Fishery fishery = managed.fishery();
    BiConsumer<String, double[]> compare =
        (target, pair) ->
            add(new Row(entry.run().name(), target, OptionalInt.of(year.year()), pair[0], pair[1]));
    for (FishingPattern.FixedCatch fixed : year.pattern().fixedCatches()) {
      int[] parts =
          IntStream.range(0, fishery.parts()).filter(part -> fixed.relativeF()[part] > 0).toArray();
      compare.accept(
          "Fixed catches", new double[] {fixed.amount(), fixed.counted().of(outcome, parts)});
    }
    if (!year.isUnfixed()
        || year.capped()
        || year.result() != SectorSolver.Result.MET
        || year.annualTarget().equals(AnnualTarget.CLOSED)) {
      return;
    }
    Counted quota = managed.management().quota();
    if (year.annualTarget() instanceof AnnualTarget.FStd annualTarget) {
      compare.accept("F_std", new double[] {annualTarget.f(), fishery.statistic(outcome)});
    } else if (year.annualTarget() instanceof AnnualTarget.Catch annualTarget) {
      compare.accept(
          "Catch",
          new double[] {
            annualTarget.amount(),
            annualTarget.withBycatch()
                ? outcome.caught(quota.basis(), quota.units())
                : managed.directedCatch(quota, outcome)
          });
    }
    // Stock Synthesis's method moves relative F when it scales or shares out the catches.
    boolean keepsRelativeF =
        managed.management().ss3().isEmpty()
            || (managed.sectors(year.year()).isEmpty()
                && year.assumed().equals(outcome)
                && !(year.annualTarget() instanceof AnnualTarget.FMultiplier level
                    && !level.equals(new AnnualTarget.FMultiplier(level.multiple()))));
    if (managed.management().ss3().isPresent()
        && keepsRelativeF
        && year.annualTarget() instanceof AnnualTarget.FMultiplier annualTarget) {
      double[] relativeF = year.pattern().relativeF();
      double[] free =
          Numbers.tabulate(
              relativeF.length, part -> relativeF[part] > 0 ? outcome.fishing().fullF()[part] : 0);
      compare.accept(
          "F multiplier",
          new double[] {
            annualTarget.multiple() * fishery.multiplier(relativeF), fishery.multiplier(free)
          });
    }
    shares(managed, year, keepsRelativeF, compare);
  }

  /** Shares are among the sectors that have any fishing left to solve. */
  private static void shares(
      ManagedFishery managed,
      Run.Year year,
      boolean keepsRelativeF,
      BiConsumer<String, double[]> compare) {
    Fishery fishery = managed.fishery();
    FishingPattern pattern = year.pattern();
    double[] fullF = year.outcome().fishing().fullF();
    Counted counted = pattern.sharesOf();
    List<FishingPattern.Sector> free =
        managed.sectors(year.year()).stream()
            .filter(
                sector ->
                    Arrays.stream(sector.fleets()).anyMatch(part -> pattern.relativeF()[part] > 0))
            .toList();
    double[] wanted =
        Numbers.shares(free.stream().mapToDouble(FishingPattern.Sector::share).toArray());
    double[] taken =
        free.stream()
            .mapToDouble(
                sector ->
                    counted == null
                        ? Arrays.stream(sector.fleets()).mapToDouble(part -> fullF[part]).sum()
                        : counted.of(year.outcome(), sector.fleets()))
            .toArray();
    for (int i = 0; i < wanted.length && Numbers.sum(taken) > 0; i++) {
      compare.accept(
          "Share of " + free.get(i).name(),
          new double[] {wanted[i], taken[i] / Numbers.sum(taken)});
    }
    if (!keepsRelativeF) {
      return;
    }
    for (int[] parts :
        pattern.sectors().isEmpty()
            ? List.of(IntStream.range(0, fishery.parts()).toArray())
            : free.stream().map(FishingPattern.Sector::fleets).toList()) {
      int[] scaled = Arrays.stream(parts).filter(part -> pattern.relativeF()[part] > 0).toArray();
      double[] usual =
          Numbers.shares(
              Arrays.stream(scaled).mapToDouble(part -> pattern.relativeF()[part]).toArray());
      double[] own =
          Numbers.shares(Arrays.stream(scaled).mapToDouble(part -> fullF[part]).toArray());
      for (int i = 0; i < scaled.length && scaled.length > 1 && Numbers.sum(own) > 0; i++) {
        compare.accept("Relative F", new double[] {usual[i], own[i]});
      }
    }
  }

  private void add(Row row) {
    worst.merge(
        List.of(row.run, row.target),
        row,
        (old, other) -> Math.abs(other.difference()) > Math.abs(old.difference()) ? other : old);
  }
}
