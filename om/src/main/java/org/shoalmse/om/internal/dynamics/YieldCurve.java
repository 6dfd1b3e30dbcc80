package org.shoalmse.om.internal.dynamics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shoalmse.om.internal.Numbers;

/**
 * A stock's equilibria along {@code F = fixed F + multiplier · relative F}, and the benchmarks on
 * it. A benchmark that no F up to the fleets' most can meet is empty.
 */
public final class YieldCurve {
  private final Schedule schedule;
  private final StockRecruit recruitment;
  private final double[] relativeF;
  private final double[] fixedF;
  private final Basis basis;
  private final Equilibrium unfished;
  private final double unfishedPerRecruit;
  private final double mostMultiplier;

  /** The curve on which yield is the catch of this basis by the fleets that have a relative F. */
  public YieldCurve(
      Schedule schedule,
      StockRecruit recruitment,
      double[] relativeF,
      double[] fixedF,
      Basis basis) {
    this.schedule = schedule;
    this.recruitment = recruitment;
    this.relativeF = relativeF;
    this.fixedF = fixedF;
    this.basis = basis;
    YearOutcome even = PerRecruit.unfished(schedule);
    unfishedPerRecruit = even.spawningBiomass();
    YearOutcome perRecruit = PerRecruit.onCurve(even, recruitment);
    unfished =
        new Equilibrium(
            0, perRecruit, recruitment.equilibriumRecruits(perRecruit.spawningBiomass()), 1, 0);
    double nearestLimit =
        Numbers.max(
            Numbers.tabulate(relativeF.length, fleet -> relativeF[fleet] / schedule.maxF(fleet)));
    mostMultiplier = nearestLimit > 0 ? 1 / nearestLimit : 1;
  }

  /** With no fishing at all, bycatch included. */
  public Equilibrium unfished() {
    return unfished;
  }

  public double mostMultiplier() {
    return mostMultiplier;
  }

  /** The denominator of SPR. */
  public double unfishedPerRecruit() {
    return unfishedPerRecruit;
  }

  /** Each fleet's full F at a multiplier. */
  public double[] fullF(double multiplier) {
    double[] fullF = fixedF.clone();
    Numbers.addScaled(fullF, multiplier, relativeF);
    return fullF;
  }

  public Equilibrium at(double multiplier) {
    double[] fullF = fullF(multiplier);
    YearOutcome even = PerRecruit.at(schedule, Fishing.at(fullF));
    YearOutcome year = PerRecruit.onCurve(even, recruitment);
    double landed = 0;
    for (int fleet = 0; fleet < fullF.length; fleet++) {
      landed += relativeF[fleet] > 0 ? year.caught(fleet, basis, Units.WEIGHT) : 0;
    }
    double spawning = year.spawningBiomass();
    return new Equilibrium(
        multiplier,
        year,
        recruitment.equilibriumRecruits(spawning),
        even.spawningBiomass() / unfishedPerRecruit,
        landed);
  }

  /** The most yield; at the most F if yield is still rising there. */
  public Equilibrium msy() {
    return at(best(Equilibrium::totalYield));
  }

  /** The most yield per recruit; empty if it is still rising at the most F. */
  public Optional<Equilibrium> fmax() {
    Equilibrium best = at(best(Equilibrium::yieldPerRecruit));
    return best.multiplier() < mostMultiplier && best.yieldPerRecruit() > 0
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Where the slope of yield per recruit is a tenth of its slope at the origin. */
  public Optional<Equilibrium> f01() {
    double step = 1e-6 * mostMultiplier;
    double atOrigin =
        (4 * at(step).yieldPerRecruit() - at(2 * step).yieldPerRecruit()) / (2 * step);
    return firstRoot(
        x ->
            x < step
                ? 0.9 * atOrigin
                : (at(x + step).yieldPerRecruit() - at(x - step).yieldPerRecruit()) / (2 * step)
                    - 0.1 * atOrigin,
        1e-9);
  }

  public Optional<Equilibrium> atSpr(double spr) {
    return firstRoot(x -> at(x).spr() - spr, 1e-13);
  }

  public Optional<Equilibrium> atDepletion(double depletion) {
    return firstRoot(x -> at(x).spawningBiomass() - depletion * unfished.spawningBiomass(), 1e-13);
  }

  private Optional<Equilibrium> firstRoot(DoubleUnaryOperator falling, double relativeAccuracy) {
    return Search.firstRoot(falling, mostMultiplier, relativeAccuracy).stream()
        .mapToObj(this::at)
        .findFirst();
  }

  private double best(ToDoubleFunction<Equilibrium> gain) {
    return Search.peak(x -> gain.applyAsDouble(at(x)), mostMultiplier);
  }
}
