package org.shoalmse.input.internal.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.age.Spawning;
import org.shoalmse.assess.internal.model.DataNeeds;
import org.shoalmse.input.internal.advice.AssessmentType;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys of an assessment's {@code input} block. */
final class InputForms {
  private static final Form<Double> POSITIVE = Forms.number(Bounds.POSITIVE);
  private static final Key<List<Integer>> YEARS =
      Key.of(
          "years",
          Forms.list(Forms.YEAR),
          "Every year of the data; by default those of the catch's file.");
  private static final Key<DataForms.ByYears> CATCH =
      Key.of("catch", DataForms.series(Bounds.NOT_NEGATIVE), "Dead catch in every year.")
          .in("weight")
          .required();
  private static final Form<BiFunction<Integer, Integer, double[]>> ERRORS =
      Forms.<BiFunction<Integer, Integer, double[]>>oneOf(
          List.of(
              POSITIVE.map(sd -> (first, years) -> Numbers.filled(years, sd)),
              DataForms.series(Bounds.POSITIVE).map(series -> series::over)));
  private static final Key<DataForms.ByYears> INDEX =
      Key.of(
          "index",
          DataForms.series(Bounds.POSITIVE),
          "An index of total biomass at the start of the year. Years may be missing.");
  private static final Key<BiFunction<Integer, Integer, double[]>> INDEX_SD =
      Key.of("index_log_sd", ERRORS, "The SD of its logarithm: one number, or one for each year.");
  private static final Key<DataForms.ByYears> VALUES =
      Key.of("values", DataForms.series(Bounds.POSITIVE), "Years may be missing.").required();
  private static final Key<BiFunction<Integer, Integer, double[]>> LOG_SD =
      Key.of("log_sd", ERRORS, "The SD of its logarithm.").required();
  private static final Key<Double> TIMING =
      Key.of("timing", Forms.number(Bounds.atLeast(0).below(1)), "When it is taken.")
          .in("fraction of the year")
          .orElse("0");
  private static final Key<double[]> SELECTIVITY =
      Key.of(
          "selectivity",
          DataForms.byAge(Bounds.NOT_NEGATIVE),
          "A list from age 0, or a file, below whose first age it is 0. The last stands for older"
              + " ages. By default 1.");
  private static final Key<Units> UNITS =
      Key.of("units", Forms.choice(Units.class), "What it counts.").orElse("weight");
  private static final Key<Map<Node, Fields>> INDICES =
      Key.of(
          "indices",
          Forms.mapOf(
              "name", Forms.fields("observed index", VALUES, LOG_SD, TIMING, SELECTIVITY, UNITS)),
          "Further indices.");
  private static final Key<DataForms.Counts> AGES =
      Key.of(
          "age_counts",
          DataForms.counts("age"),
          "Fish by year and age, from age 0. A CSV file has `year` and a column for each age, or"
              + " `year`, `age` and a count.");
  private static final Key<DataForms.Counts> LENGTHS =
      Key.of(
          "length_counts",
          DataForms.counts("length"),
          "Likewise by length class, from length 0. In a CSV file a class goes by where it"
              + " starts.");
  private static final Key<Double> CLASS_WIDTH =
      Key.of("length_class_width", POSITIVE, "The width of those classes.").in("length");
  private static final Key<double[]> MORTALITY =
      Key.of(
              "natural_mortality",
              Forms.oneOf(
                  List.of(
                      Forms.number(Bounds.above(0).atMost(10)).map(m -> new double[] {m}),
                      DataForms.byAge(Bounds.above(0).atMost(10)))),
              "M: one number, or by age.")
          .in("per year");
  private static final Key<Double> STEEPNESS =
      Key.of(
          "steepness",
          Forms.number(Bounds.above(0.2)),
          "Its fixed value, or where its estimate starts and its prior centres.");
  private static final Key<Double> SIGMA =
      Key.of(
          "sigma_r",
          Forms.number(Bounds.atLeast(0).atMost(3)),
          "The SD of log recruitment deviations; 0 estimates none.");

