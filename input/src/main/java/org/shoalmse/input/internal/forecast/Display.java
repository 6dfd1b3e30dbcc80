package org.shoalmse.input.internal.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.AllocationSpec;

/** The names and units that people are shown. */
public record Display(
    String title,
    String biomassUnit,
    String numbersUnit,
    String lengthUnit,
    String spawningUnit,
    Map<String, String> names) {
  private static final Key<String> TITLE =
      Key.of("title", Forms.NAME, "By default the stock's name.");
  private static final Key<String> BIOMASS =
      Key.of("biomass_unit", Forms.NAME, "Such as t.").orElse("units of weight");
  private static final Key<String> NUMBERS =
      Key.of("numbers_unit", Forms.NAME, "Such as thousand fish.").orElse("fish");
  private static final Key<String> LENGTH =
      Key.of("length_unit", Forms.NAME, "Such as cm.").orElse("units of length");
  private static final Key<String> SPAWNING =
      Key.of(
          "spawning_unit",
          Forms.NAME,
          "By default the unit of biomass, where spawning output is a weight.");
  private static final Key<Map<Node, String>> NAMES =
      Key.of(
          "names",
          Forms.mapOf("fleet, sector, area or `Season 1`", Forms.NAME),
          "What each is called in reports and on the page.");

  static final Key<Fields> KEY =
      Key.of(
          ForecastSource.DISPLAY,
          Forms.fields("display", TITLE, BIOMASS, NUMBERS, LENGTH, SPAWNING, NAMES),
          "Names and units for reports of forecasts and for the decision page. They change no"
              + " number.");

  static Display read(Node node, Fishery fishery) {
    Fields fields = KEY.form().read(node);
    List<String> known =
        Stream.of(
                fishery.model().fleetNames().stream(),
                fishery.model().allocation().sectors().stream().map(AllocationSpec.Sector::name),
                fishery.model().areaNames().stream(),
                IntStream.range(0, fishery.seasons()).mapToObj(Display::season))
            .flatMap(names -> names)
            .toList();
    Map<String, String> names = new HashMap<>();
    Forms.byPosition(fields.find(NAMES).orElse(Map.of()), "fleet, sector, area or season", known)
        .forEach((position, shown) -> names.put(known.get(position), shown));
    return new Display(
        fields.find(TITLE).orElse(fishery.stock().name()),
        fields.get(BIOMASS),
        fields.get(NUMBERS),
        fields.get(LENGTH),
        fields
            .find(SPAWNING)
            .orElse(
                fishery.stock().spawnsInWeight()
                    ? fields.get(BIOMASS)
                    : "units of spawning output"),
        names);
  }

  public static String season(int position) {
    return "Season " + (position + 1);
  }

  public String name(String own) {
    return names.getOrDefault(own, own);
  }

  public String unit(Units units) {
    return units == Units.WEIGHT ? biomassUnit : numbersUnit;
  }
}
