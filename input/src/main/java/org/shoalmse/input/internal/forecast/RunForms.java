package org.shoalmse.input.internal.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.HarvestControl;
import org.shoalmse.forecast.internal.PStarSchedule;
import org.shoalmse.forecast.internal.Rebuilding;
import org.shoalmse.forecast.internal.StochasticRebuilding;
import org.shoalmse.input.internal.advice.PolicyForms;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.model.Varying;
import org.shoalmse.mp.internal.CouncilBuffer;
import org.shoalmse.mp.internal.Ramp;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys of the runs beside the OFL. */
final class RunForms {
  private static final Key<Yearly> FRACTION =
      Key.of("fraction", Varying.form(Bounds.FRACTION), "ABC over OFL.").required();
  private static final Key<String> OF =
      Key.of(
              "of",
              Forms.words("f", "catch"),
              "Whether it is a fraction of F_std or of the year's catch at F_OFL.")
          .orElse("f");
  private static final Key<Double> PSTAR = PolicyForms.PSTAR.required();
  private static final Key<Double> SIGMA =
      Key.of(
              "sigma",
              Forms.number(Bounds.atLeast(0).atMost(10)),
              "The SD of log OFL in the first year that is not fixed.")
          .orElse("0.5");
  static final Key<Fields> ABC =
      Key.of(
          "abc",
          Forms.oneOf(
              List.of(
                  Forms.fields("ABC as a fraction", FRACTION, OF),
                  Forms.fields(
                      "ABC by P*", PSTAR, SIGMA, PolicyForms.GROWTH, PolicyForms.MAX_SIGMA))),
          "Adds the run `abc`. A P* buffer is on catch.");

  private static final Key<Ramp.On> SCALES =
      Key.of(
              "scales",
              Forms.choice(Ramp.On.class),
              "What falls in a straight line between them. The last puts the factor of the first on"
                  + " F, as Stock Synthesis does.")
          .orElse("catch");
  private static final Key<Double> PROTECTION =
      Key.of(
              "protection",
              Forms.number(Bounds.FRACTION),
              "A depletion below which directed fishing stops at once, wherever it lies on the"
                  + " ramp.")
          .orElse("0");
  static final Key<Fields> RULE =
      Key.of(
          "rule",
          Forms.fields("forecast rule", PolicyForms.LOWER, PolicyForms.UPPER, SCALES, PROTECTION),
          "A control rule. Where it acts, it adds the run `acl`.");

  private static final Key<Integer> YEAR =
      Key.of("year", Forms.YEAR, "The year in which spawning biomass is to be at the target.")
          .required();
  private static final Key<Double> DEPLETION =
      Key.of(
          "depletion",
          Forms.number(Bounds.OPEN_FRACTION),
          "The target; by default the benchmark's.");
  private static final Key<Double> CHANCE =
      Key.of(
          "chance",
          Forms.number(Bounds.OPEN_FRACTION),
          "Adds random recruitment, and the run `chance` at the F with this probability of"
              + " rebuilding.");
  private static final Key<Integer> SIMULATIONS =
      Key.of(
              "simulations",
              Forms.integer(10, 100_000),
              "The projections from which that probability is taken.")
          .orElse("500");
  private static final Key<Long> SEED =
      Key.of("seed", Forms.whole(-(1L << 53), 1L << 53), "It fixes their random recruitment.")
          .orElse("1");
  static final Key<Fields> REBUILD =
      Key.of(
          "rebuild",
          Forms.fields("rebuilding", YEAR, DEPLETION, CHANCE, SIMULATIONS, SEED),
          "Adds the runs `rebuild` and `no-fishing`.");

  static final Key<Boolean> NO_FISHING =
      Key.of(
              "no_fishing",
              Forms.FLAG,
              "Adds the run `no-fishing`, in which only fixed catches and held bycatch go on.")
          .orElse("false");
  static final Key<Double> CONSTANT_CATCH =
      Key.of(
          "constant_catch",
          Forms.number(Bounds.NOT_NEGATIVE),
          "Adds the run `constant-catch`: the directed fleets' catch, as the model's `allocation`"
              + " counts it.");
  static final Key<Double> RECENT_F =
      Key.of(
          "recent_f",
          Forms.number(Bounds.NOT_NEGATIVE),
          "Adds the run `recent-f`, at this multiple of relative F.");

  static final Key<String> ADVICE =
      Key.of(
              "advice",
              Forms.words("target", "recent-f"),
              "The fishing that is advised. With `recent-f` the buffer and the rule act on that run"
                  + " too. A new `target`, `abc` or `allocations` sets it back.")
          .orElse("target");

  private RunForms() {}

  /** The runs go at least to {@code lastYear}. */
  static Forecast.Request read(Fields fields, Fishery fishery, int lastYear) {
    Optional<Fields> abc = fields.find(ABC);
    boolean recent = fields.get(ADVICE).equals("recent-f");
    if (recent && !fields.has(RECENT_F)) {
      throw fields
          .origin(ADVICE)
          .problem("is recent-f, which needs the key recent_f; add it, or advise target");
    }
    Optional<Rebuilding.Request> rebuild = fields.find(REBUILD).map(own -> rebuild(own, fishery));
    return new Forecast.Request(
        Math.max(lastYear, rebuild.map(Rebuilding.Request::year).orElse(lastYear)),
        new HarvestControl(
            abc.map(own -> buffer(own, fishery)),
            abc.filter(own -> own.has(PSTAR) || own.get(OF).equals("catch")).isPresent(),
            fields.find(RULE).map(own -> PolicyForms.ramp(own, SCALES)),
            fields.find(RULE).map(own -> own.get(PROTECTION)).orElse(0.0)),
        rebuild,
        fields.get(NO_FISHING),
        optional(fields.find(CONSTANT_CATCH)),
        optional(fields.find(RECENT_F)),
        recent);
  }

  static OptionalDouble optional(Optional<Double> value) {
    return value.stream().mapToDouble(Double::doubleValue).findFirst();
  }

  private static ToDoubleBiFunction<Integer, Integer> buffer(Fields fields, Fishery fishery) {
    if (fields.has(PSTAR)) {
      return new PStarSchedule(
          PolicyForms.pstar(fields, fields.get(SIGMA), CouncilBuffer.MAX_SIGMA));
    }
    int first = fishery.firstYear();
    ByYear<Double> fractions =
        Draws.central(new Timeline(first, first, fishery.lastYear() - first))
            .series(fields.get(FRACTION));
    return (since, year) -> fractions.in(Math.min(year, fishery.lastYear()));
  }

  private static Rebuilding.Request rebuild(Fields fields, Fishery fishery) {
    int year = fields.get(YEAR);
    requireAhead(fields.origin(YEAR), year, fishery);
    fields.refuseIf(
        fishery.stock().spec().recruitment().sigma().median() == 0,
        CHANCE,
        "the stock's recruitment has a sigma of 0");
    return new Rebuilding.Request(
        year,
        optional(fields.find(DEPLETION)),
        fields
            .find(CHANCE)
            .map(
                chance ->
                    new StochasticRebuilding.Request(
                        chance, fields.get(SIMULATIONS), fields.get(SEED))));
  }

  static int requireAhead(Origin origin, int year, Fishery fishery) {
    int most = fishery.firstYear() + FisheryForms.MAX_YEARS - 1;
    if (year < fishery.firstYear() || year > most) {
      throw origin.problem(
          "is "
              + year
              + "; it must be from "
              + fishery.firstYear()
              + ", the forecast's first year, to "
              + most);
    }
    return year;
  }
}
