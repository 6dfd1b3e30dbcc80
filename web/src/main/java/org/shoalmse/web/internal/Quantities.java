package org.shoalmse.web.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.input.internal.forecast.Display;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Biology;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.om.internal.dynamics.Settlement;
import org.shoalmse.om.internal.dynamics.TimeOfYear;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.AllocationSpec;

/** What the chart can show of a year, whole or split. */
record Quantities(ServedModel model) {
  enum Kind {
    RETAINED,
    DISCARDS,
    F,
    SPAWNING,
    BIOMASS,
    RECRUITS;

    boolean isOfFleets() {
      return this == RETAINED || this == DISCARDS || this == F;
    }
  }

  enum Split {
    NONE,
    FLEET,
    GROUP,
    SEASON,
    AREA
  }

  /**
   * Some of the fleets' parts, in one or all seasons and areas.
   *
   * @param season empty for all
   * @param area empty for all
   */
  record Slice(String name, int[] parts, OptionalInt season, OptionalInt area) {}

  List<Slice> slices(Split split) {
    Fishery fishery = model.fishery();
    int[] all = IntStream.range(0, fishery.parts()).toArray();
    OptionalInt any = OptionalInt.empty();
    IntFunction<Slice> fleet =
        position -> new Slice(model.fleetName(position), fishery.partsOf(position), any, any);
    List<AllocationSpec.Sector> sectors = fishery.model().allocation().sectors();
    IntStream fleets = IntStream.range(0, fishery.fleets().size());
    return switch (split) {
      case NONE -> List.of(new Slice("", all, any, any));
      case FLEET -> fleets.mapToObj(fleet).toList();
      case GROUP ->
          Stream.concat(
                  sectors.stream()
                      .map(
                          sector ->
                              new Slice(
                                  model.display().name(sector.name()),
                                  fishery.partsOf(sector.fleets()),
                                  any,
                                  any)),
                  fleets
                      .filter(
                          position ->
                              sectors.stream()
                                  .noneMatch(sector -> sector.fleets().contains(position)))
                      .mapToObj(fleet))
              .toList();
      case SEASON ->
          IntStream.range(0, fishery.seasons())
              .mapToObj(
                  season ->
                      new Slice(
                          model.display().name(Display.season(season)),
                          Arrays.stream(all)
                              .filter(part -> fishery.seasonOf(part) == season)
                              .toArray(),
                          OptionalInt.of(season),
                          any))
              .toList();
      case AREA ->
          IntStream.range(0, fishery.model().areas().size())
              .mapToObj(
                  area ->
                      new Slice(
                          model.display().name(fishery.model().areaNames().get(area)),
                          all,
                          any,
                          OptionalInt.of(area)))
              .toList();
    };
  }

  double of(Kind kind, Units units, Slice slice, YearOutcome year) {
    Biology biology = year.schedule().biology();
    return switch (kind) {
      case RETAINED -> caught(new Counted(Basis.LANDINGS, units), slice, year);
      case DISCARDS ->
          Math.max(
              0,
              caught(new Counted(Basis.DEAD, units), slice, year)
                  - caught(new Counted(Basis.LANDINGS, units), slice, year));
      case F -> fishing(slice, year);
      case SPAWNING ->
          slice.season.isPresent() || slice.area.isPresent()
              ? present(
                  slice,
                  slice.season.isPresent()
                      ? new TimeOfYear(slice.season.getAsInt(), 0)
                      : year.schedule().structure().spawning(),
                  biology.spawningOutput(),
                  year)
              : year.spawningBiomass();
      case BIOMASS ->
          present(
              slice,
              new TimeOfYear(slice.season.orElse(0), 0),
              biology.weight()[slice.season.orElse(0)],
              year);
      case RECRUITS -> recruits(slice, year);
    };
  }

  private static double caught(Counted counted, Slice slice, YearOutcome year) {
    return slice.area.isEmpty()
        ? counted.of(year, slice.parts)
        : Arrays.stream(slice.parts)
            .mapToDouble(part -> year.caughtIn(slice.area.getAsInt(), part, counted))
            .sum();
  }

  /**
   * F_std, parted so that the slices add up to it: by dead catch, or by full F where it is their
   * sum.
   */
  private double fishing(Slice slice, YearOutcome year) {
    FStatistic.Kind kind = model.fishery().model().reference().statistic().kind();
    if (kind == FStatistic.Kind.SUM_OF_FULL_F && slice.area.isEmpty()) {
      // A fleet whose released fish all live has an F, though it kills none.
      return Arrays.stream(slice.parts).mapToDouble(part -> year.fishing().fullF()[part]).sum();
    }
    Counted dead =
        new Counted(
            Basis.DEAD,
            kind == FStatistic.Kind.EXPLOITATION_BIOMASS ? Units.WEIGHT : Units.NUMBERS);
    double perCatch = model.fishery().statistic(year) / year.caught(dead.basis(), dead.units());
    double total = 0;
    for (int part : slice.parts) {
      double here = caught(dead, new Slice("", new int[] {part}, slice.season, slice.area), year);
      total +=
          here == 0
              ? 0
              : here
                  * (kind == FStatistic.Kind.SUM_OF_FULL_F
                      ? year.fishing().fullF()[part] / dead.of(year, part)
                      : perCatch);
    }
    return total;
  }

  private double present(Slice slice, TimeOfYear moment, double[] byCell, YearOutcome year) {
    return areas(slice).mapToDouble(area -> Numbers.dot(year.numbers(moment, area), byCell)).sum();
  }

  private double recruits(Slice slice, YearOutcome year) {
    double[][] shares = year.schedule().biology().recruitShares();
    List<Settlement> settlement = year.schedule().structure().settlement();
    double own =
        areas(slice)
            .mapToDouble(
                area ->
                    IntStream.range(0, settlement.size())
                        .filter(
                            group ->
                                slice.season.isEmpty()
                                    || settlement.get(group).moment().season()
                                        == slice.season.getAsInt())
                        .mapToDouble(group -> shares[area][group])
                        .sum())
            .sum();
    return year.recruits() * own / Arrays.stream(shares).mapToDouble(Numbers::sum).sum();
  }

  private IntStream areas(Slice slice) {
    return slice.area.isPresent()
        ? slice.area.stream()
        : IntStream.range(0, model.fishery().model().areas().size());
  }
}
