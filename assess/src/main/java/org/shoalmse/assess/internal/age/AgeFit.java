package org.shoalmse.assess.internal.age;

import org.shoalmse.assess.internal.search.Curvature;
import org.shoalmse.assess.internal.search.Diagnosis;
import org.shoalmse.assess.internal.search.Minimum;
import org.shoalmse.assess.internal.search.QuasiNewton;
import org.shoalmse.om.internal.Numbers;

/** A catch-at-age model after its search. It does not change, so procedures may share it. */
public final class AgeFit {
  /**
   * The highest F of the cold starts: first a stock that fishing has marked, then a far larger one.
   */
  private static final double[] START_F = {0.3, 0.03};

  /** A fit in which fishing never reaches this F has run off towards an infinite stock. */
  private static final double LEAST_TELLING_F = 1e-4;

  private final AgeLikelihood model;
  private final Minimum minimum;
  private final boolean converged;

  private AgeFit(AgeLikelihood model, double[] start, Curvature curvature) {
    this.model = model;
    minimum = QuasiNewton.minimise(model, start, new Information(model), curvature);
    if (!minimum.converged()) {
      model.evaluate(minimum.point(), new double[start.length]);
    }
    converged =
        minimum.converged()
            && Numbers.max(Numbers.tabulate(model.data.years(), model.harvest::f))
                >= LEAST_TELLING_F;
  }

  /** Whether the data have the catch and the samples without which there is nothing to fit. */
  public static boolean isPossible(AgeData data) {
    return Numbers.max(data.catches()) > 0 && SampleSummary.of(data).firstYear() < data.years();
  }

  /** A fit from the data alone. If it fails or ends at the limit of F, another start is tried. */
  public static AgeFit cold(AgeData data, AgeSettings settings) {
    AgeFit best = from(data, settings, START_F[0]);
    return best.isSound() ? best : best.orBetter(from(data, settings, START_F[1]));
  }

  private static AgeFit from(AgeData data, AgeSettings settings, double mostF) {
    AgeLikelihood model = new AgeLikelihood(data, settings);
    return new AgeFit(model, Starts.cold(model, mostF), new Curvature());
  }

  /**
   * A fit to newer data that starts from this one's estimates and curvature, or cold if that fails.
   */
  public AgeFit updated(AgeData data) {
    AgeLikelihood later = model.updated(data);
    int[] positions = model.layout.positionsIn(later.layout);
    AgeFit warm =
        new AgeFit(
            later,
            Starts.warm(later, minimum.point(), positions),
            minimum.curvature().carriedTo(positions, later.layout.size()));
    return warm.isSound() ? warm : warm.orBetter(cold(data, model.settings));
  }

  private boolean isSound() {
    return converged && !atLimit();
  }

  private AgeFit orBetter(AgeFit other) {
    return (converged == other.converged ? other.objective() < objective() : other.converged)
        ? other
        : this;
  }

  public boolean converged() {
    return converged;
  }

  /** Whether some year's catch is more than the fitted stock could give. */
  public boolean atLimit() {
    return model.atLimit();
  }

  public double objective() {
    return minimum.value();
  }

  public double maxGradient() {
    return minimum.maxGradient();
  }

  public int evaluations() {
    return minimum.evaluations();
  }

  public double[] parameters() {
    return minimum.point().clone();
  }

  public double r0() {
    return model.rates.r0;
  }

  public double steepness() {
    return model.rates.steepness;
  }

  /** SB over SB0 at the start of the year after the data. */
  public double depletion() {
    return model.spawningBiomass[model.data.years()] / model.recruitment.sb0();
  }

  /** The state at the start of the year after the data. */
  public AgeEstimate estimate() {
    AgeData data = model.data;
    return AgeEstimate.of(
        AgeEstimate.schedule(
            model.settings.equation(),
            Numbers.scaled(data.mortality(), model.rates.mortalityFactor),
            data.weight(),
            data.spawning(),
            model.rates.selectivity),
        model.settings.recruitment().curve(r0(), model.recruitment.sb0(), steepness()),
        model.numbers[data.years()],
        model.harvest.f(data.years() - 1),
        atLimit());
  }

  AgeLikelihood model() {
    return model;
  }

  /** The estimates with their errors, and the fit to each kind of data. */
  public Diagnosis diagnose() {
    return new AgeDiagnosis(this).diagnosis();
  }
}
