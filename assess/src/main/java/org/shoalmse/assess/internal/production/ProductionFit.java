package org.shoalmse.assess.internal.production;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.search.Curvature;
import org.shoalmse.assess.internal.search.DeltaMethod;
import org.shoalmse.assess.internal.search.Diagnosis;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.assess.internal.search.FittedModel;
import org.shoalmse.assess.internal.search.Minimum;
import org.shoalmse.assess.internal.search.Preconditioner;
import org.shoalmse.assess.internal.search.QuasiNewton;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.internal.Numbers;

/** A surplus production model after its search. */
public final class ProductionFit {
  /** K at each start, as multiples of the K whose MSY is the largest catch. */
  private static final double[] STARTS = {1, 3, 10};

  /**
   * A fit in which catch never reaches this share of biomass has run off towards an infinite stock.
   */
  private static final double LEAST_TELLING_RATE = 1e-3;

  private static final int MAX_EVALUATIONS = 1500;

  private final ProductionLikelihood likelihood;
  private final Minimum minimum;
  private final boolean informed;

  private ProductionFit(ProductionLikelihood likelihood, boolean informed, double multiple) {
    this.likelihood = likelihood;
    this.informed = informed;
    double msy = multiple * Numbers.max(likelihood.catches);
    double[] start = {
      Math.log(msy / (likelihood.priorRate * PellaTomlinson.peak(likelihood.settings.shape()))),
      Math.log(msy)
    };
    minimum =
        QuasiNewton.minimise(
            likelihood,
            start,
            Preconditioner.diagonal(new double[] {100, 100}),
            new Curvature(),
            MAX_EVALUATIONS);
    likelihood.evaluate(minimum.point(), new double[2]);
  }

  /** The best of several starts, since the surface can have more than one hollow. */
  public static ProductionFit of(
      double[] catches,
      List<AgeData.Index> indices,
      ProductionSettings settings,
      double priorRate) {
    // One value of an index only sets its catchability, and the search would end where it began.
    boolean informed =
        indices.stream()
            .anyMatch(
                index -> Arrays.stream(index.values()).filter(value -> value > 0).count() > 1);
    return Arrays.stream(STARTS)
        .mapToObj(
            multiple ->
                new ProductionFit(
                    new ProductionLikelihood(catches, indices, settings, priorRate),
                    informed,
                    multiple))
        .min(
            Comparator.comparing((ProductionFit fit) -> !fit.converged())
                .thenComparingDouble(ProductionFit::objective))
        .orElseThrow();
  }

  /** The model for one unit of a closed loop. */
  public static Assessment assessment(ProductionSettings settings) {
    return new FittedModel() {
      private Optional<Failure> failure = Optional.empty();

      @Override
      public Optional<Estimate> assess(FisheryData data) {
        LifeHistory life = data.lifeHistory();
        ProductionFit fit =
            of(
                data.removals().toArray(),
                AgeData.indices(data),
                settings,
                settings.rate().orElse(life.naturalMortality(life.maxAge())));
        failure = fit.failure();
        return fit.converged() ? Optional.of(fit.estimate()) : Optional.empty();
      }

      @Override
      public Optional<Failure> lastFailure() {
        return failure;
      }
    };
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
    if (!informed) {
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
    return new State(
        likelihood.model(minimum.point()), likelihood.biomass[likelihood.catches.length]);
  }

  /**
   * The estimates with their errors, and the fit to each index. Biomass stands in for spawning
   * biomass.
   */
  public Diagnosis diagnose() {
    ProductionLikelihood model =
        new ProductionLikelihood(
            likelihood.catches, likelihood.indices, likelihood.settings, likelihood.priorRate);
    int years = model.catches.length;
    Map<String, Diagnosis.Estimated> estimates =
        DeltaMethod.of(
            model,
            minimum.point(),
            point -> {
              model.evaluate(point, new double[2]);
              PellaTomlinson curve = model.model(point);
              Map<String, double[]> values = new LinkedHashMap<>();
              values.put("k", new double[] {curve.k()});
              values.put("msy", new double[] {curve.msy()});
              values.put(Diagnosis.SB, model.biomass.clone());
              values.put(Diagnosis.DEPLETION, Numbers.scaled(model.biomass, 1 / curve.k()));
              values.put(
                  Diagnosis.F,
                  Numbers.tabulate(
                      years,
                      year ->
                          -Math.log1p(
                              -Math.min(
                                  model.catches[year] / model.biomass[year],
                                  1 - PellaTomlinson.LEAST_LEFT))));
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

  /** F stands for the harvest rate {@code 1 − exp(−F)}, and depletion is biomass over K. */
  private record State(PellaTomlinson model, double biomass) implements Estimate {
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
      return new State(model, biomass * PellaTomlinson.barrier(model.growth(biomass, removals)));
    }
  }
}
