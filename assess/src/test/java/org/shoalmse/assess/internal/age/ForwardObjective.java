package org.shoalmse.assess.internal.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.StockRecruit;

/**
 * The objective written plainly from its equations, in Hipparchus's forward derivatives. It shares
 * only the parameters' order and the age-length key with the fast one.
 */
final class ForwardObjective {
  private final AgeData data;
  private final AgeSettings settings;
  private final Layout layout;
  private final Gradient[] p;
  private final Gradient zero;
  private final int ages;
  private final boolean pope;
  private final Gradient[] v;
  private final Gradient[] m;
  private final Gradient r0;
  private Gradient h;
  private Gradient total;

  ForwardObjective(AgeLikelihood model, double[] point) {
    data = model.data;
    settings = model.settings;
    layout = model.layout;
    p =
        IntStream.range(0, point.length)
            .mapToObj(i -> Gradient.variable(point.length, i, point[i]))
            .toArray(Gradient[]::new);
    zero = p[0].getField().getZero();
    ages = data.ages();
    pope = settings.equation() == CatchEquation.POPE;
    total = p[1].square().add(p[2].square()).divide(18);
    r0 = p[0].exp();
    v = selectivity();
    h = zero.add(data.steepness());
    if (layout.steepness() >= 0) {
      h =
          (settings.recruitment() == StockRecruit.Form.RICKER
                  ? p[layout.steepness()].exp()
                  : invlogit(p[layout.steepness()]).multiply(0.8))
              .add(0.2);
      total =
          total.add(h.subtract(data.steepness()).divide(settings.steepnessSd()).square().divide(2));
    }
    Gradient logFactor = layout.mortality() >= 0 ? p[layout.mortality()] : zero;
    total =
        layout.mortality() >= 0
            ? total.add(logFactor.divide(settings.mortalitySd()).square().divide(2))
            : total;
    m = byAge(age -> logFactor.exp().multiply(data.mortality()[age]));
  }

  Gradient value() {
    Gradient initialF =
        layout.initialF() >= 0
            ? p[layout.initialF()].exp().multiply(data.mortality()[ages - 1] / 2)
            : zero.add(settings.initialF().orElseThrow());
    total = layout.initialF() >= 0 ? total.add(p[layout.initialF()].square().divide(8)) : total;
    Gradient phi0 = spawning(perRecruit(zero));
    Gradient[] start = perRecruit(pope ? initialF.negate().expm1().negate() : initialF);
    Gradient spr = spawning(start).divide(phi0);
    Gradient depletion =
        settings.recruitment() == StockRecruit.Form.RICKER
            ? spr.log().divide(h.multiply(5).log().multiply(1.25)).add(1)
            : h.multiply(spr).multiply(4).add(h).subtract(1).divide(h.multiply(5).subtract(1));
    List<Gradient[]> numbers = new ArrayList<>();
    numbers.add(
        byAge(age -> cohort(-age, r0.multiply(depletion).divide(spr)).multiply(start[age])));
    for (int year = 0; year < data.years(); year++) {
      Gradient[] now = numbers.get(year);
      Gradient rate = pope ? harvestRate(year, now) : solvedF(year, now);
      samples(year, caught(now, pope ? zero.add(1) : rate));
      Gradient[] next =
          byAge(age -> age == 0 ? zero : now[age - 1].multiply(survival(age - 1, rate)));
      next[ages - 1] = next[ages - 1].add(now[ages - 1].multiply(survival(ages - 1, rate)));
      Gradient x = spawning(next).divide(r0.multiply(phi0));
      next[0] =
          cohort(
              year + 1,
              r0.multiply(x)
                  .multiply(
                      settings.recruitment() == StockRecruit.Form.RICKER
                          ? h.multiply(5).pow(x.negate().add(1).multiply(1.25))
                          : h.multiply(4)
                              .divide(
                                  h.negate().add(1).add(h.multiply(5).subtract(1).multiply(x)))));
      numbers.add(next);
    }
    data.indices().forEach(index -> index(index, numbers));
    return total;
  }

  private Gradient[] selectivity() {
    Gradient full = invlogit(p[1]).multiply(0.75 * (ages - 1));
    Gradient width = p[2].exp();
    Gradient[] raw;
    if (settings.selectivity() == SelectivityForm.LOGISTIC) {
      raw =
          byAge(
              age ->
                  invlogit(
                      full.subtract(width).negate().add(age).divide(width).multiply(Math.log(19))));
    } else {
      Gradient edge = full.add(full.negate().add(ages - 1).multiply(0.01));
      Gradient last = invlogit(p[3]);
      total = total.subtract(last.multiply(last.negate().add(1)).log().multiply(1.01));
      raw =
          byAge(
              age ->
                  age <= full.getValue()
                      ? full.subtract(age).divide(width).square().multiply(Math.log(0.5)).exp()
                      : age <= edge.getValue()
                          ? zero.add(1)
                          : last.pow(edge.subtract(age).divide(edge.subtract(ages - 1)).square()));
    }
    Gradient most = Collections.max(List.of(raw), Comparator.comparingDouble(Gradient::getValue));
    return byAge(age -> raw[age].divide(most));
  }

  private Gradient survival(int age, Gradient rate) {
    return pope
        ? m[age].negate().exp().multiply(v[age].multiply(rate).negate().add(1))
        : m[age].add(v[age].multiply(rate)).negate().exp();
  }

