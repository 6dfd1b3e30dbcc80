package org.shoalmse.om.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.CellCurve;
import org.shoalmse.om.internal.curves.LengthDistribution;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.GroupSpec;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Year;

/**
 * How large a stock's fish are in one year, as each season starts; a tabulated stock's lengths are
 * those of mid-season.
 *
 * @param growth by group
 * @param meanLength by season and cell
 * @param weight at the mean length, by season and cell
 * @param lengths the age-length key, by season and cell
 */
public record Sizes(
    int ages,
    List<VonBertalanffy> growth,
    double[][] meanLength,
    double[][] weight,
    List<List<LengthDistribution>> lengths) {

  /** Where weight is given by age, the fish of one age weigh as the cube of their lengths. */
  private static final double ISOMETRIC = 3;

  private static final VonBertalanffy NO_GROWTH =
      new VonBertalanffy(Double.NaN, Double.NaN, Double.NaN);

  static Sizes of(StockSpec stock, Structure structure, Year year) {
    int ages = structure.ages();
    Sizes sizes =
        new Sizes(
            ages,
            stock.groups().stream()
                .map(group -> group.growth() == null ? NO_GROWTH : group.growth().in(year))
                .toList(),
            new double[structure.seasons()][structure.cells()],
            new double[structure.seasons()][structure.cells()],
            new ArrayList<>());
    double elapsed = 0;
    for (int season = 0; season < structure.seasons(); season++) {
      List<LengthDistribution> key = new ArrayList<>();
      for (int group = 0; group < structure.groups(); group++) {
        GroupSpec spec = stock.groups().get(group);
        AgeLengthCurve weight = spec.weight().in(year, sizes.growth.get(group), ages - 1);
        double[] means = new double[ages];
        for (int age = 0; age < ages; age++) {
          means[age] = sizes.growth.get(group).length(age + elapsed);
          sizes.meanLength[season][structure.cell(group, age)] = means[age];
          sizes.weight[season][structure.cell(group, age)] = weight.at(age, means[age]);
        }
        key.addAll(ageLengthKey(spec, means, year));
      }
      sizes.lengths.add(key);
      elapsed += structure.seasonLengths()[season];
    }
    return sizes;
  }

  private static List<LengthDistribution> ageLengthKey(GroupSpec group, double[] means, Year year) {
    GroupSpec.GrowthSpec growth = group.growth();
    return growth == null
        ? Collections.nCopies(means.length, LengthDistribution.UNKNOWN)
        : LengthDistribution.normal(
            means,
            year.value(growth.cv()),
            group.weight() instanceof Curve.Power power ? year.value(power.b()) : ISOMETRIC);
  }

  static Sizes withoutLengths(Structure structure, double[][] weight) {
    double[][] unknown = new double[structure.seasons()][];
    Arrays.fill(unknown, Numbers.filled(structure.cells(), Double.NaN));
    return new Sizes(
        structure.ages(),
        Collections.nCopies(structure.groups(), NO_GROWTH),
        unknown,
        weight,
        Collections.nCopies(
            structure.seasons(),
            Collections.nCopies(structure.cells(), LengthDistribution.UNKNOWN)));
  }

  /** NaN for a stock that has no lengths. */
  public double largestLinf() {
    return growth.stream().mapToDouble(VonBertalanffy::linf).max().orElseThrow();
  }

  CellCurve byCell(Curve curve, Year year) {
    return CellCurve.of(byGroup(curve, year), ages);
  }

  /** A curve as it stands for each group. */
  private List<AgeLengthCurve> byGroup(Curve curve, Year year) {
    return growth.stream().map(group -> curve.in(year, group, ages - 1)).toList();
  }

  /** A curve's value at each cell's mean length. */
  double[] atMeanLength(Curve curve, Year year, int season) {
    List<AgeLengthCurve> byGroup = byGroup(curve, year);
    return Numbers.tabulate(
        meanLength[season].length,
        cell -> byGroup.get(cell / ages).at(cell % ages, meanLength[season][cell]));
  }
}
