package org.shoalmse.om.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.LengthDistribution;
import org.shoalmse.om.internal.curves.PowerLaw;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.GroupSpec;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Year;

/**
 * How large a stock's fish are in one year, as each season starts.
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

  static Sizes of(StockSpec stock, Structure structure, Year year) {
    int ages = structure.ages();
    Sizes sizes =
        new Sizes(
            ages,
            stock.groups().stream().map(group -> group.growth().in(year)).toList(),
            new double[structure.seasons()][structure.cells()],
            new double[structure.seasons()][structure.cells()],
            new ArrayList<>());
    double elapsed = 0;
    for (int season = 0; season < structure.seasons(); season++) {
      List<LengthDistribution> key = new ArrayList<>();
      for (int group = 0; group < structure.groups(); group++) {
        GroupSpec spec = stock.groups().get(group);
        PowerLaw law = spec.weight().law(year);
        double[] means = new double[ages];
        for (int age = 0; age < ages; age++) {
          means[age] = sizes.growth.get(group).length(age + elapsed);
          sizes.meanLength[season][structure.cell(group, age)] = means[age];
          sizes.weight[season][structure.cell(group, age)] = law.at(means[age]);
        }
        key.addAll(LengthDistribution.normal(means, year.value(spec.growth().cv()), law.b()));
      }
      sizes.lengths.add(key);
      elapsed += structure.seasonLengths()[season];
    }
    return sizes;
  }

  /** A curve as it stands for each group. */
  public List<AgeLengthCurve> byGroup(Curve curve, Year year) {
    return growth.stream().map(group -> curve.in(year, group, ages - 1)).toList();
  }

  /** A curve's mean over the lengths of each cell. */
  public double[] meanByCell(List<AgeLengthCurve> byGroup, int season) {
    List<LengthDistribution> key = lengths.get(season);
    return Numbers.tabulate(
        key.size(), cell -> key.get(cell).mean(byGroup.get(cell / ages), cell % ages));
  }

  /** A curve's value at each cell's mean length. */
  double[] atMeanLength(Curve curve, Year year, int season) {
    List<AgeLengthCurve> byGroup = byGroup(curve, year);
    return Numbers.tabulate(
        meanLength[season].length,
        cell -> byGroup.get(cell / ages).at(cell % ages, meanLength[season][cell]));
  }
}
