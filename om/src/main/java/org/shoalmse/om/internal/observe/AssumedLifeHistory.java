package org.shoalmse.om.internal.observe;

import java.util.Optional;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.random.RandomStream;
import org.shoalmse.om.Growth;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.MaturityOgive;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.model.Traits;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.ObservationSpec;

/**
 * The assumed life history: true traits with persistent biases, and the schedules built on them.
 */
public record AssumedLifeHistory(
    double[] mortality,
    double[] weights,
    double[] maturities,
    double[] spawningOutputs,
    double[] catchWeights,
    double spawningTime,
    double settlementTime,
    double geometricMeanMortality,
    double steepness,
    double sigmaR,
    Optional<Growth> growth)
    implements LifeHistory {
  private static final double LOWEST_STEEPNESS = 0.2;

  /** Maturity at length is kept this far below Linf, and L50 this far below L95. */
  private static final double MARGIN = 0.95;

  static Traits biased(Traits truth, Unit unit) {
    ObservationSpec.LifeHistoryError error = unit.spec().lifeHistory();
    Draws draws = unit.draws();
    RandomStream random = draws.random().named("life history");
    double linfBias = random.named("linf").lognormal(draws.value(error.linfCv()));
    Growth real = truth.growth();
    Growth growth =
        real == null
            ? null
            : new Growth(
                real.linf() * linfBias,
                real.k() * random.named("k").lognormal(draws.value(error.kCv())),
                real.t0() + random.named("t0").normal() * draws.value(error.t0Sd()),
                real.cv());
    Logistic maturity = truth.maturityAtLength();
    double maturityBias = random.named("maturity").lognormal(draws.value(error.maturityCv()));
    if (growth != null && maturity != null && (maturityBias != 1 || linfBias != 1)) {
      double l95 = Math.min(maturity.x95() * maturityBias, MARGIN * growth.linf());
      maturity = new Logistic(Math.min(maturity.x50() * maturityBias, MARGIN * l95), l95);
    }
    return new Traits(
        growth,
        real != null && growth != null && truth.weight() instanceof Traits.StatedWeight stated
            ? regrown(stated, real, growth)
            : truth.weight(),
        Numbers.scaled(
            truth.mortality(),
            random.named("natural mortality").lognormal(draws.value(error.naturalMortalityCv()))),
        growth == null || maturity == null || (growth.equals(real) && maturityBias == 1)
            ? truth.maturity()
            : MaturityOgive.EXACT.atAge(
                maturity, VonBertalanffy.of(growth), truth.maturity().length),
        maturity,
        steepness(truth.steepness(), draws.value(error.steepnessCv()), random.named("steepness")),
        truth.sigmaR() * random.named("sigma").lognormal(draws.value(error.sigmaCv())));
  }

  /** Stated weights change as the cube of assumed length does, at mid-year. */
  private static Traits.Weight regrown(Traits.StatedWeight stated, Growth real, Growth assumed) {
    return new Traits.StatedWeight(
        Numbers.tabulate(
            stated.byAge().length,
            age -> {
              double time = Math.max(1, age) + 0.5;
              double ratio =
                  VonBertalanffy.of(assumed).length(time) / VonBertalanffy.of(real).length(time);
              return stated.byAge()[age]
                  * (ratio > 0 && Double.isFinite(ratio) ? Math.pow(ratio, 3) : 1);
            }));
  }

  /**
   * Beta on {@code x = (h − 0.2)/0.8} with SD {@code cv·min(x, 1 − x)}; above 1, lognormal on x.
   */
  private static double steepness(double truth, double cv, RandomStream random) {
    double x = (truth - LOWEST_STEEPNESS) / (1 - LOWEST_STEEPNESS);
    double sd = cv * Math.min(x, 1 - x);
    if (sd == 0 || truth == 1) {
      return truth;
    }
    double size = x * (1 - x) / (sd * sd) - 1;
    double drawn =
        x > 1
            ? x * random.lognormal(cv)
            : new BetaDistribution(x * size, (1 - x) * size)
                .inverseCumulativeProbability(random.uniform());
    return LOWEST_STEEPNESS + (1 - LOWEST_STEEPNESS) * drawn;
  }

  /** Weight and maturity at age as an assessment builds them from assumed growth. */
  static AssumedLifeHistory of(AssumedBiology biology, MaturityOgive ogive) {
    Traits traits = biology.traits();
    Growth growth = traits.growth();

    int ages = traits.mortality().length;
    Logistic atLength = traits.maturityAtLength();
    double[] maturity =
        ogive == MaturityOgive.EXACT || atLength == null || growth == null
            ? traits.maturity()
            : ogive.atAge(atLength, VonBertalanffy.of(growth), ages);
    double[] weight = Numbers.tabulate(ages, traits::weight);
    return new AssumedLifeHistory(
        traits.mortality(),
        weight,
        maturity,
        Numbers.tabulate(ages, age -> weight[age] * maturity[age] * biology.fecundity()[age]),
        Numbers.tabulate(ages, age -> weight[age] * biology.catchWeight()[age]),
        biology.spawningTime(),
        biology.settlementTime(),
        traits.mortality()[ages - 1] * biology.sexMean(),
        traits.steepness(),
        traits.sigmaR(),
        Optional.ofNullable(growth));
  }

  @Override
  public int maxAge() {
    return weights.length - 1;
  }

  @Override
  public double naturalMortality(int age) {
    return mortality[age];
  }

  @Override
  public double weight(int age) {
    return weights[age];
  }

  @Override
  public double maturity(int age) {
    return maturities[age];
  }

  @Override
  public double spawningOutput(int age) {
    return spawningOutputs[age];
  }

  @Override
  public double catchWeight(int age) {
    return catchWeights[age];
  }
}
