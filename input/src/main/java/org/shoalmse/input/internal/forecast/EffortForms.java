package org.shoalmse.input.internal.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Timeline;

/** The keys of relative F and of bycatch. */
final class EffortForms {
  /** A stock with no recent fishing has its directed fleets at this relative F. */
  private static final double DEFAULT_RELATIVE_F = 0.1;

  private static final String LAST_FIXED = "last-fixed";

  private static final Form<Double> RATE = Forms.number(Bounds.NOT_NEGATIVE);
  private static final Form<double[]> BY_SEASON =
      Forms.oneOf(
          List.of(RATE.map(f -> new double[] {f}), Forms.list(RATE).map(EffortForms::unboxed)));

  static final Key<Years> RECENT =
      Key.of(
          "recent_years",
          OflTargetForms.SPAN,
          "The first and last year whose mean F is relative F; by default as in the model's"
              + " `reference_points`.");
  static final Key<Map<Node, double[]>> RELATIVE_F =
      Key.of(
          "relative_f",
          Forms.mapOf("fleet", BY_SEASON),
          "Full F for the year or by season, in place of the recent mean. A fleet that is not named"
              + " has none.");
  static final Key<Map<Node, double[]>> BYCATCH_F =
      Key.of(
          "bycatch_f",
          Forms.mapOf(
              "fleet",
              Forms.<double[]>oneOf(
                  List.of(
                      Forms.words("scaled", LAST_FIXED).map(word -> new double[0]), BY_SEASON))),
          "The full F at which a bycatch fleet is held, by default its recent mean; or `scaled`, to"
              + " follow the directed fleets; or `last-fixed`, which is `scaled` with the last F"
              + " under `fixed` repeated in later years.");

  /** By part; {@code held} lists the fleets that are. */
  record Efforts(double[] relativeF, double[] heldF, Set<Integer> held) {}

  private EffortForms() {}

  static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static Years recentYears(Fields fields, Fishery fishery) {
    Timeline years = fishery.model().timeline();
    int last = years.lastHistoricalYear();
    return fields
        .find(RECENT)
        .orElse(
            new Years(
                Math.max(years.firstYear(), last - fishery.model().reference().recentYears() + 1),
                last));
  }

  static Efforts read(Fields fields, Fishery fishery) {
    List<YearOutcome> recent =
        FisheryForms.within(
            recentYears(fields, fishery),
            fishery.model().timeline(),
            fields.origin(RECENT),
            fishery.history());
    List<String> names = fishery.model().fleetNames();
    Map<Integer, double[]> stated = new HashMap<>(bySeason(fields, RELATIVE_F, fishery));
    if (!fields.has(RELATIVE_F) && !fields.has(RECENT)) {
      fishery
          .model()
          .reference()
          .relativeF()
          .forEach(
              (fleet, f) ->
                  stated.put(fleet, new double[] {fishery.directed().contains(fleet) ? f : 0}));
    }
    Map<Integer, double[]> bycatch = bySeason(fields, BYCATCH_F, fishery);
    Efforts efforts =
        new Efforts(new double[fishery.parts()], new double[fishery.parts()], new HashSet<>());
    for (int fleet = 0; fleet < names.size(); fleet++) {
      double[] mean = meanF(recent, fleet);
      double[] held = bycatch.getOrDefault(fleet, mean);
      boolean isBycatch = fishery.fleets().get(fleet).bycatch();
      boolean scaled = !isBycatch || held.length == 0;
      if (isBycatch ? !scaled && stated.containsKey(fleet) : bycatch.containsKey(fleet)) {
        throw fields
            .origin(isBycatch ? RELATIVE_F : BYCATCH_F)
            .problem(
                "names "
                    + names.get(fleet)
                    + (isBycatch
                        ? ", a bycatch fleet that is held; set its bycatch_f, perhaps to scaled"
                        : ", which is not a bycatch fleet"));
      }
      if (!scaled) {
        efforts.held.add(fleet);
      }
      double[] own =
          !scaled ? held : stated.isEmpty() ? mean : stated.getOrDefault(fleet, new double[1]);
      double[] split =
          Numbers.sum(mean) > 0
              ? Numbers.shares(mean)
              : fishery.stock().structure().seasonLengths();
      System.arraycopy(
          own.length == mean.length ? own : Numbers.scaled(split, own[0]),
          0,
          scaled ? efforts.relativeF : efforts.heldF,
          fleet * mean.length,
          mean.length);
    }
    int[] directed = fishery.partsOf(fishery.directed());
    if (Arrays.stream(directed).allMatch(part -> efforts.relativeF[part] == 0)) {
      if (!stated.isEmpty() || directed.length == 0) {
        throw fields
            .origin(RELATIVE_F)
            .problem(
                "leaves no directed fleet on "
                    + fishery.stock().name()
                    + "; one needs a relative F above zero");
      }
      Arrays.stream(directed)
          .forEach(
              part ->
                  efforts.relativeF[part] =
                      DEFAULT_RELATIVE_F
                          * fishery.stock().structure().seasonLengths()[fishery.seasonOf(part)]);
    }
    return efforts;
  }

  private static double[] meanF(List<YearOutcome> years, int fleet) {
    double[] mean = new double[years.get(0).schedule().structure().seasons()];
    for (YearOutcome year : years) {
      Numbers.addScaled(
          mean,
          year.fishing().fullF()[fleet] / years.size(),
          year.schedule().fleets().get(fleet).seasonShares());
    }
    return mean;
  }

  /**
   * By part: the scaled fleets' mean F over years of history, or the forecast's if they had none.
   */
  static double[] over(Years years, Fishery fishery, Efforts efforts) {
    int first = fishery.model().timeline().firstYear();
    List<YearOutcome> outcomes =
        fishery.history().subList(years.from() - first, years.to() - first + 1);
    double[] mean =
        IntStream.range(0, fishery.fleets().size())
            .mapToObj(
                fleet ->
                    Numbers.scaled(meanF(outcomes, fleet), efforts.held.contains(fleet) ? 0 : 1))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Numbers.sum(mean) > 0 ? mean : efforts.relativeF;
  }

  /** Whether a fleet's last fixed F goes on in later years. */
  static boolean keepsLastFixed(Fields fields, String fleet) {
    return fields
        .node()
        .find(BYCATCH_F.name())
        .flatMap(all -> all.find(fleet))
        .flatMap(Node::text)
        .filter(LAST_FIXED::equalsIgnoreCase)
        .isPresent();
  }

  private static Map<Integer, double[]> bySeason(
      Fields fields, Key<Map<Node, double[]>> key, Fishery fishery) {
    Map<Node, double[]> named = fields.find(key).orElse(Map.of());
    named.forEach(
        (name, values) -> {
          if (values.length > 1 && values.length != fishery.seasons()) {
            throw name.problem(
                "has "
                    + values.length
                    + " values; it needs one, or one for each of the "
                    + fishery.seasons()
                    + " seasons");
          }
        });
    return Forms.byPosition(named, "fleet", fishery.model().fleetNames());
  }
}
