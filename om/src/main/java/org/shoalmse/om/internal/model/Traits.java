package org.shoalmse.om.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.PowerLaw;

/**
 * A stock's life history as a scientist would summarise it, with no sexes or areas.
 *
 * @param mortality M by age
 * @param maturity by age
 * @param maturityAtLength what maturity was built from, if it was stated at length
 */
public record Traits(
    Growth growth,
    PowerLaw weight,
    double[] mortality,
    double[] maturity,
    @Nullable Logistic maturityAtLength,
    double steepness,
    double sigmaR) {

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
    int ages = all.stream().mapToInt(one -> one.mortality.length).min().orElseThrow();
    Logistic atLength =
        all.stream().anyMatch(one -> one.maturityAtLength == null)
            ? null
            : new Logistic(
                mean.applyAsDouble(one -> requireNonNull(one.maturityAtLength).x50()),
                mean.applyAsDouble(one -> requireNonNull(one.maturityAtLength).x95()));
    return new Traits(
        new Growth(
            mean.applyAsDouble(one -> one.growth.linf()),
            mean.applyAsDouble(one -> one.growth.k()),
            mean.applyAsDouble(one -> one.growth.t0()),
            mean.applyAsDouble(one -> one.growth.cv())),
        // The two terms of a·L^b trade off, so only the geometric mean of a keeps weight in range.
        new PowerLaw(
            Math.exp(mean.applyAsDouble(one -> Math.log(one.weight.a()))),
            mean.applyAsDouble(one -> one.weight.b())),
        Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.mortality[age])),
        Numbers.tabulate(ages, age -> mean.applyAsDouble(one -> one.maturity[age])),
        atLength,
        mean.applyAsDouble(Traits::steepness),
        mean.applyAsDouble(Traits::sigmaR));
  }
}
