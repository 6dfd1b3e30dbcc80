package org.shoalmse.assess.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Objective;
import org.shoalmse.numerics.internal.optimiser.Penalty;

/**
 * The objective in log K and log MSY: each index's normal density about {@code log(q·B)}, a prior
 * on MSY over B_MSY, and a penalty on catches that the stock cannot give. The two derivatives are
 * carried forward with the biomass.
 *
 * <p>When biomass is free, the log of B/K in each year after the first is a parameter too, and a
 * penalty ties its growth to the model's.
 */
final class ProductionLikelihood implements Objective {
  private static final double PENALTY = 100;

  final double[] catches;
  final List<AgeData.Index> indices;
  final ProductionSettings settings;
  final double priorRate;
  final double[] biomass;
  final double[] logQ;
  boolean atLimit;

  /** The largest mean square of an index's standardised residuals. */
  double indexMisfit;

  final @Nullable Penalty freeBiomass;

  /** The derivatives of log biomass, by year and parameter. */
  private final double[][] slopes;

  ProductionLikelihood(
      double[] catches,
      List<AgeData.Index> indices,
      ProductionSettings settings,
      double priorRate,
      @Nullable Penalty freeBiomass) {
    this.freeBiomass = freeBiomass;
    this.catches = catches;
    this.indices = indices;
    this.settings = settings;
    this.priorRate = priorRate;
    biomass = new double[catches.length + 1];
    slopes = new double[catches.length + 1][2];
    logQ = new double[indices.size()];
  }

  PellaTomlinson model(double[] point) {
    return new PellaTomlinson(Math.exp(point[0]), Math.exp(point[1]), settings.shape());
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    PellaTomlinson model = model(point);
    double score = Math.log(model.rateAtMsy() / priorRate) / settings.rateLogSd();
    Arrays.fill(gradient, 0);
    indexMisfit = 0;
    gradient[0] = -score / settings.rateLogSd();
    gradient[1] = score / settings.rateLogSd();
    double value =
        score * score / 2
            + (freeBiomass == null ? project(model, gradient) : tie(freeBiomass, point, gradient));
    for (int index = 0; index < logQ.length; index++) {
      value += fit(index, gradient);
    }
    return value;
  }

  private double project(PellaTomlinson model, double[] gradient) {
    double penalty = 0;
    atLimit = false;
    biomass[0] = model.k() * settings.initialDepletion();
    slopes[0][0] = 1;
    for (int year = 0; year < catches.length; year++) {
      double x = biomass[year] / model.k();
      double growth = model.growth(biomass[year], catches[year]);
      double bent = PellaTomlinson.barrier(growth);
      double excess = Math.max(0, PellaTomlinson.LEAST_LEFT - growth);
      double throughX = model.msy() * model.productionSlope(x) / model.k();
      double[] growthSlope = {-throughX, model.msy() * model.production(x) / biomass[year]};
      Numbers.addScaled(growthSlope, throughX - (growth - 1), slopes[year]);
      biomass[year + 1] = biomass[year] * bent;
      System.arraycopy(slopes[year], 0, slopes[year + 1], 0, 2);
      Numbers.addScaled(
          slopes[year + 1],
          excess > 0 ? bent / (PellaTomlinson.LEAST_LEFT * PellaTomlinson.LEAST_LEFT) : 1 / bent,
          growthSlope);
      penalty += PENALTY * Math.log1p(excess) * Math.log1p(excess);
      Numbers.addScaled(gradient, -2 * PENALTY * Math.log1p(excess) / (1 + excess), growthSlope);
      atLimit |= excess > 0;
    }
    return penalty;
  }

  private double tie(Penalty penalty, double[] point, double[] gradient) {
    PellaTomlinson model = model(point);
    double value = 0;
    atLimit = false;
    biomass[0] = model.k() * settings.initialDepletion();
    for (int year = 0; year < catches.length; year++) {
      biomass[year + 1] = model.k() * Math.exp(point[2 + year]);
      double bent = biomass[year + 1] / biomass[year];
      double growth = PellaTomlinson.unbent(bent);
      double needed = model.growth(biomass[year], catches[year]);
      double excess = Math.max(0, PellaTomlinson.LEAST_LEFT - growth);
      value +=
          penalty.value(year, growth - needed) + PENALTY * Math.log1p(excess) * Math.log1p(excess);
      atLimit |= excess > 0;

      double neededBar = -penalty.slope(year);
      double growthBar = -neededBar - 2 * PENALTY * Math.log1p(excess) / (1 + excess);
      double logBentBar =
          growthBar
              * (excess > 0 ? PellaTomlinson.LEAST_LEFT * PellaTomlinson.LEAST_LEFT / bent : bent);
      double x = biomass[year] / model.k();
      double throughX = model.msy() * model.productionSlope(x) / model.k();
      gradient[0] -= neededBar * throughX;
      gradient[1] += neededBar * model.msy() * model.production(x) / biomass[year];
      reverseBiomass(year, neededBar * (throughX - (needed - 1)) - logBentBar, gradient);
      reverseBiomass(year + 1, logBentBar, gradient);
    }
    return value;
  }

  /** Passes the derivative for a year's log biomass to the parameters. */
  private void reverseBiomass(int year, double bar, double[] gradient) {
    if (freeBiomass == null) {
      Numbers.addScaled(gradient, bar, slopes[year]);
      return;
    }
    gradient[0] += bar;
    if (year > 0) {
      gradient[1 + year] += bar;
    }
  }

  /** Log biomass when an index is taken. */
  double logBiomass(AgeData.Index index, int year) {
    return (1 - index.timing()) * Math.log(biomass[year])
        + index.timing() * Math.log(biomass[year + 1]);
  }

  private double fit(int position, double[] gradient) {
    AgeData.Index index = indices.get(position);
    int[] years =
        IntStream.range(0, catches.length).filter(year -> index.values()[year] > 0).toArray();
    double[] residuals =
        Numbers.tabulate(
            years.length, i -> Math.log(index.values()[years[i]]) - logBiomass(index, years[i]));
    logQ[position] = Numbers.sum(residuals) / years.length;
    double[] scores =
        Numbers.tabulate(
            years.length, i -> (residuals[i] - logQ[position]) / index.logSd()[years[i]]);
    double meanPull =
        Numbers.sum(Numbers.tabulate(years.length, i -> scores[i] / index.logSd()[years[i]]))
            / years.length;
    double value = 0;
    for (int i = 0; i < years.length; i++) {
      double sd = index.logSd()[years[i]];
      value += scores[i] * scores[i] / 2 + Math.log(sd * Math.sqrt(2 * Math.PI));
      reverseBiomass(years[i], (meanPull - scores[i] / sd) * (1 - index.timing()), gradient);
      reverseBiomass(years[i] + 1, (meanPull - scores[i] / sd) * index.timing(), gradient);
    }
    indexMisfit = Math.max(indexMisfit, Numbers.dot(scores, scores) / Math.max(1, years.length));
    return value;
  }
}
