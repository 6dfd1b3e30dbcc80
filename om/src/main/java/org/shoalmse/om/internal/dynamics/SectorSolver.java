package org.shoalmse.om.internal.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.roots.FixedPoint;
import org.shoalmse.numerics.internal.roots.Search;

/**
 * Finds every fleet's F in a {@link FishingPattern}: one multiplier for each sector, so that the
 * shares hold while the fleets within a sector keep their relative F. The level of fishing is the
 * mean of the multipliers, weighted by relative F. Each solve starts from the last. For one thread.
 */
public final class SectorSolver {
  /** A goal this near is met, as far as rounding lets one tell. */
  private static final double ROUNDING = 2e-15;

  private static final double MET = 1e-10;
  private static final int HALVINGS = 30;
  private static final int MAX_STEPS = 80;
  private static final int APPROACH_STEPS = 12;
  private static final double FIRST_GUESS = 0.02;

  /** How a solve ended. */
  public enum Result {
    MET,
    /** The fixed fishing alone passes the goal, so nothing else is fished. */
    PASSED_BY_FIXED,
    /** A fleet is at its maximum F. The shares hold, and the goal is not reached. */
    OUT_OF_REACH,
    /** A fixed catch cannot be taken. */
    FIXED_OUT_OF_REACH,
    /** No F was found that gives the shares, so the year means nothing. */
    UNSETTLED
  }

  public record Solution(YearOutcome year, double level, Result result) {}

  private final FishingPattern pattern;
  private final List<FishingPattern.Sector> open = new ArrayList<>();
  private final double[] weights;

  /** By fleet: the unknown that multiplies its relative F, or −1 if it may not fish. */
  private final int[] unknownOf;

  /** The level, then each open sector's multiplier, then each fixed catch's. */
  private final double[] max;

  private final int firstFixed;
  private double[] last;
  private @Nullable YearOutcome latest;

  public SectorSolver(Schedule schedule, FishingPattern pattern) {
    this.pattern = pattern;
    double[] relativeF = pattern.relativeF();
    unknownOf = new int[relativeF.length];
    for (FishingPattern.Sector sector : pattern.sectors()) {
      boolean fishes =
          sector.share() > 0
              && Arrays.stream(sector.fleets()).anyMatch(fleet -> relativeF[fleet] > 0);
      if (fishes) {
        open.add(sector);
      }
      Arrays.stream(sector.fleets()).forEach(fleet -> unknownOf[fleet] = fishes ? open.size() : -1);
    }
    weights =
        Numbers.shares(
            open.stream()
                .mapToDouble(
                    sector ->
                        Arrays.stream(sector.fleets()).mapToDouble(fleet -> relativeF[fleet]).sum())
                .toArray());
    firstFixed = 1 + open.size();
    max = Numbers.filled(firstFixed + pattern.fixedCatches().size(), Double.POSITIVE_INFINITY);
    for (int fleet = 0; fleet < relativeF.length; fleet++) {
      if (unknownOf[fleet] >= 0) {
        max[unknownOf[fleet]] =
            Math.min(max[unknownOf[fleet]], 1 / (relativeF[fleet] / schedule.maxF(fleet)));
      }
      for (int i = firstFixed; i < max.length; i++) {
        max[i] = Math.min(max[i], schedule.maxF(fleet) / fixed(i).relativeF()[fleet]);
      }
    }
    if (!open.isEmpty()) {
      max[0] = Math.min(max[0], Numbers.dot(weights, Arrays.copyOfRange(max, 1, firstFixed)));
    }
    max[0] = Double.isFinite(max[0]) ? max[0] : 0;
    last = Numbers.scaled(max, FIRST_GUESS);
  }

  /**
   * The year at a level; at or past a fleet's maximum F, it is out of reach and shares may break.
   */
  public Solution at(Function<Fishing, YearOutcome> year, double level) {
    double held = Math.min(level, max[0]);
    Solution solution = fromLast(year, held);
    if (solution.result != Result.UNSETTLED) {
      return solution;
    }
    // Past the peak of one area's yield, shares can be found only by small steps from light
    // fishing.
    last = Numbers.scaled(max, FIRST_GUESS);
    for (int step = APPROACH_STEPS; step >= 0; step--) {
      solution = fromLast(year, held * Math.pow(2, -step / 2.0));
      if (solution.result == Result.UNSETTLED) {
        return fromLast(year, held);
      }
    }
    return solution;
  }

  private Solution fromLast(Function<Fishing, YearOutcome> year, double held) {
    double[] start = last.clone();
    for (int i = 0; i < firstFixed; i++) {
      start[i] = Math.min(max[i], last[i] * (held / last[0]));
    }
    start[0] = held;
    return solve(year, start, (outcome, now) -> held);
  }

  /** The year in which a quantity that rises with fishing reaches a goal. */
  public Solution reach(
      Function<Fishing, YearOutcome> year, ToDoubleFunction<YearOutcome> quantity, double goal) {
    Solution closed = at(year, 0);
    double floor = quantity.applyAsDouble(closed.year);
    if (closed.result != Result.MET || max[0] == 0) {
      return closed;
    }
    if (floor >= goal * (1 - MET)) {
      return floor <= goal * (1 + MET)
          ? closed
          : new Solution(closed.year, 0, Result.PASSED_BY_FIXED);
    }
    Solution solution =
        solve(
            year,
            last.clone(),
            (outcome, level) -> {
              double value = quantity.applyAsDouble(outcome);
              return Math.abs(value - goal) <= ROUNDING * Math.max(1, goal)
                  ? level
                  : level * (value > floor ? (goal - floor) / (value - floor) : 2);
            });
    if (solution.result == Result.MET) {
      return solution;
    }
    Solution highest = atMaxF(year);
    return quantity.applyAsDouble(highest.year) > goal
        ? at(
            year,
            Search.root(
                level -> quantity.applyAsDouble(at(year, level).year) - goal,
                0,
                highest.level,
                ROUNDING))
        : highest;
  }

