package org.shoalmse.om.internal.dynamics;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A stock's equilibria along the levels of a {@link FishingPattern}. For one thread. */
public final class SharedCurve {
  private final StockRecruit recruitment;
  private final ToDoubleFunction<YearOutcome> yield;
  private final SectorSolver solver;
  private final Function<Fishing, YearOutcome> perRecruit;
  private final double unfishedPerRecruit;

  public SharedCurve(
      Schedule schedule,
      StockRecruit recruitment,
      FishingPattern pattern,
      ToDoubleFunction<YearOutcome> yield) {
    this.recruitment = recruitment;
    this.yield = yield;
    solver = new SectorSolver(schedule, pattern);
    perRecruit = fishing -> PerRecruit.at(schedule, fishing);
    unfishedPerRecruit = PerRecruit.unfished(schedule).spawningBiomass();
  }

  public Equilibrium at(double level) {
    return equilibrium(solver.at(perRecruit, level));
  }

  /** The hardest fishing in which the shares hold and no fleet passes its most F. */
  public Equilibrium hardest() {
    return equilibrium(solver.hardest(perRecruit));
  }

  /** The first equilibrium at which a quantity has fallen to a value; empty if none has it. */
  public Optional<Equilibrium> where(ToDoubleFunction<Equilibrium> quantity, double value) {
    DoubleFunction<Optional<Equilibrium>> upTo =
        most ->
            Search.firstRoot(x -> quantity.applyAsDouble(at(x)) - value, most, 1e-13).stream()
                .mapToObj(this::within)
                .flatMap(Optional::stream)
                .filter(found -> Math.abs(quantity.applyAsDouble(found) / value - 1) < 1e-9)
                .findFirst();
    // Where shares break, the search may be led past a true root.
    return upTo.apply(solver.mostLevel()).or(() -> upTo.apply(hardest().multiplier()));
  }

  /** The equilibrium with the most of some gain; empty if that is still rising at the most F. */
  public Optional<Equilibrium> best(ToDoubleFunction<Equilibrium> gain) {
    DoubleUnaryOperator along = level -> gain.applyAsDouble(at(level));
    double most = solver.mostLevel();
    double peak = Search.peak(along, most);
    if (within(peak).isEmpty()) {
      // Where shares break, yield may rise again past a true peak.
      most = hardest().multiplier();
      peak = Search.peak(along, most);
    }
    return peak < most * (1 - 1e-6)
        ? within(Search.sharpened(along, peak, most))
        : Optional.empty();
  }

  private Optional<Equilibrium> within(double level) {
    return Optional.of(solver.at(perRecruit, level))
        .filter(solution -> solution.result() == SectorSolver.Result.MET)
        .map(this::equilibrium);
  }

  private Equilibrium equilibrium(SectorSolver.Solution solution) {
    YearOutcome year = PerRecruit.onCurve(solution.year(), recruitment);
    double spawning = year.spawningBiomass();
    return new Equilibrium(
        solution.level(),
        year,
        recruitment.equilibriumRecruits(spawning),
        solution.year().spawningBiomass() / unfishedPerRecruit,
        yield.applyAsDouble(year),
        recruitment.equilibriumBiomass(spawning));
  }
}