  private Gradient[] caught(Gradient[] numbers, Gradient rate) {
    return byAge(
        age ->
            numbers[age]
                .multiply(v[age])
                .multiply(rate)
                .multiply(
                    pope
                        ? m[age].divide(-2).exp()
                        : survival(age, rate)
                            .negate()
                            .add(1)
                            .divide(m[age].add(v[age].multiply(rate)))));
  }

  private Gradient[] perRecruit(Gradient rate) {
    Gradient[] numbers = byAge(age -> zero.add(1));
    for (int age = 1; age < ages; age++) {
      numbers[age] = numbers[age - 1].multiply(survival(age - 1, rate));
    }
    numbers[ages - 1] = numbers[ages - 1].divide(survival(ages - 1, rate).negate().add(1));
    return numbers;
  }

  private Gradient harvestRate(int year, Gradient[] numbers) {
    Gradient escape =
        dot(caught(numbers, zero.add(1)), data.weight())
            .reciprocal()
            .multiply(-data.catches()[year])
            .add(1);
    if (escape.getValue() >= 0.025) {
      return escape.negate().add(1);
    }
    total = total.add(escape.subtract(0.025).square().multiply(0.01));
    return escape.divide(-0.025).add(2).reciprocal().multiply(-0.025).add(1);
  }

  private Gradient solvedF(int year, Gradient[] numbers) {
    Gradient target = p[layout.catchError(year)].exp().multiply(data.catches()[year]);
    Gradient f = zero.add(0.1);
    for (int step = 0; step < 150; step++) {
      f = f.multiply(target).divide(dot(caught(numbers, f), data.weight()));
      f = f.getValue() > 3 ? zero.add(3) : f;
    }
    total =
        total.add(
            normal(
                dot(caught(numbers, f), data.weight()).divide(data.catches()[year]).log(),
                settings.catchLogSd()));
    return f;
  }

  private Gradient cohort(int year, Gradient expected) {
    if (layout.cohort(year) < 0) {
      return expected;
    }
    Gradient recruits = r0.multiply(p[layout.cohort(year)].exp());
    total =
        total.add(
            normal(
                recruits.divide(expected).log().add(data.sigmaR() * data.sigmaR() / 2),
                data.sigmaR()));
    return recruits;
  }

  private void samples(int year, Gradient[] caught) {
    multinomial(data.ageCounts()[year], caught);
    if (data.lengths() != null) {
      double[][] key = LengthLikelihood.key(data.lengths(), ages);
      multinomial(
          data.lengths().counts()[year],
          IntStream.range(0, key[0].length)
              .mapToObj(i -> dot(caught, Numbers.tabulate(ages, age -> key[age][i])))
              .toArray(Gradient[]::new));
    }
  }

  private void multinomial(double[] counts, Gradient[] predicted) {
    double size = Numbers.sum(counts);
    Gradient sum = dot(predicted, Numbers.filled(counts.length, 1));
    for (int i = 0; size > 0 && i < counts.length; i++) {
      total =
          total.subtract(
              predicted[i]
                  .divide(sum)
                  .log()
                  .multiply(
                      Math.min(size, settings.sampleCap())
                          * (counts[i] > 0 ? counts[i] / size : 1e-8)));
    }
  }

  private void index(AgeData.Index index, List<Gradient[]> numbers) {
    double t = index.timing();
    double[] mortality = data.mortality();
    int[] years =
        IntStream.range(0, data.years()).filter(year -> index.values()[year] > 0).toArray();
    Gradient[] residuals =
        Arrays.stream(years)
            .mapToObj(
                year ->
                    dot(
                            numbers.get(year),
                            Numbers.tabulate(
                                ages,
                                age ->
                                    (1 - t)
                                        * index.availability()[age]
                                        * Math.exp(-mortality[age] * t)))
                        .add(
                            dot(
                                numbers.get(year + 1),
                                Numbers.tabulate(
                                    ages,
                                    age ->
                                        age == 0
                                            ? 0
                                            : t
                                                * index.availability()[age - 1]
                                                * Math.exp(mortality[age - 1] * (1 - t)))))
                        .divide(index.values()[year])
                        .log())
            .toArray(Gradient[]::new);
    Gradient mean = dot(residuals, Numbers.filled(years.length, 1.0 / years.length));
    for (int i = 0; i < years.length; i++) {
      total = total.add(normal(residuals[i].subtract(mean), index.logSd()[years[i]]));
    }
  }

  private Gradient spawning(Gradient[] numbers) {
    return dot(numbers, Numbers.tabulate(ages, age -> data.weight()[age] * data.maturity()[age]));
  }

  private Gradient dot(Gradient[] values, double[] weights) {
    return zero.linearCombination(weights, values);
  }

  private Gradient[] byAge(IntFunction<Gradient> value) {
    return IntStream.range(0, ages).mapToObj(value).toArray(Gradient[]::new);
  }

  private static Gradient normal(Gradient residual, double sd) {
    return residual.divide(sd).square().divide(2).add(Math.log(sd * Math.sqrt(2 * Math.PI)));
  }

  private static Gradient invlogit(Gradient x) {
    return x.negate().exp().add(1).reciprocal();
  }
}
