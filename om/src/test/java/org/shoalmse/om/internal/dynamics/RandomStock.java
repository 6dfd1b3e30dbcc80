package org.shoalmse.om.internal.dynamics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;

/** A stock of random structure and rates, for properties that must hold on any. */
record RandomStock(Schedule schedule, Population start, SplittableRandom random) {

  static RandomStock of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int ages = random.nextInt(3, 15);
    int groups = random.nextInt(1, 4);
    int areas = random.nextInt(1, 4);
    double[] seasons = Numbers.shares(random.doubles(random.nextInt(1, 4), 0.2, 1).toArray());
    double spawning = random.nextBoolean() ? 0 : random.nextDouble();
    double settling = spawning + (random.nextBoolean() ? 0 : random.nextDouble());
    Structure structure =
        new Structure(
            ages,
            Collections.nCopies(
                groups, new Settlement(TimeOfYear.of(settling % 1, seasons), (int) settling)),
            TimeOfYear.of(spawning, seasons),
            random.doubles(areas, 0.3, 1).toArray(),
            seasons,
            random.nextInt(3) == 0 ? CatchEquation.POPE : CatchEquation.BARANOV,
            3);
    int cells = structure.cells();
    double[] weight = Numbers.tabulate(cells, cell -> 0.2 + cell % ages);
    double[] maturity = Numbers.tabulate(cells, cell -> cell % ages == 0 ? 0 : random.nextDouble());
    double[] shares = Numbers.shares(random.doubles((long) areas * groups, 0.1, 1).toArray());
    Biology biology =
        new Biology(
            Arrays.stream(seasons)
                .mapToObj(length -> random.doubles(cells, 0.1 * length, 0.6 * length).toArray())
                .toArray(double[][]::new),
            Arrays.stream(seasons).mapToObj(length -> weight).toArray(double[][]::new),
            maturity,
            maturity,
            IntStream.range(0, areas)
                .mapToObj(area -> Arrays.copyOfRange(shares, area * groups, (area + 1) * groups))
                .toArray(double[][]::new),
            IntStream.range(0, areas > 1 ? areas : 0)
                .mapToObj(
                    from ->
                        new Biology.Move(
                            random.nextInt(seasons.length),
                            from,
                            (from + 1) % areas,
                            random.doubles(cells).toArray()))
                .toList(),
            groups > 1
                ? List.of(new Biology.SexChange(0, 1, random.doubles(ages).toArray()))
                : List.of());
    List<FleetSchedule> fleets =
        IntStream.range(0, random.nextInt(1, 7))
            .mapToObj(fleet -> fleet(random, structure, weight))
            .toList();
    return new RandomStock(
        new Schedule(structure, biology, fleets),
        new Population(
            IntStream.range(0, areas)
                .mapToObj(
                    area ->
                        Numbers.tabulate(
                            cells, cell -> cell % ages == 0 ? 0 : 100 * random.nextDouble()))
                .toArray(double[][]::new),
            0),
        random);
  }

  private static FleetSchedule fleet(
      SplittableRandom random, Structure structure, double[] weight) {
    double[] selected = Numbers.tabulate(weight.length, cell -> Math.pow(random.nextDouble(), 3));
    double kept = random.nextDouble(0.3, 1);
    double dying = random.nextDouble();
    Function<double[], Gear.Fractions> fates =
        base ->
            new Gear.Fractions(
                base,
                Numbers.scaled(base, kept),
                Numbers.scaled(base, kept + (1 - kept) * dying),
                Numbers.scaled(base, dying));
    Gear gear =
        new Gear(
            fates.apply(selected),
            fates.apply(Numbers.tabulate(weight.length, cell -> selected[cell] * weight[cell])));
    boolean[] all = EffortDistribution.everywhere(structure.areas()).home();
    return new FleetSchedule(
        Collections.nCopies(structure.seasons(), gear),
        0,
        Numbers.shares(random.doubles(structure.seasons(), 0.1, 1).toArray()),
        EffortDistribution.of(all, all, random.nextInt(3)));
  }

  int fleets() {
    return schedule.fleets().size();
  }

  Fishing fishing(double most) {
    return Fishing.at(random.doubles(fleets(), 0, most / fleets()).toArray());
  }

  StockYear year() {
    return new StockYear(schedule, start, sb -> 50, new double[fleets()]);
  }
}
