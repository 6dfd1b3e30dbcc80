package org.shoalmse.assess.internal.production;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.model.DeltaMethod;
import org.shoalmse.assess.internal.model.Diagnosis;
import org.shoalmse.assess.internal.model.Failure;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.optimiser.Curvature;
import org.shoalmse.numerics.internal.optimiser.Minimum;
import org.shoalmse.numerics.internal.optimiser.Penalty;
import org.shoalmse.numerics.internal.optimiser.PenaltySearch;
import org.shoalmse.numerics.internal.optimiser.Preconditioner;
import org.shoalmse.numerics.internal.optimiser.QuasiNewton;
import org.shoalmse.om.internal.Lazy;

/** A surplus production model after its search. */
public final class ProductionFit {
  /** K at each start, as multiples of the K whose MSY is the largest catch. */
  private static final double[] STARTS = {1, 3, 10};

  /**
   * A fit in which catch never reaches this share of biomass has run off towards an infinite stock.
   */
  private static final double LEAST_TELLING_RATE = 1e-3;

  private static final int MAX_EVALUATIONS = 200;

  /** The largest share of biomass that is caught, at each start with biomass free. */
  private static final double[] START_RATES = {0.5, 0.1};

  /** An index that is missed by three SDs, as a root mean square, hints at a local minimum. */
  private static final double MAX_INDEX_MISFIT = 9;

  private final ProductionLikelihood likelihood;
  private final Minimum minimum;

  private ProductionFit(ProductionLikelihood likelihood, Minimum minimum) {
    this.likelihood = likelihood;
    this.minimum = minimum;
    likelihood.evaluate(minimum.point(), new double[minimum.point().length]);
  }

  /**
   * The best of several starts, since the surface can have more than one local minimum. Unless that
   * is clearly good, others are tried with each year's biomass free.
   */
  public static ProductionFit of(
      double[] catches,
      List<AgeData.Index> indices,
      ProductionSettings settings,
      double priorRate) {
    ProductionFit best = null;
    for (double multiple : STARTS) {
      best =
          fromSize(new ProductionLikelihood(catches, indices, settings, priorRate, null), multiple)
              .orBetter(best);
    }
    for (double rate : START_RATES) {
      if (requireNonNull(best).isDoubtful()) {
        Penalty penalty = new Penalty(catches.length);
        best =
            fromIndex(
                    new ProductionLikelihood(catches, indices, settings, priorRate, penalty),
                    penalty,
                    rate)
                .orBetter(best);
      }
    }
    return requireNonNull(best);
  }

  private static ProductionFit fromSize(ProductionLikelihood model, double multiple) {
    double msy = multiple * Numbers.max(model.catches);
    double[] start = {
      Math.log(msy / (model.priorRate * PellaTomlinson.peak(model.settings.shape()))), Math.log(msy)
    };
    return new ProductionFit(
        model,
        QuasiNewton.minimise(
            model,
            start,
            Preconditioner.diagonal(new double[] {100, 100}),
            new Curvature(),
            MAX_EVALUATIONS));
  }

  /** Starts from a biomass that follows the index. */
  private static ProductionFit fromIndex(
      ProductionLikelihood model, Penalty penalty, double mostRate) {
    int years = model.catches.length;
    double[] index = AgeData.trend(model.indices, years);
    double[] x = Numbers.scaled(index, model.settings.initialDepletion() / index[0]);
    double[] start = new double[2 + years];
    start[0] =
        Math.log(
            Numbers.max(Numbers.tabulate(years, year -> model.catches[year] / x[year])) / mostRate);
    start[1] = start[0] + Math.log(model.priorRate * PellaTomlinson.peak(model.settings.shape()));
    for (int year = 0; year < years; year++) {
      start[2 + year] = Math.log(x[Math.min(year + 1, years - 1)]);
    }
    return new ProductionFit(
        model,
        PenaltySearch.minimise(
            model, penalty, start, Preconditioner.diagonal(Numbers.filled(start.length, 100)), 0));
  }

  private boolean isDoubtful() {
    return isInformed()
        && Numbers.max(likelihood.catches) > 0
        && (!minimum.converged()
            || likelihood.atLimit
            || likelihood.indexMisfit > MAX_INDEX_MISFIT);
  }

  private ProductionFit orBetter(@Nullable ProductionFit other) {
    return other != null
            && (converged() == other.converged()
                ? !(objective() < other.objective())
                : other.converged())
        ? other
        : this;
  }

