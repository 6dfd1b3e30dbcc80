package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchCap;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.FleetSchedule;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.model.GearCurves;

/**
 * A fishery under one management: each year's schedule, and how its fishing is divided. For one
 * thread.
 */
public final class ManagedFishery {
  private final Fishery fishery;
  private final Management management;
  private final int[] directed;
  private final Map<Integer, List<Management.Fixed>> fixed;

  /** Years that are alike share these, so that a solver can go on from the last. */
  private final Map<List<Object>, FishingPattern> patterns = new HashMap<>();

  private final IdentityHashMap<Schedule, Schedule> schedules = new IdentityHashMap<>();

  public ManagedFishery(Fishery fishery, Management management) {
    this.fishery = fishery;
    this.management = management;
    directed = fishery.partsOf(fishery.directed());
    fixed = management.fixed().stream().collect(Collectors.groupingBy(Management.Fixed::year));
  }

  public Fishery fishery() {
    return fishery;
  }

  public Management management() {
    return management;
  }

  public double directedCatch(Counted counted, YearOutcome year) {
    return counted.of(year, directed);
  }

  /**
   * The target that holds F_std level, or under Stock Synthesis's method the multiple of relative
   * F.
   */
  AnnualTarget holding(double held) {
    return management.ss3().isPresent()
        ? new AnnualTarget.FMultiplier(held)
        : new AnnualTarget.FStd(held);
  }

  /** A multiple of relative F, as far as Stock Synthesis's limit on its multiplier allows. */
  double limited(double multiple) {
    double each = fishery.multiplier(management.relativeF());
    return management
        .ss3()
        .map(own -> own.limitedMultiplier(multiple * each) / each)
        .orElse(multiple);
  }

  /** What the OFL and the other limits count. */
  public Counted limitsCount() {
    return management.ss3().isPresent() ? Counted.DEAD_BIOMASS : management.quota();
  }

  /** A year's catch as the OFL counts it. */
  public double againstLimits(YearOutcome year) {
    return limitsCount().of(year, countedParts());
  }

  /** The catch that MSY maximises. */
  double yieldOf(YearOutcome year) {
    return management
        .target()
        .yield()
        .of(year, management.ss3().isPresent() ? countedParts() : directed);
  }

  public int[] countedParts() {
    Set<Integer> omitted = management.ss3().map(Ss3Conventions::omittedBycatch).orElse(Set.of());
    return IntStream.range(0, fishery.parts())
        .filter(part -> !omitted.contains(fishery.fleetOf(part)))
        .toArray();
  }

  Schedule schedule(int year) {
    Fishery.Conditions usual = fishery.in(year);
    return management.changes().isEmpty()
        ? usual.schedule()
        : schedules.computeIfAbsent(usual.schedule(), key -> changed(usual));
  }

  private Schedule changed(Fishery.Conditions usual) {
    List<FleetSchedule> parts = new ArrayList<>(usual.schedule().fleets());
    management
        .changes()
        .forEach(
            (fleet, change) -> {
              GearCurves curves = change.on(usual.gear().get(fleet));
              List<Gear> gear = curves.gear();
              for (int part : fishery.partsOf(fleet)) {
                parts.set(
                    part,
                    new FleetSchedule(
                        gear,
                        curves.minimumSize(),
                        parts.get(part).seasonShares(),
                        parts.get(part).grounds()));
              }
            });
    return new Schedule(usual.schedule().structure(), usual.schedule().biology(), parts);
  }

  /** After the last stated year, a bycatch fleet whose F was fixed in it keeps that F. */
  List<Management.Fixed> fixed(int year) {
    return year <= fishery.lastYear()
        ? fixed.getOrDefault(year, List.of())
        : fixed(fishery.lastYear()).stream()
            .filter(one -> one.counted() == null && fishery.fleets().get(one.fleet()).bycatch())
            .toList();
  }

  public boolean fixesDirectedFleet(int year) {
    return fixed(year).stream().anyMatch(one -> !fishery.fleets().get(one.fleet()).bycatch());
  }

  public boolean fixesEveryDirectedFleet(int year) {
    FishingPattern pattern = pattern(year);
    return fixesDirectedFleet(year)
        && (!pattern.isOpen()
            || Arrays.stream(directed).allMatch(part -> pattern.relativeF()[part] == 0));
  }

  /** A year late enough that nothing changes any more. */
  int equilibriumYear() {
    return Math.max(
        fishery.lastYear() + 1,
        management.allocation().holders().isEmpty() ? 0 : management.allocation().from());
  }

  public double[] shares(int year) {
    return management
        .allocation()
        .shares(Math.min(year, Math.max(fishery.lastYear(), management.allocation().from())));
  }

  FishingPattern pattern(int year) {
    double[] shares = shares(year);
    List<Object> key = new ArrayList<>();
    Arrays.stream(shares).forEach(key::add);
    fixed(year)
        .forEach(
            one -> key.add(Arrays.asList(one.fleet(), one.season(), one.counted(), one.amount())));
    Schedule schedule = fishery.in(year).schedule();
    IntStream.range(0, fishery.parts()).filter(schedule::isShutOut).forEach(key::add);
    return patterns.computeIfAbsent(key, absent -> pattern(shares, fixed(year), schedule));
  }

