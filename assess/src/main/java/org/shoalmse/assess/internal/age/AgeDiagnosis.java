package org.shoalmse.assess.internal.age;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shoalmse.assess.internal.model.DeltaMethod;
import org.shoalmse.assess.internal.model.Diagnosis;
import org.shoalmse.numerics.internal.Numbers;

/** Works out a catch-at-age fit's errors and residuals, on a model of its own. */
final class AgeDiagnosis {
  private final AgeFit fit;
  private final AgeLikelihood model;
  private final int years;

  AgeDiagnosis(AgeFit fit) {
    this.fit = fit;
    model = fit.model().updated(fit.model().data);
    years = model.data.years();
  }

  Diagnosis diagnosis() {
    double[] optimum = fit.parameters();
    Map<String, Diagnosis.Estimated> estimates = DeltaMethod.of(model, optimum, this::derive);
    model.evaluate(optimum, new double[optimum.length]);
    List<Diagnosis.SampleFit> samples =
        new ArrayList<>(
            List.of(sampleFit("age", 1, model.data.ageCounts(), year -> model.caught[year])));
    AgeData.Lengths lengths = model.data.lengths();
    if (lengths != null) {
      samples.add(
          sampleFit(
              "length",
              lengths.classWidth(),
              lengths.counts(),
              year -> requireNonNull(model.lengths).predict(model.caught[year])));
    }
    samples.removeIf(sample -> Numbers.sum(sample.sizes()) == 0);
    return new Diagnosis(
        fit.failure(),
        fit.atLimit(),
        fit.objective(),
        fit.maxGradient(),
        estimates,
        model.indices.stream()
            .map(
                index ->
                    Numbers.tabulate(
                        years, year -> index.predicted(model.numbers, model.survivors, year)))
            .toList(),
        samples,
        model.rates.selectivity,
        fit.estimate());
  }

  private Map<String, double[]> derive(double[] point) {
    model.project(point);
    Rates rates = model.rates;
    Map<String, double[]> values = new LinkedHashMap<>();
    values.put("r0", new double[] {rates.r0});
    values.put("sb0", new double[] {model.recruitment.sb0()});
    values.put("steepness", new double[] {rates.steepness});
    values.put(
        "natural_mortality",
        new double[] {rates.mortalityFactor * model.data.mortality()[model.data.ages() - 1]});
    values.put("initial_f", new double[] {rates.initialF});
    values.put(Diagnosis.SB, model.spawningBiomass.clone());
    values.put(
        Diagnosis.DEPLETION, Numbers.scaled(model.spawningBiomass, 1 / model.recruitment.sb0()));
    values.put(Diagnosis.F, Numbers.tabulate(years, model.harvest::f));
    values.put("recruits", Numbers.tabulate(years, year -> model.numbers[year][0]));
    return values;
  }

  private Diagnosis.SampleFit sampleFit(
      String kind, double width, double[][] counts, IntFunction<double[]> predicted) {
    return new Diagnosis.SampleFit(
        kind,
        width,
        Numbers.tabulate(
            years,
            year ->
                model.data.catches()[year] > 0
                    ? Math.min(model.settings.sampleCap(), Numbers.sum(counts[year]))
                    : 0),
        Arrays.stream(counts).map(Numbers::shares).toArray(double[][]::new),
        IntStream.range(0, years)
            .mapToObj(predicted)
            .map(Numbers::shares)
            .toArray(double[][]::new));
  }
}
