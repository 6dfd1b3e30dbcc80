package org.shoalmse.om.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.PowerLaw;
import org.shoalmse.om.internal.curves.VonBertalanffy;

/**
 * A stock's life history as a scientist would summarise it, with no sexes or areas.
 *
 * @param growth null for a stock that has no lengths
 * @param mortality M by age
 * @param maturity by age
 * @param maturityAtLength what maturity was built from, if it was stated at length
 */
public record Traits(
    @Nullable Growth growth,
    Weight weight,
    double[] mortality,
    double[] maturity,
    @Nullable Logistic maturityAtLength,
    double steepness,
    double sigmaR) {
  /** How a fish gets its weight. */
  public sealed interface Weight {}

  public record WeightAtLength(PowerLaw law) implements Weight {}

  public record StatedWeight(double[] byAge) implements Weight {}

  public double weight(int age) {
    return weight instanceof WeightAtLength atLength
        ? atLength.law.at(VonBertalanffy.of(requireNonNull(growth)).length(age))
        : ((StatedWeight) weight).byAge[age];
  }

  Traits withSteepness(double other) {
    return new Traits(growth, weight, mortality, maturity, maturityAtLength, other, sigmaR);
  }

  /** The weighted mean of each parameter, over the ages that all share. */
  public static Traits mean(List<Traits> all, double[] weights) {
    if (all.size() == 1) {
      return all.get(0);
    }
    double[] shares =
        Numbers.sum(weights) > 0
            ? Numbers.shares(weights)
            : Numbers.filled(weights.length, 1.0 / weights.length);
    ToDoubleFunction<ToDoubleFunction<Traits>> mean =
        trait -> Numbers.dot(shares, all.stream().mapToDouble(trait).toArray());
    ToDoubleFunction<ToDoubleFunction<Growth>> grown =
        trait -> mean.applyAsDouble(one -> trait.applyAsDouble(requireNonNull(one.growth)));
    int ages = all.stream().mapToInt(one -> one.mortality.length).min().orElseThrow();
    Logistic atLength =
        all.stream().anyMatch(one -> one.maturityAtLength == null)
            ? null
            : new Logistic(
                mean.applyAsDouble(one -> requireNonNull(one.maturityAtLength).x50()),
                mean.applyAsDouble(one -> requireNonNull(one.maturityAtLength).x95()));
    // The two terms of a·L^b trade off, so only the geometric mean of a keeps weight in range.
    Weight weight =
        all.stream().allMatch(one -> one.weight instanceof WeightAtLength)
            ? new WeightAtLength(
                new PowerLaw(
                    Math.exp(
                        mean.applyAsDouble(one -> Math.log(((WeightAtLength) one.weight).law.a()))),
                    mean.applyAsDouble(one -> ((WeightAtLength) one.weight).law.b())))
            : new StatedWeight(
                Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.weight(age))));
    return new Traits(
        all.stream().anyMatch(one -> one.growth == null)
            ? null
            : new Growth(
                grown.applyAsDouble(Growth::linf),
                grown.applyAsDouble(Growth::k),
                grown.applyAsDouble(Growth::t0),
                grown.applyAsDouble(Growth::cv)),
        weight,
        Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.mortality[age])),
        Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.maturity[age])),
        atLength,
        mean.applyAsDouble(Traits::steepness),
        mean.applyAsDouble(Traits::sigmaR));
  }
}