  static final Key<Fields> KEY =
      Key.of(
              "input",
              Forms.fields(
                  "assessment input",
                  Stream.concat(
                          Stream.<Key<?>>of(YEARS, CATCH),
                          AssessmentType.FITTED.stream().flatMap(type -> type.dataKeys().stream()))
                      .distinct()
                      .toList(),
                  INDEX,
                  INDEX_SD,
                  INDICES,
                  AGES,
                  LENGTHS,
                  CLASS_WIDTH,
                  MORTALITY,
                  STEEPNESS,
                  SIGMA,
                  ScheduleForms.WEIGHT,
                  ScheduleForms.CATCH_WEIGHT,
                  ScheduleForms.MATURITY,
                  ScheduleForms.FECUNDITY,
                  ScheduleForms.SPAWNING_TIME,
                  ScheduleForms.SETTLEMENT_TIME,
                  ScheduleForms.GROWTH,
                  ScheduleForms.MAX_AGE),
              "The data. A series is a list, a CSV file with a `year` column, or such a file and"
                  + " its column.")
          .required();

  private final Fields fields;
  private final int firstYear;
  private final double[] catches;

  InputForms(Fields fields) {
    this.fields = fields;
    DataForms.ByYears given = fields.get(CATCH);
    List<Integer> years =
        given.firstYear().isPresent() && !fields.has(YEARS)
            ? IntStream.range(0, given.values().length)
                .mapToObj(i -> given.firstYear().get() + i)
                .toList()
            : fields.get(YEARS);
    firstYear = years.get(0);
    if (years.size() < 3
        || IntStream.range(0, years.size()).anyMatch(i -> years.get(i) != firstYear + i)) {
      throw fields.origin(YEARS).problem("must be three years or more, rising by one");
    }
    catches = given.over(firstYear, years.size());
    IntStream.range(0, catches.length)
        .filter(year -> Double.isNaN(catches[year]))
        .findFirst()
        .ifPresent(
            year -> {
              throw given
                  .origin()
                  .problem(
                      "has no value for "
                          + (firstYear + year)
                          + "; every year needs a catch, so write 0 if there was none");
            });
    if (Numbers.max(catches) == 0) {
      throw given.origin().problem("is zero in every year, so nothing gives the stock's size");
    }
  }

  /** All that the file gives, for a model that does not say what it needs. */
  DataNeeds offered() {
    return DataNeeds.of()
        .and(DataNeeds.Kind.AGE_SAMPLES, fields.has(AGES))
        .and(DataNeeds.Kind.LENGTH_SAMPLES, fields.has(LENGTHS))
        .and(
            DataNeeds.Kind.LIFE_HISTORY,
            fields.has(AGES) || fields.has(LENGTHS) || fields.has(ScheduleForms.WEIGHT));
  }

  FileData read(DataNeeds needs, String name) {
    FileData read =
        needs.has(DataNeeds.Kind.LIFE_HISTORY)
            ? withAges(needs, name)
            : FileData.of(
                name, withoutAges(needs.has(DataNeeds.Kind.NATURAL_MORTALITY)), new double[0]);
    if (needs.has(DataNeeds.Kind.INDEX) && read.indices().isEmpty()) {
      throw fields.origin().problem("needs an index for surplus production");
    }
    return read;
  }

  /** The data of a model without ages. Its one M is NaN if none is given. */
  private AgeData withoutAges(boolean needsMortality) {
    List<AgeData.Index> indices = indices(Optional.empty());
    double[] mortality =
        needsMortality
            ? fields.get(MORTALITY)
            : fields.find(MORTALITY).orElse(new double[] {Double.NaN});
    return new AgeData(
        firstYear,
        catches,
        indices,
        new double[catches.length][0],
        null,
        mortality,
        new double[0],
        Spawning.ofWeight(new double[0], new double[0]),
        1,
        0);
  }