  /** The sectors of a year, with their shares. */
  public List<FishingPattern.Sector> sectors(int year) {
    return sectors(shares(year));
  }

  private FishingPattern pattern(double[] shares, List<Management.Fixed> known, Schedule schedule) {
    double[] relativeF = management.relativeF().clone();
    // Stock Synthesis shares out catch only after the year's F is set.
    boolean later = management.ss3().isPresent() && !management.allocation().inF();
    List<FishingPattern.Sector> sectors = later ? List.of() : sectors(shares);
    sectors.forEach(sector -> fillRelativeF(relativeF, sector.fleets()));
    double[] usual = relativeF.clone();
    Numbers.addScaled(usual, 1, management.heldF());
    double[] givenF = management.heldF().clone();
    List<FishingPattern.FixedCatch> catches = new ArrayList<>();
    for (Management.Fixed one : known) {
      int[] parts =
          one.season().isPresent()
              ? new int[] {fishery.part(one.fleet(), one.season().getAsInt())}
              : fishery.partsOf(one.fleet());
      boolean noRecentF = Arrays.stream(parts).allMatch(part -> usual[part] == 0);
      double[] own = new double[usual.length];
      for (int part : parts) {
        own[part] =
            noRecentF
                ? fishery.stock().structure().seasonLengths()[fishery.seasonOf(part)]
                : usual[part];
        relativeF[part] = 0;
        givenF[part] = 0;
      }
      if (one.counted() == null) {
        Numbers.addScaled(givenF, one.amount(), Numbers.shares(own));
      } else {
        catches.add(
            new FishingPattern.FixedCatch(Numbers.shares(own), one.counted(), one.amount()));
      }
    }
    // With no directed fleet left to follow, scaled bycatch must not fill the year's F.
    if (management.ss3().isEmpty()
        && Arrays.stream(directed).allMatch(part -> relativeF[part] == 0)) {
      Numbers.addScaled(givenF, 1, relativeF);
      Arrays.fill(relativeF, 0);
    }
    IntStream.range(0, givenF.length)
        .filter(schedule::isShutOut)
        .forEach(
            part -> {
              relativeF[part] = 0;
              givenF[part] = 0;
            });
    return new FishingPattern(
        relativeF,
        givenF,
        catches,
        sectors,
        management.allocation().inF() ? null : management.quota());
  }

  /** A holder with shares by season is a sector in each. */
  private List<FishingPattern.Sector> sectors(double[] shares) {
    List<FishingPattern.Sector> sectors = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      SectorAllocation.Holder holder = management.allocation().holders().get(i);
      int[] parts = fishery.partsOf(holder.fleets());
      double[] split = holder.seasonShares().length == 0 ? new double[] {1} : holder.seasonShares();
      for (int season = 0; season < split.length; season++) {
        int only = season;
        sectors.add(
            new FishingPattern.Sector(
                holder.name() + (split.length == 1 ? "" : " in season " + (season + 1)),
                Arrays.stream(parts)
                    .filter(part -> split.length == 1 || fishery.seasonOf(part) == only)
                    .toArray(),
                shares[i] * split[season]));
      }
    }
    return sectors;
  }

  /** A fleet with no recent F still fishes if it has an allocation. */
  private void fillRelativeF(double[] relativeF, int[] parts) {
    if (Arrays.stream(parts).allMatch(part -> relativeF[part] == 0)) {
      IntToDoubleFunction yearly =
          part ->
              Arrays.stream(fishery.partsOf(fishery.fleetOf(part)))
                  .mapToDouble(own -> management.relativeF()[own])
                  .sum();
      boolean never = Arrays.stream(parts).mapToDouble(yearly).sum() == 0;
      for (int part : parts) {
        relativeF[part] =
            (never
                    ? Numbers.sum(management.relativeF()) / fishery.fleets().size()
                    : yearly.applyAsDouble(part))
                / fishery.seasons();
      }
    }
  }

  /** Caps hold down only the fishing that is solved for. */
  List<CatchCap> caps(int year, YearOutcome free) {
    Management.Caps stated = management.caps();
    if (year < stated.from() || (stated.byFleet().isEmpty() && stated.byArea().isEmpty())) {
      return List.of();
    }
    double[] relativeF = pattern(year).relativeF();
    List<CatchCap> caps = new ArrayList<>();
    stated
        .byFleet()
        .forEach(
            (fleet, most) -> {
              int[] parts = fishery.partsOf(fleet);
              caps.add(
                  new CatchCap(
                      Arrays.stream(parts).filter(part -> relativeF[part] > 0).toArray(),
                      outcome -> stated.counted().of(outcome, parts),
                      most));
            });
    stated
        .byArea()
        .forEach(
            (area, most) ->
                caps.add(
                    new CatchCap(
                        IntStream.range(0, relativeF.length)
                            .filter(
                                part ->
                                    relativeF[part] > 0
                                        && free.caughtIn(area, part, stated.counted()) > 0)
                            .toArray(),
                        outcome ->
                            IntStream.range(0, relativeF.length)
                                .mapToDouble(part -> outcome.caughtIn(area, part, stated.counted()))
                                .sum(),
                        most)));
    return caps;
  }
}
