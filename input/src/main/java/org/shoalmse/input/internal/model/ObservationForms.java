package org.shoalmse.input.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Overlay;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.om.Samples;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.ObservationSpec;
import org.shoalmse.om.internal.spec.Parameter;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys of the observation model. */
final class ObservationForms {
  private static final Form<Parameter> SPREAD = Uncertain.form(Bounds.atLeast(0).atMost(5));
  private static final Form<Parameter> FACTOR = Uncertain.form(Bounds.POSITIVE);
  private static final Form<Parameter> FISH = Uncertain.form(Bounds.atLeast(1).atMost(1e6));
  private static final Form<Integer> YEARS = Forms.integer(0, 50);

  private static final Key<Parameter> CV =
      Key.of("cv", SPREAD, "The CV of the yearly error.").orElse("0");
  private static final Key<Parameter> BIAS =
      Key.of("bias", FACTOR, "A lasting factor.").orElse("1");
  private static final Key<Parameter> BIAS_CV =
      Key.of(
              "bias_cv",
              SPREAD,
              "The CV of a further lasting factor, drawn for each simulation and fleet.")
          .orElse("0");
  private static final Key<ObservationSpec.CatchError> CATCH =
      Key.of(
              "catch",
              Forms.section(
                  "catch error",
                  fields ->
                      new ObservationSpec.CatchError(
                          fields.get(CV), fields.get(BIAS), fields.get(BIAS_CV)),
                  CV,
                  BIAS,
                  BIAS_CV),
              "Lognormal error in reported catch.")
          .orElse(Key.EMPTY);

  private static final Key<Integer> FROM =
      Key.of("from", Forms.YEAR, "Its first year; by default the model's.");
  private static final Key<Integer> TO =
      Key.of("to", Forms.YEAR, "Its last year; by default the model's.");
  private static final Key<Integer> EVERY =
      Key.of("every", Forms.integer(1, 100), "The years from one to the next.")
          .in("years")
          .orElse("1");
  private static final Key<Integer> OWN_LAG =
      Key.of("lag", YEARS, "How much later than other data it arrives.").in("years").orElse("0");

  private static final Key<Units> UNITS =
      Key.of("units", Forms.choice(Units.class), "What it counts.").orElse("weight");
  private static final Key<Curve> SELECTIVITY =
      Key.of("selectivity", Curves.SELECTIVITY, "The share of the fish that it sees.").orElse("1");
  private static final Key<Double> TIMING =
      Key.of("timing", Forms.number(Bounds.atLeast(0).below(1)), "When it is taken.")
          .in("fraction of the year")
          .orElse("0");
  private static final Key<List<Node>> AREAS =
      Key.of("areas", Forms.list(Forms.REFERENCE), "Where it is taken; by default everywhere.");
  private static final Key<Yearly> CATCHABILITY =
      Key.of(
              "catchability",
              Varying.form(Bounds.POSITIVE),
              "A factor on it. Only its changes matter, since the index is scaled to a historical"
                  + " mean of 1.")
          .orElse("1");
  private static final Key<Parameter> BETA =
      Key.of(
              "beta",
              Uncertain.form(Bounds.above(0).atMost(5)),
              "The power of abundance; below 1 the index is hyperstable.")
          .orElse("1");
  private static final Key<Parameter> AUTOCORRELATION =
      Key.of("autocorrelation", Uncertain.form(Bounds.AUTOCORRELATION), "Of the error's logarithm.")
          .orElse("0");
  private static final Key<Parameter> REPORTED =
      Key.of("reported_log_sd", FACTOR, "The error that procedures are told of.").orElse("0.2");
  private static final Key<Map<Node, Fields>> INDICES =
      Key.of(
          "indices",
          Forms.mapOf(
              "name",
              Forms.fields(
                  "index",
                  UNITS,
                  SELECTIVITY,
                  TIMING,
                  AREAS,
                  CATCHABILITY,
                  BETA,
                  CV,
                  AUTOCORRELATION,
                  REPORTED,
                  FROM,
                  TO,
                  EVERY,
                  OWN_LAG)),
          "Indices of abundance. The presets' one is named `biomass`.");

