package org.shoalmse.web.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.RetentionShape;
import org.shoalmse.om.internal.model.GearCurves;

/** The levers of one fleet's retention and discard mortality. */
record GearLevers(ServedModel model, Panel panel, int from, int fleet) {
  private static final String INFLECTION = "inflection";
  private static final String SLOPE = "slope";
  private static final String ASYMPTOTE = "asymptote";
  private static final String MORTALITY = "discard_mortality";

  static String heading(ServedModel model, int fleet) {
    return "Gear: " + model.fleetName(fleet);
  }

  private String id(String key) {
    return key + "." + fleet;
  }

  void addTo(ObjectNode whatIf) {
    Fishery fishery = model.fishery();
    if (fishery.stock().fleets().get(fleet).catchability().in(fishery.firstYear()) == 0) {
      return;
    }
    panel.under(heading(model, fleet));
    GearCurves gear = fishery.in(from).gear().get(fleet);
    RetentionShape shape = RetentionShape.of(gear, 0);
    Map<String, Double> values = new LinkedHashMap<>();
    if (!Double.isNaN(shape.inflection())) {
      String unit = model.display().lengthUnit();
      double linf = gear.sizes().largestLinf();
      values.put(
          INFLECTION,
          panel.amount(id(INFLECTION), "Size limit", shape.inflection(), unit, 0, 1.2 * linf));
      values.put(SLOPE, panel.amount(id(SLOPE), "Slope", shape.slope(), unit, -linf / 5, linf / 5));
    }
    values.put(
        ASYMPTOTE, panel.percent(id(ASYMPTOTE), "Legal fish kept", shape.asymptote(), 0, 100, ""));
    values.put(
        MORTALITY,
        panel.percent(
            id(MORTALITY), "Released fish that die", shape.discardMortality(), 0, 100, ""));
    noteIdle(gear, requireNonNull(values.get(ASYMPTOTE)));
    values.forEach(
        (key, value) -> {
          if (panel.isMoved(id(key))) {
            whatIf
                .withObjectProperty("fleets")
                .withObjectProperty(fishery.fleets().get(fleet).name())
                .put(key, value);
          }
        });
  }

  /** A lever can be left with nothing to act on by the fleet's other levers. */
  private void noteIdle(GearCurves gear, double kept) {
    if (kept == 0) {
      for (String key : List.of(INFLECTION, SLOPE)) {
        panel.noteIfMoved(id(key), "This changes nothing while the fleet keeps no fish.");
      }
    }
    boolean reshaped = panel.isMoved(id(INFLECTION)) || panel.isMoved(id(SLOPE));
    if (kept == 1 && !reshaped && GearView.keepsAll(model, gear)) {
      panel.noteIfMoved(id(MORTALITY), "This changes nothing while the fleet releases no fish.");
    }
  }

  /** A fleet with no recent F or no share does not fish, whatever its gear. */
  void noteIfInPort(Answer answer) {
    int[] parts = model.fishery().partsOf(fleet);
    if (Stream.of(Answer.Which.OPTIMAL, Answer.Which.APPLIED)
        .flatMap(which -> answer.run(which).years().stream())
        .filter(year -> year.year() >= from)
        .allMatch(
            year ->
                Arrays.stream(parts)
                    .allMatch(part -> year.outcome().fishing().fullF()[part] == 0))) {
      for (String key : List.of(INFLECTION, SLOPE, ASYMPTOTE, MORTALITY)) {
        panel.noteIfMoved(
            id(key), "This changes nothing, since the fleet does not fish in these years.");
      }
    }
  }
}