  /** The highest F at which the shares and the fixed catches hold. */
  public Solution atMaxF(Function<Fishing, YearOutcome> year) {
    double low = 0;
    double high = max[0];
    if (!canFailBelowMax()) {
      low = high;
    }
    for (int i = 0; i < HALVINGS && low < high; i++) {
      double middle = (low + high) / 2;
      if (at(year, middle).result == Result.MET) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Solution(at(year, low).year, low, Result.OUT_OF_REACH);
  }

  /** The level past which some fleet is surely at its maximum F. */
  public double maxLevel() {
    return max[0];
  }

  /** Whether shares or fixed catches can fail at a level below {@link #maxLevel}. */
  boolean canFailBelowMax() {
    return open.size() > 1 || !pattern.fixedCatches().isEmpty();
  }

  private interface Level {
    double next(YearOutcome outcome, double level);
  }

  private Solution solve(Function<Fishing, YearOutcome> year, double[] start, Level level) {
    UnaryOperator<double[]> map =
        unknowns -> {
          YearOutcome outcome = year.apply(Fishing.at(fullF(unknowns)));
          latest = outcome;
          return required(outcome, unknowns, level.next(outcome, unknowns[0]));
        };
    // Only shares can be without a solution.
    Optional<double[]> settled =
        open.size() > 1
            ? FixedPoint.attempt(map, start, max, MAX_STEPS)
            : Optional.of(FixedPoint.solve(map, start, max));
    if (settled.isEmpty()) {
      return new Solution(requireNonNull(latest), start[0], Result.UNSETTLED);
    }
    double[] found = settled.get();
    Result result = Result.MET;
    for (int i = 0; i < found.length; i++) {
      if (found[i] > 0 && found[i] >= max[i] * (1 - MET)) {
        result = i < firstFixed ? Result.OUT_OF_REACH : Result.FIXED_OUT_OF_REACH;
      }
    }
    // Zero has no scale to start the next solve from.
    for (int i = 0; i < found.length && result == Result.MET; i++) {
      last[i] = found[i] > 0 ? found[i] : last[i];
    }
    return new Solution(requireNonNull(latest), found[0], result);
  }

  private double[] fullF(double[] unknowns) {
    double[] fullF = pattern.givenF().clone();
    for (int fleet = 0; fleet < fullF.length; fleet++) {
      if (unknownOf[fleet] >= 0) {
        fullF[fleet] += unknowns[unknownOf[fleet]] * pattern.relativeF()[fleet];
      }
    }
    for (int i = firstFixed; i < unknowns.length; i++) {
      Numbers.addScaled(fullF, unknowns[i], fixed(i).relativeF());
    }
    return fullF;
  }

  /** The unknowns that would give this level, the shares and the fixed catches at this Z. */
  private double[] required(YearOutcome outcome, double[] unknowns, double level) {
    double[] required = new double[unknowns.length];
    required[0] = Math.min(level, max[0]);
    if (open.size() == 1) {
      required[1] = required[0];
    } else if (required[0] > 0) {
      System.arraycopy(sectorMultipliers(outcome, required[0]), 0, required, 1, open.size());
    }
    for (int i = firstFixed; i < required.length; i++) {
      FishingPattern.FixedCatch fixed = fixed(i);
      double perUnit = 0;
      for (int fleet = 0; fleet < unknownOf.length; fleet++) {
        perUnit +=
            fixed.relativeF()[fleet] > 0
                ? fixed.relativeF()[fleet] * perF(outcome, fleet, fixed.counted())
                : 0;
      }
      required[i] = fixed.amount() > 0 ? fixed.amount() / perUnit : 0;
    }
    return required;
  }

  /** Each open sector's multiplier, so that the shares hold at this Z and level. */
  private double[] sectorMultipliers(YearOutcome outcome, double level) {
    List<SectorCatch> sectors = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      double perMultiplier = 0;
      double fixed = 0;
      for (int fleet : open.get(i).fleets()) {
        double perF = perF(outcome, fleet, pattern.sharesOf());
        perMultiplier += pattern.relativeF()[fleet] * perF;
        fixed += pattern.relativeF()[fleet] > 0 ? 0 : outcome.fishing().fullF()[fleet] * perF;
      }
      // A sector that can catch nothing goes to its maximum F, which marks it as out of reach.
      if (!(perMultiplier > 0)) {
        return Arrays.copyOfRange(max, 1, firstFixed);
      }
      sectors.add(new SectorCatch(open.get(i).share(), weights[i], perMultiplier, fixed));
    }
    return SectorCatch.multipliers(sectors, level);
  }

  private static double perF(YearOutcome outcome, int fleet, @Nullable Counted counted) {
    return counted == null ? 1 : outcome.catchPerF(fleet, counted.basis(), counted.units());
  }

  private FishingPattern.FixedCatch fixed(int unknown) {
    return pattern.fixedCatches().get(unknown - firstFixed);
  }
}