  private FileData withAges(DataNeeds needs, String name) {
    Optional<double[][]> counted =
        needs.has(DataNeeds.Kind.AGE_SAMPLES)
            ? Optional.of(fields.get(AGES).over(firstYear, catches.length, 1))
            : Optional.empty();
    int ages =
        fields
            .find(ScheduleForms.MAX_AGE)
            .map(age -> age + 1)
            .or(
                () ->
                    fields.get(ScheduleForms.WEIGHT) instanceof ScheduleForms.AtAge.Given given
                        ? Optional.of(given.values().length)
                        : counted.map(counts -> counts[0].length))
            .orElseGet(() -> fields.get(ScheduleForms.MAX_AGE) + 1);
    int sampled = counted.map(counts -> counts[0].length).orElse(ages);
    if (sampled < ages && fields.get(AGES).endsInPlusGroup()) {
      throw fields
          .origin(AGES)
          .problem(
              "ends in a plus group at age "
                  + (sampled - 1)
                  + ", but the model's is at "
                  + (ages - 1)
                  + "; make the model end at the same age");
    }
    double[] weight = ScheduleForms.atAge(fields, ScheduleForms.WEIGHT, ages, 0);
    Spawning spawning = ScheduleForms.spawning(fields, ages);
    double[] mortality = fields.get(MORTALITY);
    if (fields.get(STEEPNESS) > needs.maxSteepness()) {
      throw fields
          .origin(STEEPNESS)
          .problem("is " + fields.get(STEEPNESS) + "; Beverton-Holt needs 0.2 < h <= 1");
    }
    AgeData data =
        new AgeData(
            firstYear,
            catches,
            indices(Optional.of(weight)),
            counted
                .map(counts -> toPlusGroup(counts, ages))
                .orElse(new double[catches.length][ages]),
            needs.has(DataNeeds.Kind.LENGTH_SAMPLES)
                ? new AgeData.Lengths(
                    fields.get(LENGTHS).over(firstYear, catches.length, fields.get(CLASS_WIDTH)),
                    fields.get(CLASS_WIDTH),
                    fields.get(ScheduleForms.GROWTH))
                : null,
            DataForms.extended(mortality, ages, mortality[DataForms.firstAge(mortality)]),
            fields.has(ScheduleForms.CATCH_WEIGHT)
                ? ScheduleForms.atAge(fields, ScheduleForms.CATCH_WEIGHT, ages, 0)
                : weight,
            spawning,
            fields.get(STEEPNESS),
            fields.get(SIGMA));
    ScheduleForms.requireCatchable(fields, spawning, data.ageCounts());
    return FileData.of(name, data, weight);
  }

  private List<AgeData.Index> indices(Optional<double[]> weight) {
    List<AgeData.Index> all = new ArrayList<>();
    if (fields.has(INDEX)) {
      all.add(
          index("index", fields.get(INDEX), fields.get(INDEX_SD), 0, weight.orElse(new double[0])));
    }
    fields
        .find(INDICES)
        .orElse(Map.of())
        .forEach(
            (name, index) ->
                all.add(
                    index(
                        Forms.NAME.read(name),
                        index.get(VALUES),
                        index.get(LOG_SD),
                        index.get(TIMING),
                        weight
                            .map(
                                atAge -> {
                                  double[] selectivity =
                                      DataForms.extended(
                                          index.find(SELECTIVITY).orElse(new double[] {1}),
                                          atAge.length,
                                          0);
                                  return Numbers.tabulate(
                                      atAge.length,
                                      age ->
                                          selectivity[age]
                                              * (index.get(UNITS) == Units.WEIGHT
                                                  ? atAge[age]
                                                  : 1));
                                })
                            .orElse(new double[0]))));
    return all;
  }

  private AgeData.Index index(
      String name,
      DataForms.ByYears series,
      BiFunction<Integer, Integer, double[]> errors,
      double timing,
      double[] availability) {
    double[] values = series.over(firstYear, catches.length);
    double[] logSd = errors.apply(firstYear, catches.length);
    for (int year = 0; year < values.length; year++) {
      if (values[year] > 0 && Double.isNaN(logSd[year])) {
        throw series
            .origin()
            .problem("has a value in " + (firstYear + year) + " but no log SD for it");
      }
    }
    return new AgeData.Index(name, values, logSd, timing, availability);
  }

  private static double[][] toPlusGroup(double[][] counts, int ages) {
    double[][] grouped = new double[counts.length][ages];
    for (int year = 0; year < counts.length; year++) {
      for (int age = 0; age < counts[year].length; age++) {
        grouped[year][Math.min(age, ages - 1)] += counts[year][age];
      }
    }
    return grouped;
  }
}