  /** One value of an index only sets its catchability, and the search would end where it began. */
  private boolean isInformed() {
    return likelihood.indices.stream()
        .anyMatch(index -> Arrays.stream(index.values()).filter(value -> value > 0).count() > 1);
  }

  public boolean converged() {
    return failure().isEmpty();
  }

  /** Empty if it converged. */
  public Optional<Failure> failure() {
    double[] catches = likelihood.catches;
    if (!(Numbers.max(catches) > 0)) {
      return Optional.of(Failure.NO_CATCH);
    }
    if (!isInformed()) {
      return Optional.of(Failure.NO_INDEX);
    }
    if (Numbers.max(
            Numbers.tabulate(catches.length, year -> catches[year] / likelihood.biomass[year]))
        < LEAST_TELLING_RATE) {
      return Optional.of(Failure.UNBOUNDED);
    }
    return minimum.converged() ? Optional.empty() : Optional.of(Failure.NO_PRODUCTION_MINIMUM);
  }

  public double objective() {
    return minimum.value();
  }

  public double k() {
    return likelihood.model(minimum.point()).k();
  }

  public double msy() {
    return likelihood.model(minimum.point()).msy();
  }

  public Estimate estimate() {
    int years = likelihood.catches.length;
    return new State(
        likelihood.model(minimum.point()),
        likelihood.biomass[years],
        f(likelihood.catches[years - 1], likelihood.biomass[years - 1]),
        new Lazy<>(() -> diagnose().get(Diagnosis.SB).lastLogError()));
  }

  private static double f(double caught, double biomass) {
    return -Math.log1p(-Math.min(caught / biomass, 1 - PellaTomlinson.LEAST_LEFT));
  }

  /**
   * The estimates with their errors, and the fit to each index. Biomass stands in for spawning
   * biomass.
   */
  public Diagnosis diagnose() {
    ProductionLikelihood model =
        new ProductionLikelihood(
            likelihood.catches,
            likelihood.indices,
            likelihood.settings,
            likelihood.priorRate,
            likelihood.freeBiomass);
    int years = model.catches.length;
    Map<String, Diagnosis.Estimated> estimates =
        DeltaMethod.of(
            model,
            minimum.point(),
            point -> {
              model.evaluate(point, new double[point.length]);
              PellaTomlinson curve = model.model(point);
              Map<String, double[]> values = new LinkedHashMap<>();
              values.put("k", new double[] {curve.k()});
              values.put("msy", new double[] {curve.msy()});
              values.put(Diagnosis.SB, model.biomass.clone());
              values.put(Diagnosis.DEPLETION, Numbers.scaled(model.biomass, 1 / curve.k()));
              values.put(
                  Diagnosis.F,
                  Numbers.tabulate(years, year -> f(model.catches[year], model.biomass[year])));
              return values;
            });
    List<double[]> fitted =
        IntStream.range(0, model.indices.size())
            .mapToObj(
                index ->
                    Numbers.tabulate(
                        years,
                        year ->
                            Math.exp(
                                likelihood.logQ[index]
                                    + likelihood.logBiomass(model.indices.get(index), year))))
            .toList();
    return new Diagnosis(
        failure(),
        likelihood.atLimit,
        objective(),
        minimum.maxGradient(),
        estimates,
        fitted,
        List.of(),
        new double[0],
        estimate());
  }

  /** F stands for the harvest rate {@code 1 − exp(−F)}, and biomass for spawning biomass. */
  private record State(PellaTomlinson model, double biomass, double lastF, Lazy<Double> logSd)
      implements Estimate {
    @Override
    public double spawningBiomass() {
      return biomass;
    }

    @Override
    public double spawningBiomassLogSd() {
      return logSd.get();
    }

    @Override
    public double depletion() {
      return biomass / model.k();
    }

    @Override
    public double catchAt(double f) {
      return -biomass * Math.expm1(-f);
    }

    @Override
    public double fMsy() {
      return -Math.log1p(-Math.min(model.rateAtMsy(), 1 - PellaTomlinson.LEAST_LEFT));
    }

    @Override
    public Estimate after(double removals) {
      return new State(
          model,
          biomass * PellaTomlinson.barrier(model.growth(biomass, removals)),
          f(removals, biomass),
          logSd);
    }
  }
}