  private static final Key<Parameter> SIZE =
      Key.of("size", FISH, "The fish in a year's sample.").in("fish").required();
  private static final Key<Parameter> EFFECTIVE_SIZE =
      Key.of(
              "effective_size",
              FISH,
              "The fish that are drawn, before scaling up to the size; by default the size.")
          .in("fish");
  private static final Key<Boolean> EXACT =
      Key.of("exact", Forms.FLAG, "Gives the true proportions, with no sampling error.")
          .orElse("false");
  private static final Form<Map<Node, Fields>> SAMPLES =
      Forms.mapOf(
          "source", Forms.fields("sample", SIZE, EFFECTIVE_SIZE, EXACT, FROM, TO, EVERY, OWN_LAG));
  private static final Key<Map<Node, Fields>> AGES =
      Key.of(
          "ages",
          SAMPLES,
          "Age samples, from `fishery` (all landings), a fleet's landings, or an index's survey.");
  private static final Key<Map<Node, Fields>> LENGTHS =
      Key.of("lengths", SAMPLES, "Length samples, from the same sources.");
  private static final Key<Double> CLASS_WIDTH =
      Key.of(
              "length_class_width",
              Forms.number(Bounds.POSITIVE),
              "By default a thirtieth of the largest Linf, to one significant digit.")
          .in("length");
  private static final Key<Parameter> READING_CV =
      Key.of("cv", Uncertain.form(Bounds.FRACTION), "The SD of a read age over the true age.")
          .orElse("0");
  private static final Key<ObservationSpec.AgeingError> AGEING =
      Key.of(
              "ageing_error",
              Forms.section(
                  "ageing error",
                  fields ->
                      new ObservationSpec.AgeingError(fields.get(READING_CV), fields.get(BIAS)),
                  READING_CV,
                  BIAS),
              "Normal error in read ages, which are then rounded.")
          .orElse(Key.EMPTY);

  private static final Key<Parameter> M_CV = bias("natural_mortality_cv", "M");
  private static final Key<Parameter> K_CV = bias("k_cv", "K");
  private static final Key<Parameter> LINF_CV = bias("linf_cv", "Linf");
  private static final Key<Parameter> T0_SD =
      Key.of("t0_sd", SPREAD, "The SD of a normal error in t0.").in("years").orElse("0");
  private static final Key<Parameter> MATURITY_CV =
      bias("maturity_cv", "L50 and L95, where maturity is given at length");
  private static final Key<Parameter> SIGMA_CV = bias("sigma_cv", "recruitment's sigma");
  private static final Key<Parameter> STEEPNESS_CV =
      Key.of(
              "steepness_cv",
              Uncertain.form(Bounds.atLeast(0).below(1)),
              "The SD of believed steepness, over its distance from the nearer of 0.2 and 1.")
          .orElse("0");
  private static final Key<ObservationSpec.LifeHistoryError> LIFE_HISTORY =
      Key.of(
              "life_history",
              Forms.section(
                  "life history error",
                  fields ->
                      new ObservationSpec.LifeHistoryError(
                          fields.get(M_CV),
                          fields.get(K_CV),
                          fields.get(LINF_CV),
                          fields.get(T0_SD),
                          fields.get(MATURITY_CV),
                          fields.get(SIGMA_CV),
                          fields.get(STEEPNESS_CV)),
                  M_CV,
                  K_CV,
                  LINF_CV,
                  T0_SD,
                  MATURITY_CV,
                  SIGMA_CV,
                  STEEPNESS_CV),
              "Lasting errors in what is believed of the biology.")
          .orElse(Key.EMPTY);

  private static final Key<Integer> LAG =
      Key.of("lag", YEARS, "Advice for year y has data to year y − 1 − lag.")
          .in("years")
          .orElse("0");
  private static final Form<String> PRESET_NAME = Forms.words("generic", "perfect");
  private static final Key<String> PRESET =
      Key.of("preset", PRESET_NAME, "A set of values for the other keys to be laid over.");
  private static final Form<Fields> FIELDS =
      Forms.fields(
          "observation",
          PRESET,
          CATCH,
          INDICES,
          AGES,
          LENGTHS,
          CLASS_WIDTH,
          AGEING,
          LIFE_HISTORY,
          LAG);

  /** It is read once {@link #withPreset} has made it a mapping. */
  static final Key<Fields> KEY =
      Key.of(
              "observation",
              new Form<>(
                  new Shape.OneOf(List.of(PRESET_NAME.shape(), FIELDS.shape())), FIELDS::read),
              "How data are made: a preset's name, or a mapping.")
          .orElse("generic");

  private ObservationForms() {}

  private static Key<Parameter> bias(String name, String what) {
    return Key.of(name, SPREAD, "The CV of a lognormal factor on " + what + ".").orElse("0");
  }

