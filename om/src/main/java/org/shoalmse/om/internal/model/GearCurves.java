package org.shoalmse.om.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.LengthDistribution;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.spec.ExploitationSpec;
import org.shoalmse.om.internal.spec.Year;
import org.shoalmse.om.internal.spec.Yearly;

/**
 * A fleet's curves at length and age, by group. They stay with the model so that a new size limit
 * can be turned into a new {@link Gear}, and lengths can be sampled.
 */
public record GearCurves(
    Sizes sizes,
    List<AgeLengthCurve> selectivity,
    List<AgeLengthCurve> retention,
    List<AgeLengthCurve> discardMortality,
    double minimumSize,
    double maximumSize) {

  /** A length this many times Linf is a slip of units. */
  private static final double BEYOND_ANY_FISH = 4;

  static GearCurves of(ExploitationSpec spec, Sizes sizes, Year year) {
    Yearly maximum = spec.maximumSize();
    double least = spec.minimumSize() == null ? 0 : year.value(spec.minimumSize());
    double most = maximum == null ? Double.POSITIVE_INFINITY : year.value(maximum);
    double linf = sizes.growth().stream().mapToDouble(VonBertalanffy::linf).max().orElseThrow();
    Stream.of(
            spec.selectivity().startLength(),
            spec.retention().startLength(),
            Optional.ofNullable(spec.minimumSize()))
        .flatMap(Optional::stream)
        .forEach(
            length -> {
              if (year.value(length) > BEYOND_ANY_FISH * linf) {
                throw year.problem(
                    length.origin(),
                    "is " + Numbers.show(year.value(length)),
                    "no fish of this stock is so long, so give it in the unit of linf, "
                        + Numbers.show(linf)
                        + ", or give the stock a value of its own under `stocks`");
              }
            });
    if (maximum != null && most <= least) {
      throw year.problem(
          maximum.origin(),
          "is " + Numbers.show(most),
          "it must be above min, " + Numbers.show(least));
    }
    return new GearCurves(
        sizes,
        sizes.byGroup(spec.selectivity(), year),
        sizes.byGroup(spec.retention(), year),
        sizes.byGroup(spec.discardMortality(), year),
        least,
        most);
  }

  public GearCurves withMinimumSize(double length) {
    return new GearCurves(sizes, selectivity, retention, discardMortality, length, maximumSize);
  }

  /** The gear of each season. */
  public List<Gear> gear() {
    return IntStream.range(0, sizes.lengths().size()).mapToObj(this::gear).toList();
  }

  /** The share of one length class that a full F of 1 lands. */
  public double landed(int season, int cell, int lengthClass) {
    LengthDistribution fish = sizes.lengths().get(season).get(cell);
    return at(selectivity, cell, fish.lengths()[lengthClass]) * kept(cell, fish, lengthClass);
  }

  /**
   * The selected fish of a cell have the cell's weight. That weight is split between the fates by
   * length, so the fish that a size limit keeps are heavier than those it throws back.
   */
  private Gear gear(int season) {
    int cells = sizes.weight()[season].length;
    Gear.Fates numbers = emptyFates(cells);
    Gear.Fates weight = emptyFates(cells);
    for (int cell = 0; cell < cells; cell++) {
      LengthDistribution fish = sizes.lengths().get(season).get(cell);
      for (int i = 0; i < fish.lengths().length; i++) {
        double selected = at(selectivity, cell, fish.lengths()[i]);
        double kept = kept(cell, fish, i);
        double dying = at(discardMortality, cell, fish.lengths()[i]);
        add(numbers, cell, selected * fish.numbers()[i], kept, dying);
        add(weight, cell, selected * fish.weights()[i], kept, dying);
      }
      double scale =
          weight.selected()[cell] > 0
              ? sizes.weight()[season][cell] * (numbers.selected()[cell] / weight.selected()[cell])
              : 0;
      for (double[] fate :
          List.of(weight.selected(), weight.retained(), weight.dead(), weight.deadIfReleased())) {
        fate[cell] *= scale;
      }
    }
    return new Gear(numbers, weight);
  }

  private double kept(int cell, LengthDistribution fish, int lengthClass) {
    return at(retention, cell, fish.lengths()[lengthClass])
        * fish.shareBetween(lengthClass, minimumSize, maximumSize);
  }

  private double at(List<AgeLengthCurve> byGroup, int cell, double length) {
    return byGroup.get(cell / sizes.ages()).at(cell % sizes.ages(), length);
  }

  private static void add(Gear.Fates fates, int cell, double selected, double kept, double dying) {
    fates.selected()[cell] += selected;
    fates.retained()[cell] += selected * kept;
    fates.dead()[cell] += selected * (kept + (1 - kept) * dying);
    fates.deadIfReleased()[cell] += selected * dying;
  }

  private static Gear.Fates emptyFates(int cells) {
    return new Gear.Fates(
        new double[cells], new double[cells], new double[cells], new double[cells]);
  }
}
