package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/**
 * The end of a forecast year in Stock Synthesis (Get_Forecast in SS_benchfore.tpl). The catches at
 * the year's F are multiplied by a buffer on catch, lowered to the fleets' caps, lowered to the
 * areas' caps and shared out, in that order. Then each F is found anew.
 */
final class CatchSetting {
  /** A fleet held at its limit leaves more for the others, whose F is then found again. */
  private static final int ROUNDS = 5;

  private final ManagedFishery managed;
  private final Fishery fishery;
  private final Ss3Conventions conventions;

  /** The year whose catches the factors multiply. */
  private YearOutcome atF;

  /** By part: its catch over that at the year's F. */
  private final double[] factors;

  private boolean capped;
  private boolean outOfReach;

  CatchSetting(
      ManagedFishery managed,
      Ss3Conventions conventions,
      int year,
      YearOutcome atF,
      AnnualTarget annualTarget) {
    this.managed = managed;
    this.conventions = conventions;
    this.atF = atF;
    fishery = managed.fishery();
    double buffer = annualTarget instanceof AnnualTarget.FMultiplier level ? level.ofCatch() : 1;
    double[] relativeF = managed.pattern(year).relativeF();
    factors = Numbers.tabulate(relativeF.length, part -> relativeF[part] > 0 ? buffer : 1);
    Management.Caps caps = managed.management().caps();
    if (year >= caps.from()) {
      caps.byFleet()
          .forEach(
              (fleet, most) ->
                  cap(fishery.partsOf(fleet), part -> caps.counted().of(atF, part), most));
      caps.byArea()
          .forEach(
              (area, most) -> {
                IntToDoubleFunction there = part -> atF.caughtIn(area, part, caps.counted());
                cap(
                    IntStream.range(0, factors.length)
                        .filter(part -> there.applyAsDouble(part) > 0)
                        .toArray(),
                    there,
                    most);
              });
    }
    if (!managed.management().allocation().inF()) {
      share(managed.sectors(year));
    }
  }

  private double total(int[] parts, IntToDoubleFunction caught) {
    return Arrays.stream(parts)
        .mapToDouble(part -> factors[part] * caught.applyAsDouble(part))
        .sum();
  }

  private void cap(int[] parts, IntToDoubleFunction caught, double most) {
    double total = total(parts, caught);
    if (total > most) {
      capped = true;
      Arrays.stream(parts).forEach(part -> factors[part] *= most / total);
    }
  }

  /** A sector with no catch, such as one fixed at zero, stays out of the sharing. */
  private void share(List<FishingPattern.Sector> sectors) {
    double[] taken =
        sectors.stream().mapToDouble(sector -> total(sector.fleets(), this::counted)).toArray();
    double[] shares =
        Numbers.shares(
            Numbers.tabulate(taken.length, i -> taken[i] > 0 ? sectors.get(i).share() : 0));
    for (int i = 0; i < taken.length; i++) {
      for (int part : sectors.get(i).fleets()) {
        factors[part] *= taken[i] > 0 ? shares[i] * Numbers.sum(taken) / taken[i] : 1;
      }
    }
  }

  private double counted(int part) {
    return managed.management().quota().of(atF, part);
  }

  /**
   * The year in which these catches are taken, whose own catches are then those of any later call.
   * A fleet with nothing that the quota counts keeps its F.
   *
   * @param sameStock whether {@code step} is of the stock on which the catches were set
   */
  YearOutcome takenBy(Function<Fishing, YearOutcome> step, boolean sameStock) {
    double[] givenF =
        Numbers.tabulate(
            factors.length, part -> counted(part) > 0 ? Double.NaN : atF.fishing().fullF()[part]);
    YearOutcome outcome =
        sameStock && Arrays.stream(factors).allMatch(factor -> factor == 1)
            ? atF
            : solve(step, givenF);
    for (int round = 0; round < ROUNDS && holdAtLimit(outcome, givenF); round++) {
      outcome = solve(step, givenF);
    }
    atF = outcome;
    Arrays.fill(factors, 1);
    return outcome;
  }

  /** Gives the parts whose rate the limit moves that F; false if there are none. */
  private boolean holdAtLimit(YearOutcome outcome, double[] givenF) {
    boolean any = false;
    for (int part = 0; part < givenF.length; part++) {
      double rate = outcome.fishing().fullF()[part] / fishery.fullFPerRate(part);
      double limited = conventions.limitedRate(rate, fishery.stock().structure().equation());
      if (Double.isNaN(givenF[part]) && Math.abs(limited - rate) > 1e-6 * rate) {
        givenF[part] = limited * fishery.fullFPerRate(part);
        capped |= limited < rate;
        any = true;
      }
    }
    return any;
  }

  /** The parts whose {@code givenF} is NaN take their catches. */
  private YearOutcome solve(Function<Fishing, YearOutcome> step, double[] givenF) {
    List<FishingPattern.FixedCatch> catches = new ArrayList<>();
    for (int part = 0; part < givenF.length; part++) {
      if (Double.isNaN(givenF[part])) {
        catches.add(
            FishingPattern.FixedCatch.ofOne(
                part, givenF.length, managed.management().quota(), factors[part] * counted(part)));
      }
    }
    SectorSolver.Solution solution =
        new SectorSolver(
                atF.schedule(),
                new FishingPattern(
                    new double[givenF.length],
                    Arrays.stream(givenF).map(f -> Double.isNaN(f) ? 0 : f).toArray(),
                    catches,
                    List.of(),
                    null))
            .at(step, 0);
    outOfReach = solution.result() != SectorSolver.Result.MET;
    return solution.year();
  }

  /** Whether a cap or the limit on F holds a catch down. */
  boolean isCapped() {
    return capped || (outOfReach && Double.isFinite(conventions.maxF()));
  }

  /** With a limit on F, a catch that cannot be taken is taken as far as the limit allows. */
  SectorSolver.Result result(SectorSolver.Result atLevel) {
    if (Double.isFinite(conventions.maxF()) && atLevel == SectorSolver.Result.FIXED_OUT_OF_REACH) {
      capped = true;
      return SectorSolver.Result.MET;
    }
    return outOfReach && atLevel == SectorSolver.Result.MET && !Double.isFinite(conventions.maxF())
        ? SectorSolver.Result.OUT_OF_REACH
        : atLevel;
  }
}