  /** The observation model with its preset spelled out, so that changes can be laid over it. */
  static Node withPreset(Node observation) {
    Optional<Node> named =
        observation.text().isPresent() ? Optional.of(observation) : observation.find(PRESET.name());
    if (named.isEmpty()) {
      return observation;
    }
    String name = PRESET_NAME.read(named.get());
    Node preset =
        observation
            .source()
            .all()
            .builtIn("the " + name + " preset", ObservationForms.class, name + ".yaml");
    return Overlay.of(
        observation.holding(preset.content()),
        observation.keeping(key -> !key.equals(PRESET.name())));
  }

  /** Whether a value starts afresh from a preset. */
  static boolean namesPreset(Node observation) {
    return observation.text().isPresent() || observation.find(PRESET.name()).isPresent();
  }

  static ObservationSpec read(
      Fields fields, Timeline timeline, List<String> fleets, List<String> areas) {
    List<ObservationSpec.Index> indices =
        Problems.each(
            fields.find(INDICES).orElse(Map.of()).entrySet(),
            entry -> index(entry.getKey(), entry.getValue(), timeline, fleets, areas));
    List<String> sources =
        Stream.of(
                List.of(Samples.FISHERY),
                fleets,
                indices.stream().map(ObservationSpec.Index::name).toList())
            .flatMap(List::stream)
            .toList();
    Function<Key<Map<Node, Fields>>, List<ObservationSpec.Sampling>> samples =
        key ->
            Problems.each(
                fields.find(key).orElse(Map.of()).entrySet(),
                entry ->
                    sampling(entry.getKey(), entry.getValue(), timeline, sources, fleets.size()));
    int lag = fields.get(LAG);
    if (timeline.lastHistoricalYear() - lag < timeline.firstYear()) {
      throw fields
          .origin(LAG)
          .problem(
              "is "
                  + lag
                  + ", which leaves the first advice with no data; it must be shorter than"
                  + " history");
    }
    fields.refuseIf(samples.apply(LENGTHS).isEmpty(), CLASS_WIDTH, "no lengths are sampled");
    fields.refuseIf(samples.apply(AGES).isEmpty(), AGEING, "no ages are sampled");
    return new ObservationSpec(
        fields.get(CATCH),
        indices,
        samples.apply(AGES),
        samples.apply(LENGTHS),
        fields.find(CLASS_WIDTH).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        fields.get(AGEING),
        fields.get(LIFE_HISTORY),
        lag);
  }

  private static ObservationSpec.Index index(
      Node key, Fields fields, Timeline timeline, List<String> fleets, List<String> areas) {
    String name = Forms.NAME.read(key);
    if (fleets.contains(name) || name.equals(Samples.FISHERY)) {
      throw key.problem(
          "has the name of another source of samples; choose another, such as " + name + " index");
    }
    fields.refuseIf(areas.size() == 1, AREAS, "the model has one area");
    return new ObservationSpec.Index(
        name,
        fields.get(UNITS),
        fields.get(SELECTIVITY),
        fields.get(TIMING),
        FleetForms.areas(fields.find(AREAS), areas),
        fields.get(CATCHABILITY),
        fields.get(BETA),
        fields.get(CV),
        fields.get(AUTOCORRELATION),
        fields.get(REPORTED),
        calendar(fields, timeline));
  }

  private static ObservationSpec.Sampling sampling(
      Node key, Fields fields, Timeline timeline, List<String> sources, int fleets) {
    int position = Forms.positionOf(key, "source", sources);
    ObservationSpec.Source source =
        position > fleets
            ? new ObservationSpec.Source.Survey(position - fleets - 1)
            : new ObservationSpec.Source.Landings(
                position == 0
                    ? IntStream.range(0, fleets).boxed().toList()
                    : List.of(position - 1));
    Parameter size = fields.get(SIZE);
    fields.refuseIf(fields.get(EXACT), EFFECTIVE_SIZE, "the sample is exact");
    return new ObservationSpec.Sampling(
        sources.get(position),
        source,
        size,
        fields.get(EXACT) ? null : fields.find(EFFECTIVE_SIZE).orElse(size),
        calendar(fields, timeline));
  }

  private static ObservationSpec.Calendar calendar(Fields fields, Timeline timeline) {
    ObservationSpec.Calendar calendar =
        new ObservationSpec.Calendar(
            Varying.optional(fields.find(FROM)),
            fields.find(TO).orElse(Integer.MAX_VALUE),
            fields.get(EVERY),
            fields.get(OWN_LAG));
    if (IntStream.rangeClosed(timeline.firstYear(), timeline.lastYear())
        .noneMatch(year -> calendar.includes(year, timeline))) {
      throw fields
          .origin()
          .problem(
              "falls in none of the model's years, "
                  + timeline.firstYear()
                  + " to "
                  + timeline.lastYear());
    }
    return calendar;
  }
}
